package fmm.report.html;

import fmm.check.Verdict;
import fmm.numerics.Figures;
import fmm.report.table.Causes;
import fmm.report.table.Gap;
import fmm.report.table.Money;
import fmm.report.table.Table;
import fmm.report.table.TradeSummary;
import fmm.run.CheckResult;
import fmm.run.RunResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The page's first screen: what was covered, what did not pass and by how much, and which differences matter most. */
public record Overview(RunResult run, List<ScenarioView> scenarios) {
    private static final int GAPS_DRAWN = 8;
    private static final int TRADES_NAMED = 8;

    /** Beyond this many allowances, a bar only shows that it is far. */
    private static final double FURTHEST = 3;

    /** @param detail a line under the figure */
    public record Tile(String title, String figure, String detail) {}

    private record Placed(ScenarioView scenario, Gap gap) {}

    private Stream<TradeSummary> trades() {
        return scenarios.stream().flatMap(view -> view.trades().stream());
    }

    public List<Tile> tiles() {
        Map<String, Long> types =
                trades().collect(Collectors.groupingBy(TradeSummary::type, TreeMap::new, Collectors.counting()));
        String kinds = types.entrySet().stream()
                .map(type -> Figures.count(type.getValue(), type.getKey().replace("bermudan", "Bermudan")))
                .collect(Collectors.joining(", "));
        String notional = byCurrency(each -> each.trade().notional(), Money::notional);
        long unchecked = run.scenarios().stream()
                .mapToLong(result -> result.unchecked().size())
                .sum();
        long missed = trades().filter(TradeSummary::isNotPassed).count();
        String apart = byCurrency(
                each -> each.gap() != null && each.gap().check().verdict() != Verdict.PASS
                        ? Math.abs(each.gap().amount())
                        : 0,
                Money::amount);
        long checks = run.count(Verdict.FAIL) + run.count(Verdict.INCONCLUSIVE);
        List<String> gaps = new ArrayList<>();
        if (!run.problems().isEmpty()) {
            gaps.add(Figures.count(run.problems().size(), "refusal"));
        }
        if (unchecked > 0) {
            gaps.add(Figures.count(unchecked, "price") + " without a check");
        }
        if (run.passedOver() > 0) {
            gaps.add(Figures.count(run.passedOver(), "row") + " passed over");
        }
        if (!run.filteredOut().isEmpty()) {
            gaps.add(Figures.count(run.filteredOut().size(), "scenario") + " left out by tags");
        }
        return List.of(
                new Tile(
                        "Covered",
                        Figures.count(trades().count(), "product"),
                        kinds + (notional.isEmpty() ? "" : "; notional " + notional)),
                new Tile(
                        "Did not pass",
                        checks == 0
                                ? "nothing"
                                : missed > 0 ? Figures.count(missed, "product") : Figures.count(checks, "check"),
                        apart.isEmpty()
                                ? (checks == 0
                                        ? "of " + Figures.count(run.count(Verdict.PASS), "check")
                                        : Figures.count(checks, "check") + " in all")
                                : "off by " + apart + ", without netting"),
                new Tile(
                        "Not covered",
                        gaps.isEmpty() ? "nothing" : gaps.get(0),
                        gaps.isEmpty() ? "every price has a check" : String.join("; ", gaps.subList(1, gaps.size()))));
    }

    /** Sums over real notionals in a known currency only, and none of zero. */
    private String byCurrency(ToDoubleFunction<TradeSummary> amount, BiFunction<Money, Double, String> words) {
        Map<Money, Double> sums = new LinkedHashMap<>();
        scenarios.stream()
                .filter(view ->
                        view.money().inCents() && !view.money().currency().isEmpty())
                .forEach(view -> view.trades()
                        .forEach(each -> sums.merge(view.money(), amount.applyAsDouble(each), Double::sum)));
        return sums.entrySet().stream()
                .filter(sum -> sum.getValue() > 0)
                .map(sum -> sum.getKey().withCurrency(words.apply(sum.getKey(), sum.getValue())))
                .collect(Collectors.joining(" and "));
    }

    /** Outside prices are what a review is about, so they come before our own engines' agreement. */
    public Strips differences() {
        List<Strips.Row> rows = scenarios.stream()
                .flatMap(view -> view.trades().stream()
                        .flatMap(each -> Stream.ofNullable(each.gap()))
                        .map(gap -> new Placed(view, gap)))
                .filter(placed -> !placed.gap().check().check().pin()
                        || placed.gap().check().verdict() != Verdict.PASS)
                .sorted(Comparator.comparing(
                                (Placed placed) -> placed.gap().check().verdict() == Verdict.PASS)
                        .thenComparing(placed -> !placed.gap().isOutside())
                        .thenComparing(Placed::gap, Gap.WORST_FIRST))
                .limit(GAPS_DRAWN)
                .map(this::strip)
                .toList();
        return new Strips(
                "differences",
                "The differences that matter most",
                "The shaded band is what each check allows, and the bar is the difference on that scale. An arrow marks one of more than three allowances.",
                rows);
    }

    private Strips.Row strip(Placed placed) {
        Gap gap = placed.gap();
        Money money = placed.scenario().money().on(gap.check());
        double share = Math.max(-FURTHEST, Math.min(FURTHEST, gap.share()));
        DoubleUnaryOperator at = value -> (value + FURTHEST) / (2 * FURTHEST);
        return new Strips.Row(
                gap.check().value() + " by " + gap.check().check().engineName(),
                scenarios.size() > 1 ? placed.scenario().result().name() : "",
                Strips.Span.between(at.applyAsDouble(-1), at.applyAsDouble(1)),
                Strips.Span.between(at.applyAsDouble(0), at.applyAsDouble(share)),
                List.of(Strips.Mark.at(
                        at.applyAsDouble(share), share == gap.share() ? "\u25cf" : share > 0 ? "\u25b6" : "\u25c0")),
                money.withCurrency(money.signed(gap.amount())) + "; " + money.size(gap.allowed()) + " allowed",
                gap.check().verdict());
    }

    /** Failures first, and the largest first among them. */
    public Table notPassed() {
        record Miss(ScenarioView view, CheckResult check, Optional<Gap> gap) {}
        List<Miss> misses = scenarios.stream()
                .flatMap(view -> view.result().notPassed().stream()
                        .map(check -> new Miss(view, check, view.checks().gapOf(check))))
                .sorted(Comparator.comparing((Miss miss) -> miss.check().verdict())
                        .thenComparingDouble(miss ->
                                miss.gap().map(gap -> Math.abs(gap.amount())).orElse(Double.MAX_VALUE))
                        .reversed())
                .toList();
        return Table.judged(
                        misses,
                        miss -> miss.check().verdict(),
                        miss -> List.of(
                                scenarios.size() > 1 ? miss.view().result().name() : "",
                                miss.check().title(),
                                miss.gap()
                                        .map(gap -> miss.view()
                                                .money()
                                                .on(miss.check())
                                                .signed(gap.amount()))
                                        .orElse(""),
                                miss.gap()
                                        .map(gap -> miss.view()
                                                .money()
                                                .on(miss.check())
                                                .size(gap.allowed()))
                                        .orElse(""),
                                miss.gap()
                                        .map(gap -> miss.view().money().currency())
                                        .orElse(""),
                                miss.view().checks().finding(miss.check())),
                        "scenario",
                        "check",
                        "difference",
                        "allowed",
                        "in",
                        "finding")
                .compact();
    }

    /** Empty unless some trades share one. */
    public Table causes() {
        List<List<String>> rows = new ArrayList<>();
        for (ScenarioView view : scenarios) {
            List<Causes> groups = Causes.of(view.result());
            if (groups.stream().anyMatch(group -> group.trades().size() > 1)) {
                groups.forEach(group -> rows.add(List.of(
                        scenarios.size() > 1 ? view.result().name() : "",
                        group.title(),
                        view.money().notional(group.trades().size()),
                        view.money().signed(group.difference()),
                        view.money().currency(),
                        group.trades().stream().limit(TRADES_NAMED).collect(Collectors.joining(", "))
                                + (group.trades().size() > TRADES_NAMED ? ", \u2026" : ""))));
            }
        }
        return new Table(List.of("scenario", "likely cause", "trades", "net difference", "in", "which"), rows)
                .compact();
    }
}
