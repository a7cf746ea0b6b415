package fmm.check;

import fmm.engine.Price;
import fmm.product.Swap;
import org.jspecify.annotations.Nullable;

/**
 * A subject's price on its notional, with the volatility that it implies if there is one.
 *
 * @param leg a swap's larger leg, which its errors are measured against
 */
public record Valuation(
        Subject subject,
        Price price,
        @Nullable Implied implied,
        @Nullable Double leg) {
    /** @param error the change that the price's whole uncertainty could make; infinite if no volatility bounds it */
    public record Implied(double volatility, double error) {}

    public static Valuation of(Subject subject, Evidence evidence) {
        return new Valuation(
                subject,
                evidence.price(subject),
                new Quantity.OfImpliedVolatility()
                        .measure(evidence, subject)
                        .map(found -> new Implied(found.value(), found.error()))
                        .orElse(null),
                subject.trade().product() instanceof Swap swap
                        ? subject.trade().notional()
                                * swap.largerLeg(evidence.model().market())
                        : null);
    }
}
