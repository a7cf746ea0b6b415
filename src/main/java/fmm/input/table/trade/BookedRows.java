package fmm.input.table.trade;

import fmm.input.grammar.Dates;
import fmm.input.table.Headings;
import fmm.input.table.Row;
import fmm.input.table.Table;
import fmm.market.Schedule;
import fmm.scenario.InputException;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds what a list of booked trades says beside its terms, where a default would otherwise overrule it. */
final class BookedRows {
    private static final Pattern TERM = Pattern.compile(
            ".*(index|calendar|spread|rate|paid|lag|frequency|daycount|convention|currency|ccy|curve|settle).*");

    private static final Pattern GROUP_OF_DIGITS = Pattern.compile("\\d{3}(\\.\\d+)?");

    private final Table table;
    private final @Nullable Schedule market;
    private final OptionalInt tradeDate;

    BookedRows(Table table, @Nullable Schedule market) {
        this.table = table;
        this.market = market;
        tradeDate = table.header()
                .columns(heading -> Headings.name(heading).equals("tradedate")
                        && !table.file().ignores(heading))
                .findFirst();
    }

    /** For a column whose name ends as bookkeeping does. */
    static boolean mayBearOnPrice(String name) {
        return TERM.matcher(name.replace("strategy", "")).matches();
    }

    /** @param keys by column */
    void require(Row row, String name, Map<Integer, String> keys) {
        boolean dated = false;
        for (Map.Entry<Integer, String> column : keys.entrySet()) {
            String cell = row.cell(column.getKey());
            dated |= List.of("start", "expiry", "maturity").contains(column.getValue()) && Dates.looksLikeOne(cell);
            if (column.getValue().equals("notional")
                    && cell.length() <= 3
                    && GROUP_OF_DIGITS.matcher(row.cell(column.getKey() + 1)).matches()) {
                throw new InputException(
                        row.position(),
                        "the notional of '" + name + "' seems to run on into the next cells",
                        "Put quotation marks around a number with commas, or leave them out.");
            }
        }
        if (!dated
                && market != null
                && tradeDate.isPresent()
                && !row.cell(tradeDate.getAsInt()).isEmpty()
                && table.date(row, tradeDate.getAsInt()).isBefore(market.asOf())) {
            throw new InputException(
                    row.position(),
                    "'" + name + "' was traded before today, but its dates would count from today",
                    "Give its start, or a swaption's expiry, as a date.");
        }
    }
}
