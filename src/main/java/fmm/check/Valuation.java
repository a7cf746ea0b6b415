package fmm.check;

import fmm.engine.Price;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** A subject's price on its notional, with the volatility that it implies if there is one. */
public record Valuation(
        Subject subject, Price price, @Nullable Implied implied) {
    /** @param error the change that the price's total error could make; infinite if that error spans the time value */
    public record Implied(double volatility, double error) {
        /** Null if the price implies none. */
        public static @Nullable Implied of(Price price, DoubleFunction<OptionalDouble> volatilityAt) {
            OptionalDouble volatility = volatilityAt.apply(price.value());
            if (volatility.isEmpty()) {
                return null;
            }
            double middle = volatility.getAsDouble();
            double low = volatilityAt.apply(price.value() - price.totalError()).orElse(0);
            double high = volatilityAt.apply(price.value() + price.totalError()).orElse(Double.POSITIVE_INFINITY);
            return new Implied(middle, Math.max(middle - low, high - middle));
        }
    }
}
