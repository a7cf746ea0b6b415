package fmm.check;

import fmm.engine.Price;
import org.jspecify.annotations.Nullable;

/** A subject's price on its notional, with the volatility that it implies if there is one. */
public record Valuation(
        Subject subject, Price price, @Nullable Implied implied) {
    /** @param error the change that the price's total error could make; infinite if that error spans the time value */
    public record Implied(double volatility, double error) {}
}
