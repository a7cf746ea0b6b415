package fmm.run;

import fmm.check.Check;
import fmm.check.Judgement;
import fmm.check.Verdict;
import fmm.scenario.Position;
import org.jspecify.annotations.Nullable;

/**
 * A check and how it came out.
 *
 * @param stress the name of the one that it ran under, if any
 */
public record CheckResult(
        Check check, Position position, @Nullable String stress, Judgement judgement) {
    public Verdict verdict() {
        return judgement.verdict();
    }

    /** The product, or the quantity of it that is not its price. */
    public String value() {
        return (check.of().equals(Check.PRICE) ? "" : check.of() + " of ") + check.productName();
    }

    /** Says what was checked, in a few words. */
    public String title() {
        return "%s%s: %s by %s%s"
                .formatted(
                        check.type(),
                        check.pin() ? " (pin)" : "",
                        value(),
                        check.engineName(),
                        stress == null ? "" : " under " + stress);
    }

    /** On one line, after its position. */
    @Override
    public String toString() {
        return "%s: %s: %s: %s".formatted(position, verdict().label(), title(), judgement.message());
    }
}
