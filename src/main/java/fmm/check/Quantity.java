package fmm.check;

import fmm.engine.Price;
import fmm.engine.Sensitivity;
import java.util.Optional;

/** What a check reads off a subject. */
public sealed interface Quantity {
    /** For messages. */
    String label();

    /** Empty if the valuation has no such quantity. */
    Optional<Reading> read(Evidence evidence, Subject subject);

    /** A value with its whole numerical error, and the price whose quality it inherits. */
    record Reading(double value, double error, Price source) {}

    /** The price on the trade's notional. */
    record OfPrice() implements Quantity {
        @Override
        public String label() {
            return Check.PRICE;
        }

        @Override
        public Optional<Reading> read(Evidence evidence, Subject subject) {
            Price price = evidence.valuation(subject).price();
            return Optional.of(new Reading(price.value(), price.totalError(), price));
        }
    }

    /** The volatility that the price implies. */
    record OfImpliedVolatility() implements Quantity {
        @Override
        public String label() {
            return "implied volatility";
        }

        @Override
        public Optional<Reading> read(Evidence evidence, Subject subject) {
            Valuation valuation = evidence.valuation(subject);
            return Optional.ofNullable(valuation.implied())
                    .map(implied -> new Reading(implied.volatility(), implied.error(), valuation.price()));
        }
    }

    /** A derivative of the price. */
    record OfSensitivity(Sensitivity sensitivity) implements Quantity {
        @Override
        public String label() {
            return sensitivity.label();
        }

        @Override
        public Optional<Reading> read(Evidence evidence, Subject subject) {
            Price value = evidence.sensitivity(subject, sensitivity);
            return Optional.of(new Reading(value.value(), value.totalError(), value));
        }
    }
}
