package fmm.report;

import fmm.baseline.GatedRun;
import fmm.check.Check;
import fmm.check.Subject;
import fmm.check.Valuation;
import fmm.check.Verdict;
import fmm.explain.Explanation;
import fmm.report.table.Gap;
import fmm.report.table.Money;
import fmm.report.table.Terms;
import fmm.report.table.TradeSummary;
import fmm.run.CheckResult;
import fmm.run.RunResult;
import fmm.run.ScenarioResult;
import fmm.trade.AccrualPeriod;
import fmm.trade.CashFlow;
import fmm.trade.Trade;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes {@code results.xlsx}. Numbers and dates are typed; all text is stored as text, so none is ever a formula. */
final class ResultsWorkbook {
    private static final String MONEY = "#,##0.00";
    private static final String FRACTION = "General";
    private static final int MOST_LABELS = 50;

    private ResultsWorkbook() {}

    static void write(GatedRun gated, OutputStream out) throws IOException {
        List<ScenarioResult> results = gated.run().scenarios();
        WorkbookWriter.write(out, workbook -> {
            summary(new SheetWriter(workbook, "Summary", List.of("verdict", "what", "detail")), gated);
            trades(workbook, results);
            checks(workbook, results);
            cashFlows(workbook, results);
        });
    }

    /** It travels without the page, so it must say by itself what kept the run from passing. */
    private static void summary(SheetWriter sheet, GatedRun gated) {
        RunResult run = gated.run();
        sheet.row().text(gated.verdict().label()).text("the run").text(run.summary());
        run.warnings()
                .forEach(warning ->
                        sheet.row().text("warning").text(warning.scenario()).text(warning.text()));
        run.problems()
                .forEach(problem -> sheet.row()
                        .text("refused")
                        .text(run.sources().nameWithLine(problem.position()))
                        .text(problem.message()));
        gated.regressions()
                .forEach(change -> sheet.row()
                        .text(change.verdict().label())
                        .text(change.scenario() + ": " + change.what())
                        .text("Against the baseline: " + change.message()));
        run.filteredOut()
                .forEach(heading ->
                        sheet.row().text("not run").text(heading.name()).text("left out by tags"));
        for (ScenarioResult result : run.scenarios()) {
            sheet.row()
                    .text(result.verdict().label())
                    .text(result.name())
                    .text(run.sources().name(result.scenario().heading().position()));
            result.scenario()
                    .remarks()
                    .passedOver()
                    .forEach(row -> sheet.row()
                            .text("not covered")
                            .text(result.name() + ": " + row.product())
                            .text(row.finding()));
            result.scenario()
                    .notes()
                    .forEach(
                            note -> sheet.row().text("note").text(result.name()).text(note));
        }
        sheet.finish();
    }

    private static void trades(WorkbookWriter workbook, List<ScenarioResult> results) {
        List<String> engines = results.stream()
                .flatMap(result -> result.scenario().engines().stream())
                .map(engine -> engine.value().name())
                .distinct()
                .toList();
        List<String> labels = results.stream()
                .flatMap(result -> result.scenario().origins().labels().all().keySet().stream())
                .distinct()
                .limit(MOST_LABELS)
                .toList();
        SheetWriter sheet = new SheetWriter(
                workbook,
                "Trades",
                Stream.of(
                                Stream.of("scenario", "product", "verdict", "type", "currency", "notional"),
                                engines.stream().map(engine -> "price by " + engine),
                                Stream.of("difference", "allowed", "likely cause"),
                                labels.stream(),
                                Stream.of("terms"))
                        .flatMap(Function.identity())
                        .toList());
        for (ScenarioResult result : results) {
            Money book = Money.of(result.scenario());
            Map<String, Map<String, String>> known =
                    result.scenario().origins().labels().all();
            for (TradeSummary summary : TradeSummary.of(result)) {
                Trade trade = summary.trade();
                Money money = book.on(trade);
                sheet.row()
                        .text(result.name())
                        .text(trade.name())
                        .text(summary.verdict().map(Verdict::label).orElse("unchecked"))
                        .text(summary.type())
                        .text(money.currency())
                        .number(trade.notional(), format(money));
                Map<String, Double> prices = summary.valuations().stream()
                        .collect(Collectors.toMap(
                                each -> each.subject().engine().name(),
                                each -> each.price().value()));
                engines.forEach(engine -> sheet.number(prices.get(engine), format(money)));
                gap(sheet, Optional.ofNullable(summary.gap()), money);
                sheet.text(summary.explanation().map(Explanation::words).orElse(""));
                labels.forEach(
                        label -> sheet.text(known.getOrDefault(label, Map.of()).getOrDefault(trade.name(), "")));
                sheet.text(Terms.of(trade));
            }
        }
        sheet.finish();
    }

    private static String format(Money money) {
        return money.inCents() ? MONEY : FRACTION;
    }

    private static void gap(SheetWriter sheet, Optional<Gap> gap, Money money) {
        sheet.number(gap.map(Gap::amount).orElse(null), format(money))
                .number(gap.map(Gap::allowed).orElse(null), format(money));
    }

    private static void checks(WorkbookWriter workbook, List<ScenarioResult> results) {
        SheetWriter sheet = new SheetWriter(
                workbook,
                "Checks",
                List.of(
                        "scenario",
                        "product",
                        "verdict",
                        "check",
                        "engine",
                        "of",
                        "under",
                        "difference",
                        "allowed",
                        "finding"));
        for (ScenarioResult result : results) {
            Money money = Money.of(result.scenario());
            Map<Subject, Valuation> valuations = result.valuationsBySubject();
            for (CheckResult each : result.checks()) {
                Check check = each.check();
                sheet.row()
                        .text(result.name())
                        .text(check.productName())
                        .text(each.verdict().label())
                        .text(check.type() + (check.pin() ? " (pin)" : ""))
                        .text(check.engineName())
                        .text(check.of())
                        .text(each.variant() == null ? "" : each.variant().name());
                gap(sheet, Gap.of(each, valuations), money.on(each));
                sheet.text(each.judgement().message());
            }
        }
        sheet.finish();
    }

    private static void cashFlows(WorkbookWriter workbook, List<ScenarioResult> results) {
        SheetWriter sheet = new SheetWriter(workbook, "Cash flows", CashFlowsCsv.HEADER);
        for (ScenarioResult result : results) {
            Money money = Money.of(result.scenario());
            for (Trade trade : result.scenario().trades()) {
                String format = format(money.on(trade));
                for (CashFlow flow : result.scenario()
                        .environment()
                        .bookingOf(trade)
                        .map(booking -> booking.cashFlows(trade))
                        .orElse(List.of())) {
                    AccrualPeriod period = flow.period();
                    sheet.row()
                            .text(result.name())
                            .text(trade.name())
                            .text(flow.leg())
                            .date(period.start())
                            .date(period.end())
                            .date(period.payment())
                            .number(period.accrual(), FRACTION)
                            .number(flow.rate(), "0.00000%")
                            .number(flow.amount(), format)
                            .number(flow.discount(), FRACTION);
                }
            }
        }
        sheet.finish();
    }
}
