package fmm.run;

import fmm.check.Criterion;
import fmm.check.Quantity;
import fmm.check.Subject;
import fmm.check.Valuation;
import fmm.check.Verdict;
import fmm.check.value.CloseTo;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A {@code close-to} between somebody else's price and one of ours.
 *
 * @param allowed in money, also where the check is on the volatility
 */
public record OutsideComparison(Valuation outside, Valuation ours, double allowed, Verdict verdict) {
    /** Empty for any other check, and for one under a stress or a challenger. */
    public static Optional<OutsideComparison> of(
            CheckResult result, Function<Subject, @Nullable Valuation> valuations) {
        if (result.variant() != null
                || !(result.check() instanceof CloseTo check)
                || check.looksAt().size() != 2) {
            return Optional.empty();
        }
        Valuation first = valuations.apply(check.looksAt().get(0));
        Valuation second = valuations.apply(check.looksAt().get(1));
        Criterion criterion = result.judgement().criterion();
        if (first == null || second == null || criterion == null || isOutside(first) == isOutside(second)) {
            return Optional.empty();
        }
        // The check's own gap and room are in its own unit, which their ratio does not have.
        double gap = criterion.room() - criterion.margin();
        double apart = Math.abs(first.price().value() - second.price().value());
        double allowed = check.quantity() instanceof Quantity.OfPrice
                ? criterion.room()
                : gap > 0 ? apart * criterion.room() / gap : 0;
        return Optional.of(
                isOutside(first)
                        ? new OutsideComparison(first, second, allowed, result.verdict())
                        : new OutsideComparison(second, first, allowed, result.verdict()));
    }

    public static boolean isOutside(Valuation valuation) {
        return valuation.subject().engine().isOutside();
    }

    public double difference() {
        return outside.price().value() - ours.price().value();
    }
}
