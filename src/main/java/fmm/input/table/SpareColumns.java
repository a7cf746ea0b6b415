package fmm.input.table;

import fmm.input.caption.Caption;
import fmm.input.caption.Premises;
import fmm.input.caption.Sense;
import fmm.input.caption.Topic;
import fmm.input.grammar.Amount;
import fmm.input.grammar.Dates;
import fmm.input.grammar.Numbers;
import fmm.input.grammar.Periods;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Accounts for the columns that a reader has no use for: each is bookkeeping, or is held against what the table is taken for. */
public final class SpareColumns {
    private static final Pattern BOOKKEEPING = Pattern.compile(
            ".*(desk|book|portfolio|counterparty|cpty|client|trader|entity|strategy|account|source|system|(?<!pa|b|m|val|vo|gr|liqu)id|uti|name|nettingset)|ref(erence)?|product|trade|row|no|");
    private static final Pattern FREE_TEXT = Pattern.compile(".*(comments?|notes?|remarks?|description)");
    private static final Pattern SECURITY =
            Pattern.compile("ticker|ric|isin|cusip|figi|security|contributor|user|ticket|region|.*edby");

    /** Beside a price, they describe the trade, which is taken from the products. */
    private static final Pattern TRADE_TERM = Pattern.compile(
            "(start|end|maturity|expiry|expiration|exercise|trade|effective|settle(ment)?|pay(ment)?|fixing|reset|spot|termination|booking|next\\w*)(date|time)?|(base|report(ing)?)(currency|ccy)");

    private static final Pattern SOUNDNESS =
            Pattern.compile("(is)?(valid|validated|ok|success|priced|approved|verified|final|live|active)");
    private static final Pattern NO = Pattern.compile("(?i)no?|false|0|none|-");

    private SpareColumns() {}

    /** By a heading's name. */
    public static boolean isBookkeeping(String name) {
        return BOOKKEEPING.matcher(name).matches() || isFreeText(name);
    }

    public static boolean isFreeText(String name) {
        return FREE_TEXT.matcher(name).matches();
    }

    /**
     * @param rows those that are read
     * @param amongSeries whether the table has a column for each curve or index, under any name
     */
    public static void accountFor(Captions captions, List<Row> rows, Premises premises, boolean amongSeries) {
        Table table = captions.table();
        for (int column : table.otherColumns(captions::isRead)) {
            String heading = table.heading(column);
            String name = Headings.name(heading);
            Map<String, Row> cells = new LinkedHashMap<>();
            rows.stream()
                    .filter(row -> !row.cell(column).isEmpty())
                    .forEach(row -> cells.putIfAbsent(row.cell(column), row));
            String place =
                    "the cell under '" + table.text(table.header(), column).name() + "'";
            if (table.file().ignores(heading)
                    || TRADE_TERM.matcher(name).matches()
                    || SECURITY.matcher(name).matches()) {
                continue;
            }
            if (isFreeText(name)) {
                Premises few =
                        premises.only(Topic.DAY, Topic.CASE, Topic.STATE, Topic.ACCRUED, Topic.QUOTE, Topic.CURRENCY);
                cells.forEach((cell, row) -> captions.hold(cell, place, row.position(), Weight.ASIDE, few));
            } else if (name.isEmpty() || !isBookkeeping(name) || name.matches("(scenario|leg|measure|curve|index).*")) {
                other(captions, heading, cells, place, premises, amongSeries);
            }
        }
    }

    private static void other(
            Captions captions,
            String heading,
            Map<String, Row> cells,
            String place,
            Premises premises,
            boolean amongSeries) {
        Table table = captions.table();
        Caption headed = table.file().caption(heading, Caption.Style.PROSE);
        List<String> texts =
                cells.keySet().stream().filter(cell -> !isFigure(cell)).toList();
        if (changesTheNumbers(Headings.name(heading), cells.keySet())
                || flagsAFault(heading, headed, cells.keySet())
                || (!headed.unknown().isEmpty() && !cells.isEmpty() && !(amongSeries && texts.isEmpty()))) {
            captions.warn(
                    table.header().position(),
                    "the column '" + heading + "' is not read, and may bear on the prices",
                    "If it does not, list it under 'ignore' beside 'file'.");
        }
        if (headed.says(Sense.ANOTHER_DAY)) {
            return;
        }
        // A date that differs by row is the row's own; one for all rows dates the file.
        boolean oneDate = cells.size() == 1;
        // At some desks that is the day on which a trade starts.
        Weight ofDate = Headings.name(heading).equals("valuedate") ? Weight.ASIDE : Weight.NAME;
        cells.forEach((cell, row) -> {
            if (isMoment(cell)) {
                if (oneDate) {
                    captions.hold(heading + " " + cell, place, row.position(), ofDate, premises.only(Topic.DATE));
                }
            } else if (!isFigure(cell)) {
                captions.hold(cell, place, row.position(), Weight.CELL, premises);
            }
        });
    }

    /** As a yes under Stale, or a no under Valid. */
    private static boolean flagsAFault(String heading, Caption headed, Set<String> cells) {
        boolean ofFault =
                !headed.on(Topic.STATE).isEmpty() || Headings.name(heading).matches("errors?(code|message)?");
        return (ofFault || SOUNDNESS.matcher(Headings.name(heading)).matches())
                && cells.stream().anyMatch(cell -> NO.matcher(cell).matches() != ofFault);
    }

    /** Unless all its cells leave them as they are. */
    private static boolean changesTheNumbers(String name, Set<String> cells) {
        if (name.matches("leg(no|num|number|id|type)?")) {
            return !cells.stream().allMatch(cell -> cell.matches("(?i)all|both|net|total"));
        }
        String neutral = name.matches("shock|bump|shift|scenario(id|no)?")
                ? "0*[.,]?0*"
                : name.matches("multiplier|scale|scaling|factor|sign|quantity|units?") ? "1([.,]0*)?" : ".*";
        return cells.stream().anyMatch(cell -> Numbers.parse(cell).isPresent() && !cell.matches(neutral));
    }

    private static boolean isMoment(String cell) {
        String day = cell.replaceFirst("[T ]\\d\\d?:\\d\\d.*", "");
        return Dates.looksLikeOne(day) && !Dates.isCountOfDays(day);
    }

    private static boolean isFigure(String cell) {
        return Numbers.parse(cell).isPresent()
                || Amount.parse(cell).isPresent()
                || Periods.parse(cell).isPresent()
                || isMoment(cell)
                || cell.matches("(?i)-|#?n/?a|nan|null|#[a-z/0]+[!?]");
    }
}
