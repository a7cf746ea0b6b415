package fmm.check;

import fmm.engine.Price;
import fmm.engine.Sensitivity;
import fmm.engine.analytic.ImpliedVolatility;
import fmm.trade.Trade;
import java.util.Optional;

/** What a check reads off a subject. */
public sealed interface Quantity {
    /** For messages. */
    String label();

    /** What an engine must compute for it. */
    default Request request(Subject subject) {
        return Request.of(subject, null);
    }

    /** That, on the trade's notional. */
    default Price source(Evidence evidence, Subject subject) {
        return evidence.price(subject);
    }

    /** Empty if the price has no such quantity. */
    default Optional<Measurement> measure(Evidence evidence, Subject subject) {
        return Optional.of(Measurement.of(source(evidence, subject)));
    }

    /** The price on the trade's notional. */
    record OfPrice() implements Quantity {
        @Override
        public String label() {
            return Check.PRICE;
        }
    }

    /** The volatility that the price implies. */
    record OfImpliedVolatility() implements Quantity {
        @Override
        public String label() {
            return "implied volatility";
        }

        @Override
        public Optional<Measurement> measure(Evidence evidence, Subject subject) {
            Trade trade = subject.trade();
            if (trade.decided()) {
                return Optional.empty();
            }
            double settled = trade.product().settledValue(evidence.model().market());
            return Measurement.ofVolatility(
                    source(evidence, subject).times(trade.sign()),
                    price -> ImpliedVolatility.of(
                            evidence.model(), trade.product(), price / trade.notional() - settled));
        }
    }

    /** A derivative of the price. */
    record OfSensitivity(Sensitivity sensitivity) implements Quantity {
        @Override
        public String label() {
            return sensitivity.label();
        }

        @Override
        public Request request(Subject subject) {
            return Request.of(subject, sensitivity);
        }

        @Override
        public Price source(Evidence evidence, Subject subject) {
            return evidence.sensitivity(subject, sensitivity);
        }
    }
}
