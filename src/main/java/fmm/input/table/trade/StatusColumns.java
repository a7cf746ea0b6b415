package fmm.input.table.trade;

import fmm.input.document.Field;
import fmm.input.document.Node;
import fmm.input.grammar.Dates;
import fmm.input.table.Captions;
import fmm.input.table.Headings;
import fmm.input.table.Row;
import fmm.input.table.Table;
import fmm.market.Schedule;
import fmm.numerics.Figures;
import fmm.scenario.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds each trade to be live, where a list says. */
final class StatusColumns {
    private static final Pattern OF_THE_TRADE =
            Pattern.compile("(trade|deal|booking|position|lifecycle|contract)?(status|state)|lifecycle");
    private static final Pattern LIVE = Pattern.compile(
            "live|alive|active|open|outstanding|new|booked|done|executed|valid|validated|verified|approved|authori[sz]ed|confirmed|affirmed|matched|cleared|amended|modified|ok|forwardstarting");

    /** Of a confirmation or a report, which says nothing of the trade's life. */
    private static final Pattern UNDER_WAY = Pattern.compile(
            "pending|sent|unconfirmed|unmatched|uncleared|bilateral|reported|submitted|accepted|complete|completed|yes|no|y|n");

    private final Table table;
    private final @Nullable Schedule market;
    private final List<Integer> columns;
    private final List<String> unstated = new ArrayList<>();

    StatusColumns(Captions captions, @Nullable Schedule market) {
        table = captions.table();
        this.market = market;
        columns = table.otherColumns(
                column -> captions.isRead(column) || !isOne(table.header().cell(column)));
        columns.forEach(column -> captions.heading(column, captions.premises()));
    }

    private boolean isOne(String heading) {
        String name = Headings.name(heading);
        return (name.endsWith("status") || OF_THE_TRADE.matcher(name).matches())
                && !table.file().ignores(heading);
    }

    List<Integer> columns() {
        return columns;
    }

    /** @param terms of the row, by which one that has run out may say so */
    void requireLive(Row row, String name, Node.Mapping terms) {
        for (int column : columns) {
            Field cell = table.text(row, column);
            String word = row.cell(column).toLowerCase(Locale.ROOT).replaceAll("[- _]", "");
            boolean ofTheTrade =
                    OF_THE_TRADE.matcher(Headings.name(cell.name())).matches();
            if (word.isEmpty()) {
                if (ofTheTrade) {
                    unstated.add(name);
                }
            } else if (!LIVE.matcher(word).matches()
                    && !(!ofTheTrade && UNDER_WAY.matcher(word).matches())
                    && !hasRunOut(word, terms)) {
                throw cell.refuseText(
                        "so '" + name + "' is not known to be live",
                        "Leave out the trades that are not; write 'live' for one that is, or list the column under 'ignore' beside 'file'.");
            }
        }
    }

    private boolean hasRunOut(String word, Node.Mapping terms) {
        Schedule today = market;
        return today != null
                && word.matches("matured|expired")
                && Stream.of("end", "maturity", word.equals("expired") ? "expiry" : "end")
                        .flatMap(key -> terms.find(key).stream())
                        .flatMap(date -> new Problems()
                                .attempt(() -> Dates.read(new Field("the date", date), table.order())).stream())
                        .anyMatch(date -> !date.isAfter(today.asOf()));
    }

    /** Once the rows are read. */
    void warn() {
        if (!unstated.isEmpty()) {
            table.file()
                    .log()
                    .warn(
                            table.header().position(),
                            "the status is empty, and taken for live, in " + Figures.some(unstated),
                            "Fill in the cells.");
        }
    }
}
