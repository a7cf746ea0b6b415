package fmm.run;

import fmm.check.Check;
import fmm.check.Judgement;
import fmm.check.Verdict;
import fmm.explain.Explanation;
import fmm.scenario.Position;
import fmm.scenario.Variant;
import org.jspecify.annotations.Nullable;

/**
 * A check and how it came out.
 *
 * @param variant the stress or the challenger that it ran under, if any
 * @param explanation null unless it is an outside price that failed
 */
public record CheckResult(
        Check check,
        Position position,
        Variant.@Nullable Label variant,
        Judgement judgement,
        @Nullable Explanation explanation) {
    CheckResult with(@Nullable Explanation found) {
        return new CheckResult(check, position, variant, judgement, found);
    }

    public Verdict verdict() {
        return judgement.verdict();
    }

    /** The name of the stress or the challenger that it ran under, if that is of this kind. */
    public @Nullable String under(Variant.Kind kind) {
        return variant != null && variant.kind() == kind ? variant.name() : null;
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
                        variant == null ? "" : " under " + variant.title());
    }

    /** On one line, after its position. */
    @Override
    public String toString() {
        return "%s: %s: %s: %s".formatted(position, verdict().label(), title(), judgement.message());
    }
}
