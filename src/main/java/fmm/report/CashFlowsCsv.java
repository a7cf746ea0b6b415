package fmm.report;

import fmm.run.RunResult;
import fmm.run.ScenarioResult;
import fmm.trade.AccrualPeriod;
import fmm.trade.CashFlow;
import fmm.trade.Trade;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes a row for each coupon of a booked trade that is still to be paid. */
final class CashFlowsCsv {
    private static final List<String> HEADER =
            List.of("scenario", "product", "leg", "start", "end", "payment", "accrual", "rate", "amount", "discount");

    private CashFlowsCsv() {}

    static String render(RunResult run) {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter csv = new CSVPrinter(text, CSVFormat.RFC4180)) {
            csv.printRecord(HEADER);
            for (ScenarioResult result : run.scenarios()) {
                for (Trade trade : result.scenario().trades()) {
                    print(csv, result, trade);
                }
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    private static void print(CSVPrinter csv, ScenarioResult result, Trade trade) throws IOException {
        String scenario = CsvCells.text(result.name());
        String product = CsvCells.text(trade.name());
        for (CashFlow flow : result.scenario()
                .environment()
                .bookingOf(trade)
                .map(booking -> booking.cashFlows(trade))
                .orElse(List.of())) {
            AccrualPeriod period = flow.period();
            csv.printRecord(
                    scenario,
                    product,
                    flow.leg(),
                    period.start(),
                    period.end(),
                    period.payment(),
                    CsvCells.number(period.accrual()),
                    CsvCells.number(flow.rate()),
                    CsvCells.number(flow.amount()),
                    CsvCells.number(flow.discount()));
        }
    }
}
