package fmm.check.value;

import fmm.check.Quantity;
import fmm.check.Request;
import fmm.check.Subject;
import fmm.check.SubjectCheck;
import fmm.model.Model;
import java.util.List;

/** A check on a price, an implied volatility or a sensitivity. */
public interface QuantityCheck extends SubjectCheck {
    Quantity quantity();

    /** Whose values it reads. */
    default List<Subject> witnesses() {
        return List.of(subject());
    }

    @Override
    default List<Request> requests() {
        return witnesses().stream().map(quantity()::request).toList();
    }

    /** None, for a sensitivity: a price can be wrong and its slope right. */
    @Override
    default List<Subject> looksAt() {
        return quantity() instanceof Quantity.OfSensitivity ? List.of() : witnesses();
    }

    @Override
    default String of() {
        return quantity().label();
    }

    @Override
    default void admit(Model model) {
        if (quantity() instanceof Quantity.OfSensitivity derivative) {
            derivative.sensitivity().admit(model);
        }
    }

    /** How far from zero an exact computation of nothing can come out. */
    default double rounding() {
        return quantity() instanceof Quantity.OfPrice
                ? 1e-16 * subject().trade().notional()
                : 0;
    }

    @Override
    default boolean comparesEngines() {
        return witnesses().size() > 1
                && witnesses().stream()
                        .allMatch(witness -> witness.engine().engine().followsModel());
    }
}
