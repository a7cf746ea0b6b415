package fmm.report.table;

import fmm.check.Check;
import fmm.check.Criterion;
import fmm.check.Subject;
import fmm.check.Valuation;
import fmm.check.Verdict;
import fmm.numerics.Figures;
import fmm.run.CheckResult;
import fmm.run.ScenarioResult;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One scenario's checks as tables. */
public final class CheckTable {
    /** Those that did not pass first, and then the ones with the least to spare. */
    public static final Comparator<CheckResult> MOST_TELLING_FIRST = Comparator.comparing(CheckResult::verdict)
            .reversed()
            .thenComparingDouble(check -> Optional.ofNullable(check.judgement().criterion())
                    .map(Criterion::spare)
                    .orElse(0.0));

    private final Map<Subject, Valuation> valuations;
    private final Money money;
    private final List<String> reasons;

    public CheckTable(ScenarioResult result, Money money) {
        this.money = money;
        valuations = result.valuationsBySubject();
        reasons = result.checks().stream()
                .flatMap(check -> Stream.ofNullable(check.judgement().criterion()))
                .map(Criterion::reason)
                .distinct()
                .toList();
    }

    /** Why the thresholds are what they are; rows refer to them by number, from one. */
    public List<String> reasons() {
        return reasons;
    }

    public Optional<Gap> gapOf(CheckResult check) {
        return Gap.of(check, valuations);
    }

    /** A row for each. */
    public Table each(List<CheckResult> checks) {
        return Table.judged(
                        checks,
                        CheckResult::verdict,
                        this::row,
                        "check",
                        money.heading("difference"),
                        "allowed",
                        "compared",
                        "threshold",
                        "margin",
                        "why")
                .compact();
    }

    private List<String> row(CheckResult check) {
        Criterion criterion = check.judgement().criterion();
        Optional<Gap> gap = gapOf(check);
        // On a real notional the sentence only repeats the amounts, less legibly.
        boolean inWords =
                criterion != null && (gap.isEmpty() || !money.on(check).inCents());
        return List.of(
                check.title(),
                gap.map(each -> money.on(check).signed(each.amount())).orElse(""),
                gap.map(each -> money.on(check).size(each.allowed())).orElse(""),
                inWords ? Objects.requireNonNull(criterion).compared() : "",
                inWords ? Objects.requireNonNull(criterion).threshold() : "",
                inWords ? margin(Objects.requireNonNull(criterion), check) : "",
                why(check),
                check.verdict() == Verdict.PASS && criterion != null ? "" : finding(check));
    }

    /** A volatility's is a share of its allowance, as the bare decimal would be a third unit for it. */
    private static String margin(Criterion criterion, CheckResult check) {
        boolean missed = criterion.margin() < 0 && check.verdict() != Verdict.PASS;
        DoubleUnaryOperator size = value -> missed ? -value : Math.max(0, value);
        String words = check.check().of().endsWith("volatility")
                ? Figures.percent(size.applyAsDouble(criterion.spare()))
                : Figures.rough(size.applyAsDouble(criterion.margin()));
        return missed ? "missed by " + words : words + " to spare";
    }

    /** What a reader needs beside the amounts. */
    public String finding(CheckResult check) {
        return check.explanation() != null
                ? check.explanation().words()
                : check.judgement().message();
    }

    private String why(CheckResult check) {
        Criterion criterion = check.judgement().criterion();
        return criterion == null ? "" : "note\u00a0" + (reasons.indexOf(criterion.reason()) + 1);
    }

    /** A row for all of one type on one engine. */
    public Table byKind(List<CheckResult> checks) {
        Map<String, List<CheckResult>> kinds = checks.stream()
                .collect(Collectors.groupingBy(CheckTable::kind, LinkedHashMap::new, Collectors.toList()));
        return Table.judged(
                List.copyOf(kinds.entrySet()),
                kind -> Verdict.of(kind.getValue().stream().map(CheckResult::verdict)),
                kind -> {
                    CheckResult closest = Collections.min(kind.getValue(), MOST_TELLING_FIRST);
                    return List.of(
                            kind.getKey(),
                            money.notional(kind.getValue().size()),
                            money.notional((double) kind.getValue().stream()
                                    .filter(check -> check.verdict() != Verdict.PASS)
                                    .count()),
                            closest.value(),
                            Optional.ofNullable(closest.judgement().criterion())
                                    .map(Criterion::threshold)
                                    .orElse(""),
                            why(closest));
                },
                "check",
                "made",
                "not passed",
                "the closest or worst",
                "its threshold",
                "why");
    }

    private static String kind(CheckResult result) {
        Check check = result.check();
        String against = check.looksAt().stream()
                .map(subject -> subject.engine().name())
                .filter(name -> !name.equals(check.engineName()))
                .distinct()
                .collect(Collectors.joining(", "));
        return check.type() + (check.pin() ? " (pin)" : "")
                + (check.of().equals(Check.PRICE) ? "" : " of " + check.of()) + ": " + check.engineName()
                + (against.isEmpty() ? "" : " against " + against);
    }
}
