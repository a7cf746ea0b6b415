package fmm.check;

import fmm.engine.Goal;
import fmm.engine.Price;
import fmm.engine.Sample;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/**
 * A value with its uncertainty.
 *
 * @param source the price or sensitivity that it follows from
 * @param fromSource turns that into the value, and never falls as that rises
 */
public record Measurement(Price source, DoubleUnaryOperator fromSource) {
    /** A time value that noise gives more often than this implies no volatility. */
    private static final double CHANCE_OF_TIME_VALUE = 1e-6;

    /** Where the true value lies. */
    public record Span(double low, double high) {}

    static Measurement of(Price source) {
        return new Measurement(source, value -> value);
    }

    /** Empty if the price implies no volatility, or if its own error could be all of its time value. */
    public static Optional<Measurement> ofVolatility(Price price, DoubleFunction<OptionalDouble> volatilityAt) {
        double least = price.sample() == null
                ? price.value() - price.width(CHANCE_OF_TIME_VALUE)
                : price.least(CHANCE_OF_TIME_VALUE);
        if (volatilityAt.apply(price.value()).isEmpty()
                || volatilityAt.apply(least).isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Measurement(
                price,
                value -> volatilityAt.apply(value).orElse(value < price.value() ? 0 : Double.POSITIVE_INFINITY)));
    }

    public double value() {
        return fromSource.applyAsDouble(source.value());
    }

    /** With a simulation's noise taken at this probability of a miss. */
    public Span span(double miss) {
        return new Span(fromSource.applyAsDouble(source.least(miss)), fromSource.applyAsDouble(source.most(miss)));
    }

    /** The further end of the usual span. */
    public double error() {
        Span span = span(Sample.USUAL_MISS);
        return source.totalError() == 0 ? 0 : Math.max(value() - span.low(), span.high() - value());
    }

    /** @param width in the value's own unit */
    public Goal goal(double width, double notional, double miss) {
        double slope = error() / source.totalError();
        return new Goal(width / notional / (slope > 0 && Double.isFinite(slope) ? slope : 1), miss);
    }
}
