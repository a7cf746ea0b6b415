package fmm.api;

import fmm.engine.Price;

/**
 * A price with its numerical error.
 *
 * @param value the price
 * @param error how far off it may be: a simulation's 95% half-width, a grid's estimated error, or zero for a formula
 */
public record Estimate(double value, double error) {
    /**
     * Makes one.
     *
     * @throws IllegalArgumentException unless both are finite and the error is not negative
     */
    public Estimate {
        if (!Double.isFinite(value) || !Double.isFinite(error) || error < 0) {
            throw new IllegalArgumentException(
                    "a price must be finite and its error not negative, but they are " + value + " and " + error);
        }
    }

    /** A price without numerical error. */
    public static Estimate exact(double value) {
        return new Estimate(value, 0);
    }

    static Estimate of(Price price) {
        return new Estimate(price.value(), price.totalError());
    }
}
