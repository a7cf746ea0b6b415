package fmm.check;

import fmm.engine.Price;
import org.jspecify.annotations.Nullable;

/** A subject's price on its notional, with the volatility that it implies if there is one. */
public record Valuation(
        Subject subject, Price price, @Nullable Implied implied) {
    /** @param error the change that the price's whole uncertainty could make; infinite if no volatility bounds it */
    public record Implied(double volatility, double error) {}

    public static Valuation of(Subject subject, Evidence evidence) {
        return new Valuation(
                subject,
                evidence.price(subject),
                new Quantity.OfImpliedVolatility()
                        .measure(evidence, subject)
                        .map(found -> new Implied(found.value(), found.error()))
                        .orElse(null));
    }
}
