package fmm.engine;

/**
 * How precise a check needs a value to be. It follows from the check's allowance and the value's size, and never from
 * whether the check is passing.
 *
 * @param width per unit notional; see {@link Price#width}
 * @param miss the probability at which a simulation's noise counts
 */
public record Goal(double width, double miss) {
    /** Asks only that enough paths pay. */
    public static final Goal ANY_WIDTH = new Goal(Double.POSITIVE_INFINITY, Sample.USUAL_MISS);

    public boolean isMetBy(Price price) {
        Sample sample = price.sample();
        return price.width(miss) <= width && (sample == null || !sample.tooFewPaid());
    }

    public Goal and(Goal other) {
        return new Goal(Math.min(width, other.width), Math.min(miss, other.miss));
    }
}
