package fmm.check;

import fmm.engine.Price;
import fmm.engine.Sample;
import fmm.engine.Tolerance;
import fmm.numerics.Figures;
import java.util.List;
import java.util.Objects;

/** The resolution rule: how narrow an interval or an error must be for agreement with a simulation to mean anything. */
record Precision(Price simulated, double notional, double resolution) {
    private static final double FAR_WIDTH_OF_NOTIONAL = 1e-6;
    private static final double FAR_WIDTH_OF_PRICE = 0.1;
    /** An option counts as far out of the money when fewer than this share of the paths pay. */
    private static final double FAR_PAYING_SHARE = 1.0 / 3;

    /** The doubt that a width raises, if it is too wide. */
    List<String> require(double width, String what, String remedy) {
        Sample sample = Objects.requireNonNull(simulated.sample());
        // A certain payoff of nothing leaves no price to take a fraction of.
        double size = Math.max(Math.abs(simulated.value()), sample.certain() ? Tolerance.SMALLEST_PRICE * notional : 0);
        boolean far = (double) sample.payingPaths() < FAR_PAYING_SHARE * (double) sample.paths();
        if (width <= resolution * size
                || (far && width < FAR_WIDTH_OF_NOTIONAL * notional && width < FAR_WIDTH_OF_PRICE * size)) {
            return List.of();
        }
        return List.of("%s of %s exceeds the resolution of %s, so %s"
                .formatted(what, distance(width, size), Figures.percent(resolution), remedy));
    }

    /** Two exact computations of one certain payoff can differ by this much. */
    double rounding() {
        return 1e-15 * notional + 1e-13 * Math.abs(simulated.value());
    }

    /** A distance, with its size relative to a value. */
    static String distance(double distance, double value) {
        return Figures.rough(distance) + (value == 0 ? "" : " (" + Figures.percent(distance / Math.abs(value)) + ")");
    }
}
