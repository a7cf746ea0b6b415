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
        return value - error;
    }

    public double high() {
        return value + (sample == null ? error : sample.reachAbove(Sample.USUAL_MISS));
    }

    /** The error together with a simulation's time-step bias and a Bermudan's duality gap. */
    public double totalError() {
        return error + (sample == null ? 0 : sample.bias() + sample.gap());
    }

    /** For a positive notional. */
    public Price times(double notional) {
        return new Price(
                value * notional, error * notional, toleranceMet, sample == null ? null : sample.times(notional), work);
    }
}
