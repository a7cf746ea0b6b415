package fmm.input.table.quote;

import fmm.input.grammar.Dates;
import fmm.input.grammar.Numbers;
import fmm.input.table.Headings;
import fmm.input.table.MarketColumns;
import fmm.input.table.Row;
import fmm.input.table.Table;
import fmm.input.table.Unit;
import fmm.market.Schedule;
import fmm.numerics.Figures;
import fmm.scenario.Problems;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** The rows of a table of quotes that are for this market. A column that says what they are must agree with the scenario. */
final class QuoteRows {
    private static final Pattern BLACK = Pattern.compile("(shifted)?(lognormal|black)\\d*(vol\\w*)?|s?lnvol|s?ln");
    private static final Pattern NORMAL = Pattern.compile("(normal|bachelier)(vol\\w*)?|nvol|bpvol");

    private final Table table;
    private final QuoteRequest request;
    private final MarketColumns market;
    private final OptionalInt shift;
    private final OptionalInt date;
    private final List<Integer> kinds;

    QuoteRows(Table table, QuoteRequest request) {
        this.table = table;
        this.request = request;
        market = new MarketColumns(table, request.schedule());
        shift = table.column(List.of("shift", "displacement"));
        date = table.column(List.of("date"));
        kinds = table.header()
                .columns(heading -> Headings.name(heading).matches(".*(type|model|convention)"))
                .boxed()
                .toList();
    }

    void holdHeadings(QuoteCaptions captions) {
        market.holdHeadings(captions.columns());
        captions.rates(shift.stream());
    }

    List<Row> rowsRead() {
        return market.rowsRead();
    }

    /** Whether a column is read for this alone. */
    boolean contains(int column) {
        return market.contains(column) || shift.equals(OptionalInt.of(column));
    }

    void forEach(Consumer<Row> reader) {
        market.forEachRow(row -> {
            kinds.forEach(column -> requireKind(row, column));
            shift.stream().filter(column -> !row.cell(column).isEmpty()).forEach(column -> requireShift(row, column));
            date.stream()
                    .filter(column -> Dates.looksLikeOne(row.cell(column)))
                    .forEach(column -> requireNotStale(row, column));
            reader.accept(row);
        });
    }

    private void requireKind(Row row, int column) {
        boolean normal = request.convention().normal();
        if ((normal ? BLACK : NORMAL)
                .matcher(Headings.name(table.text(row, column).node().toText()))
                .matches()) {
            throw table.text(row, column)
                    .refuseText(
                            "but the scenario says that the file holds " + (normal ? "normal" : "Black")
                                    + " volatilities",
                            "Correct 'holds', or export only that kind.");
        }
    }

    private void requireShift(Row row, int column) {
        double given = Numbers.any(Unit.apply(null, table.small(row, column), Double.MAX_VALUE));
        double stated = request.convention().shift();
        // A bare number may be in any unit.
        if (!request.convention().normal()
                && DoubleStream.of(1, 1e2, 1e4).noneMatch(unit -> Math.abs(given / unit - stated) < 1e-12)) {
            throw table.text(row, column)
                    .refuseText(
                            "but the scenario's 'shift' for these quotes is " + Figures.percent(stated),
                            "Correct 'shift'; all quotes must share one.");
        }
    }

    /** A later date is an expiry's, and one that can be read in two ways shows nothing. */
    private void requireNotStale(Row row, int column) {
        Schedule schedule = request.schedule();
        if (schedule != null
                && new Problems()
                        .attempt(() -> table.date(row, column))
                        .filter(day -> day.isBefore(schedule.asOf()))
                        .isPresent()) {
            throw table.text(row, column)
                    .refuseText("but the market's is " + schedule.asOf(), "Correct the market, or name its file.");
        }
    }
}
