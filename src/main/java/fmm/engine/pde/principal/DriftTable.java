package fmm.engine.pde.principal;

import fmm.engine.pde.claim.Lamperti;

/** A CEV rate's level and its two drift coefficients, tabulated in y, as with several rates their logarithms would take all the time. */
final class DriftTable {
    /** What interpolating can change a price by, relatively. */
    static final double ERROR = 5e-7;

    private static final int ENTRIES_PER_WIDTH = 128;
    private static final int MOST_ENTRIES = 1 << 18;

    private final Lamperti.Power coordinate;
    private final double start;
    private final double perUnit;
    private final double[] bondVolatility;
    private final double[] diffusionSlope;
    private final double[] level;
    /** The level's slope, for each entry. */
    private final double[] rise;

    /** Beyond {@code reach} from {@code centre} the coefficients are held constant. */
    DriftTable(Lamperti.Power coordinate, double accrual, double centre, double reach) {
        int entries = 2
                + (reach == 0
                        ? 0
                        : (int) Math.min(MOST_ENTRIES, 2 * reach / coordinate.softness() * ENTRIES_PER_WIDTH));
        this.coordinate = coordinate;
        start = centre - reach;
        perUnit = reach == 0 ? 0 : (entries - 1) / (2 * reach);
        bondVolatility = new double[entries];
        diffusionSlope = new double[entries];
        level = new double[entries];
        rise = new double[entries];
        for (int i = 0; i < entries; i++) {
            double y = start + 2 * reach * i / (entries - 1);
            bondVolatility[i] = coordinate.bondVolatility(accrual, y);
            level[i] = coordinate.level(y);
            rise[i] = reach == 0 ? 0 : coordinate.diffusion(y) / perUnit;
            diffusionSlope[i] = coordinate.diffusionSlope(y);
        }
    }

    /** The rate at {@code y = offset + along}, by cubic interpolation, since its curvature counts too. */
    void levels(double offset, double[] along, double[] out) {
        int last = level.length - 1;
        for (int i = 0; i < along.length; i++) {
            double place = (offset + along[i] - start) * perUnit;
            if (place <= 0 || place >= last) {
                // A vega moves even a rate that has no volatility, and so no table.
                out[i] = coordinate.level(offset + along[i]);
                continue;
            }
            int entry = (int) place;
            double x = place - entry;
            double chord = level[entry + 1] - level[entry];
            double bend = (1 - x) * (rise[entry] - chord) + x * (chord - rise[entry + 1]);
            out[i] = level[entry] + x * (chord + (1 - x) * bend);
        }
    }

    /** At {@code y = offset + along}, by linear interpolation. */
    void lookUp(double offset, double[] along, double[] bondVolatilities, double[] diffusionSlopes) {
        int last = bondVolatility.length - 1;
        for (int i = 0; i < along.length; i++) {
            double place = (offset + along[i] - start) * perUnit;
            place = place < 0 ? 0 : place > last ? last : place;
            int entry = Math.min((int) place, last - 1);
            double share = place - entry;
            bondVolatilities[i] = bondVolatility[entry] + share * (bondVolatility[entry + 1] - bondVolatility[entry]);
            diffusionSlopes[i] = diffusionSlope[entry] + share * (diffusionSlope[entry + 1] - diffusionSlope[entry]);
        }
    }
}
