package fmm.report.table;

import fmm.calibration.Calibration;
import fmm.check.Subject;
import fmm.check.Valuation;
import fmm.check.Verdict;
import fmm.explain.Explanation;
import fmm.input.document.Field;
import fmm.run.CheckResult;
import fmm.run.OutsideComparison;
import fmm.run.ScenarioResult;
import fmm.trade.Trade;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One trade with all that was found about it.
 *
 * @param valuations in the engines' order
 * @param gap the one to show: of an outside price if there is one, and else the worst
 * @param fit null unless it has one of its own
 */
public record TradeSummary(
        Trade trade,
        List<Valuation> valuations,
        List<CheckResult> checks,
        @Nullable Gap gap,
        @Nullable Calibration fit) {

    /** In the scenario's order. */
    public static List<TradeSummary> of(ScenarioResult result) {
        Map<Subject, Valuation> bySubject = result.valuationsBySubject();
        Map<Trade, List<Valuation>> valuations = result.valuations().stream()
                .collect(Collectors.groupingBy(each -> each.subject().trade()));
        Map<Optional<Trade>, List<CheckResult>> checks = result.checks().stream()
                .collect(Collectors.groupingBy(each -> each.check().trade()));
        Map<Trade, Calibration> fits = result.fits().stream()
                .collect(Collectors.toMap(ScenarioResult.Fit::trade, ScenarioResult.Fit::calibration));
        return result.scenario().trades().stream()
                .map(trade -> {
                    List<CheckResult> own = checks.getOrDefault(Optional.of(trade), List.of());
                    Gap gap = own.stream()
                            .flatMap(check -> Gap.of(check, bySubject).stream())
                            .min(Comparator.comparing((Gap each) -> !each.isOutside())
                                    .thenComparing(Gap.WORST_FIRST))
                            .orElse(null);
                    return new TradeSummary(
                            trade, valuations.getOrDefault(trade, List.of()), own, gap, fits.get(trade));
                })
                .toList();
    }

    /** Empty if nothing went wrong, but no check looked at a price of it either. */
    public Optional<Verdict> verdict() {
        return Optional.of(Verdict.of(checks.stream().map(CheckResult::verdict)))
                .filter(worst -> !checks.isEmpty()
                        && (worst != Verdict.PASS || valuations.stream().anyMatch(this::isChecked)));
    }

    public boolean isNotPassed() {
        return verdict().filter(worst -> worst != Verdict.PASS).isPresent();
    }

    public boolean isChecked(Valuation valuation) {
        return checks.stream().anyMatch(check -> check.check().looksAt().contains(valuation.subject()));
    }

    public Optional<Valuation> outside() {
        return compared().filter(OutsideComparison::isOutside).findFirst();
    }

    /** The price that the outside one was held to, or else the first with the smallest error. */
    public Optional<Valuation> ours() {
        return compared()
                .filter(each -> !OutsideComparison.isOutside(each))
                .min(Comparator.comparingDouble(each -> each.price().totalError()));
    }

    private Stream<Valuation> compared() {
        return valuations.stream()
                .filter(each -> gap == null
                        || !gap.isOutside()
                        || gap.check().check().looksAt().contains(each.subject()));
    }

    public Optional<Explanation> explanation() {
        return checks.stream()
                .flatMap(check -> Stream.ofNullable(check.explanation()))
                .findFirst();
    }

    public String type() {
        return Field.spelling(trade.type());
    }
}
