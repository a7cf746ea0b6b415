package fmm.report.html;

import fmm.engine.NamedEngine;
import fmm.report.table.CheckTable;
import fmm.report.table.Gap;
import fmm.report.table.Money;
import fmm.report.table.Table;
import fmm.report.table.TradeSummary;
import fmm.report.table.TradeTables;
import fmm.run.CheckResult;
import fmm.run.ScenarioResult;
import fmm.scenario.Located;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One scenario's part of the page.
 *
 * @param trades as written, unless some will be folded away; then those that did not pass and the closest calls come first
 */
public record ScenarioView(
        int number,
        ScenarioResult result,
        Money money,
        List<TradeSummary> trades,
        CheckTable checks,
        List<NamedEngine> columns) {
    /** Further trades get a plain row, which keeps the page of a large book quick to open. */
    public static final int TRADES_OPENED = 1000;

    /** More are listed by kind. */
    public static final int CHECKS_LISTED = 12;

    private static final int TRADES_PRINTED_OPEN = 5;
    private static final int MOST_COLUMNS = 6;

    static ScenarioView of(int number, ScenarioResult result) {
        Money money = Money.of(result.scenario());
        List<TradeSummary> trades = new ArrayList<>(TradeSummary.of(result));
        if (trades.size() > HtmlReport.ROWS_SHOWN) {
            trades.sort(Comparator.comparing((TradeSummary each) -> !each.isNotPassed())
                    .thenComparing(each -> each.verdict().isPresent())
                    .thenComparing(TradeSummary::gap, Comparator.nullsLast(Gap.WORST_FIRST)));
        }
        return new ScenarioView(
                number,
                result,
                money,
                trades,
                new CheckTable(result, money),
                result.scenario().engines().stream()
                        .map(Located::value)
                        .limit(MOST_COLUMNS)
                        .toList());
    }

    /** A few that did not pass; more would bury the rest of a printout. */
    public boolean printsOpen(TradeSummary trade) {
        return trade.isNotPassed()
                && trades.stream()
                        .filter(TradeSummary::isNotPassed)
                        .limit(TRADES_PRINTED_OPEN)
                        .anyMatch(each -> each.trade().equals(trade.trade()));
    }

    public TradeTables tables(TradeSummary trade) {
        return new TradeTables(result.scenario().environment(), money.on(trade.trade()));
    }

    /** Of the figures in a trade's row. */
    public List<String> headings() {
        return Stream.of(
                        Stream.of("notional"),
                        columns.stream().map(NamedEngine::name),
                        Stream.of("difference", "allowed"))
                .flatMap(Function.identity())
                .toList();
    }

    public List<String> figures(TradeSummary trade) {
        Money own = money.on(trade.trade());
        Optional<Gap> gap = Optional.ofNullable(trade.gap());
        return Stream.of(
                        Stream.of(money.notional(trade.trade().notional())),
                        columns.stream().map(engine -> price(trade, engine)),
                        Stream.of(
                                gap.map(each -> own.signed(each.amount())).orElse(""),
                                gap.map(each -> own.size(each.allowed())).orElse("")))
                .flatMap(Function.identity())
                .toList();
    }

    private String price(TradeSummary trade, NamedEngine engine) {
        return trade.valuations().stream()
                .filter(each -> each.subject().engine().name().equals(engine.name()))
                .findFirst()
                .map(each -> (trade.isChecked(each) ? "" : "\u2020")
                        + money.on(trade.trade()).amount(each.price().value()))
                .orElse("");
    }

    /** Those that do not open, as a plain table. */
    public Table furtherTrades() {
        return new Table(
                Stream.concat(Stream.of("verdict", "product", "type"), headings().stream())
                        .toList(),
                trades.stream()
                        .skip(TRADES_OPENED)
                        .map(each -> Stream.concat(
                                        Stream.of(
                                                each.verdict()
                                                        .map(verdict -> verdict.symbol() + " " + verdict.label())
                                                        .orElse("unchecked"),
                                                each.trade().name(),
                                                each.type()),
                                        figures(each).stream())
                                .toList())
                        .toList());
    }

    /** On the book or the model as a whole. */
    public List<CheckResult> otherChecks() {
        return HtmlReport.inOrderShown(result.checks().stream()
                .filter(check -> check.check().trade().isEmpty())
                .toList());
    }

    public boolean hasOutsidePrices() {
        return trades.stream().anyMatch(each -> each.gap() != null && each.gap().isOutside());
    }

    public String labels(TradeSummary trade) {
        return result.scenario().origins().labels().all().entrySet().stream()
                .filter(column -> column.getValue().containsKey(trade.trade().name()))
                .map(column -> column.getKey() + ": "
                        + column.getValue().get(trade.trade().name()) + ".")
                .collect(Collectors.joining(" "));
    }
}
