package fmm.check;

import fmm.engine.Sample;
import fmm.engine.Tolerance;
import fmm.numerics.Figures;
import java.util.List;

/**
 * The resolution rule: how narrow an interval or an error must be for agreement to mean anything.
 *
 * @param size what widths are measured against
 * @param unit the notional, or for a sensitivity the notional over its parameter's scale
 * @param far whether the product is far out of the money, which relaxes the rule
 */
public record Precision(double size, double unit, boolean far, double resolution) {
    private static final double FAR_WIDTH_OF_NOTIONAL = 1e-6;
    private static final double FAR_WIDTH_OF_PRICE = 0.1;
    /** An option counts as far out of the money when fewer than this share of the paths pay. */
    private static final double FAR_PAYING_SHARE = 1.0 / 3;

    /** @param size the price's magnitude, or a swap's larger leg */
    public static Precision of(Sample sample, double size, double unit, double resolution) {
        // A certain payoff of nothing leaves no price to take a fraction of.
        return new Precision(
                Math.max(size, sample.certain() ? Tolerance.SMALLEST_PRICE * unit : 0),
                unit,
                isFar(sample),
                resolution);
    }

    public static boolean isFar(Sample sample) {
        return (double) sample.payingPaths() < FAR_PAYING_SHARE * (double) sample.paths();
    }

    /** The widest that is narrow enough. */
    public double widest() {
        return Math.max(resolution * size, far ? Math.min(FAR_WIDTH_OF_NOTIONAL * unit, FAR_WIDTH_OF_PRICE * size) : 0);
    }

    /** The doubt that a width raises, if it is too wide. */
    public List<String> require(double width, String what, String remedy) {
        if (width <= widest()) {
            return List.of();
        }
        return List.of("%s of %s exceeds the resolution of %s, so %s"
                .formatted(what, distance(width, size), Figures.percent(resolution), remedy));
    }

    /** Two exact computations of one certain payoff can differ by this much. */
    public double rounding() {
        return 1e-15 * unit + 1e-13 * size;
    }

    /** A distance, with its size relative to a value. */
    public static String distance(double distance, double value) {
        return Figures.rough(distance) + (value == 0 ? "" : " (" + Figures.percent(distance / Math.abs(value)) + ")");
    }
}
