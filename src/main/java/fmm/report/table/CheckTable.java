package fmm.report.table;

import fmm.check.Criterion;
import fmm.check.Verdict;
import fmm.numerics.Figures;
import fmm.run.CheckResult;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A scenario's checks with their thresholds and margins.
 *
 * @param reasons why the thresholds are what they are; rows refer to them by number, from one
 */
public record CheckTable(Table table, List<String> reasons) {

    /** Those that did not pass first, and then the ones with the least to spare. */
    public static final Comparator<CheckResult> MOST_TELLING_FIRST = Comparator.comparing(CheckResult::verdict)
            .reversed()
            .thenComparingDouble(check -> Optional.ofNullable(check.judgement().criterion())
                    .map(Criterion::spare)
                    .orElse(0.0));

    public static CheckTable of(List<CheckResult> checks) {
        List<String> reasons = checks.stream()
                .flatMap(check -> Stream.ofNullable(check.judgement().criterion()))
                .map(Criterion::reason)
                .distinct()
                .toList();
        return new CheckTable(
                Table.judged(
                        checks,
                        CheckResult::verdict,
                        check -> row(check, reasons),
                        "check",
                        "compared",
                        "threshold",
                        "why",
                        "margin"),
                reasons);
    }

    private static List<String> row(CheckResult check, List<String> reasons) {
        Criterion criterion = check.judgement().criterion();
        String finding = check.verdict() == Verdict.PASS && criterion != null
                ? ""
                : check.judgement().message();
        if (criterion == null) {
            return List.of(check.title(), "", "", "", "", finding);
        }
        String margin = criterion.margin() < 0 && check.verdict() != Verdict.PASS
                ? "missed by " + Figures.rough(-criterion.margin())
                : Figures.rough(Math.max(0, criterion.margin())) + " to spare";
        return List.of(
                check.title(),
                criterion.compared(),
                criterion.threshold(),
                "note " + (reasons.indexOf(criterion.reason()) + 1),
                margin,
                finding);
    }
}
