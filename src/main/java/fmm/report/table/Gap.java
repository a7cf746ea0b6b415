package fmm.report.table;

import fmm.check.Check;
import fmm.check.Criterion;
import fmm.check.IntervalFigures;
import fmm.check.Limits;
import fmm.check.Subject;
import fmm.check.Valuation;
import fmm.check.Verdict;
import fmm.check.value.Band;
import fmm.check.value.CloseTo;
import fmm.run.CheckResult;
import fmm.run.OutsideComparison;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How far a checked price lies from what it was held to, in money.
 *
 * @param amount from the other price, or from the middle of the interval or band
 * @param isOutside whether it is somebody else's price against ours
 */
public record Gap(CheckResult check, double amount, double allowed, boolean isOutside) {
    /** Those that did not pass first, by their amounts; then the others, by how much of their allowance they take. */
    public static final Comparator<Gap> WORST_FIRST = Comparator.comparing(
                    (Gap gap) -> gap.check().verdict())
            .thenComparingDouble(gap -> Math.abs(gap.check().verdict() == Verdict.PASS ? gap.share() : gap.amount()))
            .reversed();

    /** Empty for a check that is not of one price. */
    public static Optional<Gap> of(CheckResult result, Map<Subject, Valuation> valuations) {
        Optional<Gap> outside = OutsideComparison.of(result, valuations::get)
                .map(compared -> new Gap(result, compared.difference(), compared.allowed(), true));
        Check check = result.check();
        Criterion criterion = result.judgement().criterion();
        if (outside.isPresent() || criterion == null || !check.of().equals(Check.PRICE)) {
            return outside;
        }
        IntervalFigures interval = result.judgement().interval();
        if (interval != null) {
            return Optional.of(inside(result, interval.value(), interval.low(), interval.high()));
        }
        List<Double> prices = check.looksAt().stream()
                .flatMap(subject -> Stream.ofNullable(result.variant() == null ? valuations.get(subject) : null))
                .map(valuation -> valuation.price().value())
                .toList();
        if (prices.isEmpty()) {
            return Optional.empty();
        }
        if (check instanceof CloseTo close) {
            double target =
                    close.target() instanceof CloseTo.Value given ? given.value() : prices.get(prices.size() - 1);
            return Optional.of(new Gap(result, prices.get(0) - target, criterion.room(), false));
        }
        Limits limits = check.limits();
        return check instanceof Band && limits.low() != null && limits.high() != null
                ? Optional.of(inside(result, prices.get(0), limits.low(), limits.high()))
                : Optional.empty();
    }

    private static Gap inside(CheckResult result, double value, double low, double high) {
        return new Gap(result, value - (low + high) / 2, (high - low) / 2, false);
    }

    /** Of its allowance, with its sign. Rounding against an allowance of nothing is no share. */
    public double share() {
        return allowed > 0
                ? amount / allowed
                : check.verdict() == Verdict.PASS ? 0 : Math.copySign(Double.MAX_VALUE, amount);
    }
}
