package fmm.report;

import fmm.run.RunResult;
import fmm.run.ScenarioResult;
import fmm.trade.AccrualPeriod;
import fmm.trade.CashFlow;
import fmm.trade.Trade;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.apache.commons.csv.CSVFormat;

/** Writes a row for each coupon of a booked trade that is still to be paid. */
final class CashFlowsCsv {
    static final List<String> HEADER =
            List.of("scenario", "product", "leg", "start", "end", "payment", "accrual", "rate", "amount", "discount");

    private static final String LINE_END = CSVFormat.RFC4180.getRecordSeparator();

    private CashFlowsCsv() {}

    static void write(RunResult run, Writer out) throws IOException {
        out.write(String.join(",", HEADER) + LINE_END);
        for (ScenarioResult result : run.scenarios()) {
            for (Trade trade : result.scenario().trades()) {
                out.append(rows(result, trade));
            }
        }
    }

    /** A book has hundreds of thousands of rows, and only the names in them can need quoting. */
    private static CharSequence rows(ScenarioResult result, Trade trade) {
        StringBuilder text = new StringBuilder();
        result.scenario().environment().bookingOf(trade).ifPresent(booking -> {
            String names = CSVFormat.RFC4180.format(CsvCells.text(result.name()), CsvCells.text(trade.name()));
            for (CashFlow flow : booking.cashFlows(trade)) {
                AccrualPeriod period = flow.period();
                text.append(String.join(
                                ",",
                                names,
                                flow.leg(),
                                period.start().toString(),
                                period.end().toString(),
                                period.payment().toString(),
                                CsvCells.number(period.accrual()),
                                CsvCells.number(flow.rate()),
                                CsvCells.number(flow.amount()),
                                CsvCells.number(flow.discount())))
                        .append(LINE_END);
            }
        });
        return text;
    }
}
