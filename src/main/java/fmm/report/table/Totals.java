package fmm.report.table;

import fmm.check.Valuation;
import fmm.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A book's sums by type, and by each of its bookkeeping columns that sorts it into a few groups. */
public final class Totals {
    private Totals() {}

    /** None for a few products, or for prices that are fractions of a unit. */
    public static List<Table> of(Scenario scenario, List<TradeSummary> trades, Money money) {
        if (!money.inCents() || trades.size() < 2) {
            return List.of();
        }
        List<Table> tables = new ArrayList<>(List.of(by("type", TradeSummary::type, trades, money)));
        scenario.origins()
                .labels()
                .groupings()
                .forEach((heading, values) -> tables.add(
                        by(heading, each -> values.getOrDefault(each.trade().name(), "(none)"), trades, money)));
        return tables;
    }

    private static Table by(
            String heading, Function<TradeSummary, String> group, List<TradeSummary> trades, Money money) {
        Map<String, List<TradeSummary>> groups =
                trades.stream().collect(Collectors.groupingBy(group, TreeMap::new, Collectors.toList()));
        return new Table(
                        List.of(
                                heading,
                                "trades",
                                "not passed",
                                money.heading("notional"),
                                "our value",
                                "outside value",
                                "difference"),
                        Stream.concat(
                                        groups.entrySet().stream()
                                                .map(each -> row(each.getKey(), each.getValue(), money)),
                                        Stream.of(row("all", trades, money)))
                                .toList())
                .compact();
    }

    private static List<String> row(String name, List<TradeSummary> trades, Money money) {
        Optional<Double> ours = sum(trades, TradeSummary::ours);
        Optional<Double> outside = sum(trades, TradeSummary::outside);
        return List.of(
                name,
                money.notional(trades.size()),
                money.notional((double)
                        trades.stream().filter(TradeSummary::isNotPassed).count()),
                money.notional(
                        trades.stream().map(each -> each.trade().notional()).reduce(0.0, Double::sum)),
                ours.map(money::amount).orElse(""),
                outside.map(money::amount).orElse(""),
                outside.flatMap(theirs -> ours.map(own -> money.signed(theirs - own)))
                        .orElse(""));
    }

    /** Empty unless every trade has such a price, as a part would pass for the whole. */
    private static Optional<Double> sum(List<TradeSummary> trades, Function<TradeSummary, Optional<Valuation>> price) {
        List<Double> values = trades.stream()
                .flatMap(each -> price.apply(each).stream())
                .map(each -> each.price().value())
                .toList();
        return values.size() == trades.size()
                ? Optional.of(values.stream().reduce(0.0, Double::sum))
                : Optional.empty();
    }
}
