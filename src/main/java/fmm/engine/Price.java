package fmm.engine;

import org.jspecify.annotations.Nullable;

/**
 * One engine's value for one product. It is always finite.
 *
 * @param error the 95% half-width of a simulation, or the estimated discretisation error of a grid
 * @param toleranceMet false when the engine was given a tolerance and did not reach it
 * @param work what the engine did to get the value, for people
 */
public record Price(
        double value,
        double error,
        boolean toleranceMet,
        @Nullable Sample sample,
        String work) {
    /** A grid's true error can be up to twice its estimate. */
    public static final double GRID_ERRORS = 2;

    public Price {
        if (!Double.isFinite(value + error + (sample == null ? 0 : sample.bias() + sample.gap()))) {
            throw new PricingRefusal(
                    "the computation overflowed and has no finite result",
                    "Check the size and units of the volatilities and rates, or use more time steps.");
        }
    }

    public static Price sampled(double value, Sample sample, boolean toleranceMet, String work) {
        return new Price(value, sample.halfWidth(Sample.USUAL_MISS), toleranceMet, sample, work);
    }

    /** The lower end of a simulation's 95% interval. */
    public double low() {
        return value - (sample == null ? error : sample.reachBelow(Sample.USUAL_MISS));
    }

    public double high() {
        return value + (sample == null ? error : sample.reachAbove(Sample.USUAL_MISS));
    }

    /** The error together with a simulation's time-step bias and a Bermudan's duality gap. */
    public double totalError() {
        return error + (sample == null ? 0 : sample.bias() + sample.gap());
    }

    /** The least that the true value can be, with a simulation's noise taken at this probability of a miss. */
    public double least(double miss) {
        return value - (sample == null ? error : sample.reachBelow(miss) + sample.bias());
    }

    public double most(double miss) {
        return value + (sample == null ? error : sample.reachAbove(miss) + sample.bias());
    }

    /** Half the range that the true value can hardly be outside. */
    public double width(double miss) {
        return sample == null
                ? GRID_ERRORS * error
                : (sample.reachBelow(miss) + sample.reachAbove(miss)) / 2 + sample.bias();
    }

    public Price withToleranceMet(boolean met) {
        return new Price(value, error, met, sample, work);
    }

    public Price plus(double amount) {
        return new Price(value + amount, error, toleranceMet, sample, work);
    }

    /** A negative notional is a short position. */
    public Price times(double notional) {
        return new Price(
                value == 0 ? value : value * notional,
                error * Math.abs(notional),
                toleranceMet,
                sample == null ? null : sample.times(notional),
                work);
    }
}
