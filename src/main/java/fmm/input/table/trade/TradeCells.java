package fmm.input.table.trade;

import fmm.input.caption.Premises;
import fmm.input.caption.Sense;
import fmm.input.caption.Topic;
import fmm.input.document.Field;
import fmm.input.document.Node;
import fmm.input.grammar.Dates;
import fmm.input.grammar.Periods;
import fmm.input.table.Captions;
import fmm.input.table.Headings;
import fmm.input.table.Row;
import fmm.input.table.StatedUnit;
import fmm.input.table.Table;
import fmm.input.table.Unit;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rewrites the cells of a list of trades as the values that YAML would hold. */
final class TradeCells {
    /** Brackets that only list what the cells may hold. */
    private static final Pattern CHOICES = Pattern.compile(
            "p/r|r/p|pay(er)?/rec(eiver?)?( fixed)?|rec(eiver?)?/pay(er)?( fixed)?|l/s|long/short|b/s|buy/sell|y/n|yes/no|true/false");

    private static final Pattern RANGE =
            Pattern.compile("(?:from )?(.+?) ?(?: to |\\.\\.| - ) ?(.+)", Pattern.CASE_INSENSITIVE);

    private final Table table;
    private final Map<Integer, AmountColumn> amounts = new HashMap<>();
    private final Map<Integer, RateColumn> rates = new HashMap<>();

    /**
     * @param keys by column
     * @param stated the scenario's unit of bare rates
     */
    TradeCells(Captions captions, Map<Integer, String> keys, @Nullable Unit stated, TradeList.Market market) {
        table = captions.table();
        String strikeHeading = keys.entrySet().stream()
                .filter(column -> column.getValue().equals("strike"))
                .map(column -> table.heading(column.getKey()))
                .findFirst()
                .orElse("");
        Unit unit = StatedUnit.of(table, strikeHeading, true, stated);
        keys.forEach((column, key) -> {
            switch (key) {
                case "notional", "notionals" ->
                    amounts.put(column, new AmountColumn(captions, column, market.today(), false));
                case "strike" -> rates.put(column, RateColumn.ofStrikes(table, column, unit, market.highestRate()));
                case "spread" ->
                    rates.put(
                            column,
                            RateColumn.ofSpreads(
                                    table,
                                    column,
                                    unit,
                                    Unit.inHeading(strikeHeading).isPresent()));
                default -> {}
            }
            if (!amounts.containsKey(column)) {
                holdHeading(captions, column, key);
            }
        });
    }

    private void holdHeading(Captions captions, int column, String key) {
        Premises fixed = captions.premises().taking(Sense.FIXED_LEG);
        Premises floating = captions.premises().taking(Sense.FLOATING_LEG);
        String qualifier = Headings.qualifier(table.heading(column));
        if (CHOICES.matcher(qualifier).matches()
                || (key.endsWith("frequency")
                        && Headings.timeUnit(table.heading(column)).isPresent())) {
            captions.accountFor(IntStream.of(column));
            return;
        }
        switch (key) {
            case "start", "end", "expiry", "maturity", "exercise", "length" -> captions.times(IntStream.of(column));
            case "strike" -> captions.heading(column, fixed.whatever(Topic.UNIT));
            case "side", "fixed-frequency", "fixed-day-count" -> captions.heading(column, fixed);
            case "spread" -> captions.heading(column, floating.whatever(Topic.UNIT));
            case "frequency", "averaging", "observation-shift" -> captions.heading(column, floating);
            case "lookback", "lockout" -> captions.heading(column, floating.taking(Sense.BUSINESS_DAYS));
            default ->
                captions.heading(
                        column,
                        key.matches("notice|payment-lag")
                                ? captions.premises().taking(Sense.BUSINESS_DAYS)
                                : captions.premises());
        }
    }

    /** What a title may say of the notionals. */
    Sense scale() {
        return amounts.values().stream().map(AmountColumn::scale).findFirst().orElse(Sense.IN_FULL);
    }

    Node value(Row row, int column, String key) {
        Field cell = table.text(row, column);
        return switch (key) {
            case "notional" ->
                Objects.requireNonNull(amounts.get(column)).read(row).node();
            case "strike", "spread" ->
                Objects.requireNonNull(rates.get(column)).read(row).node();
            case "side" -> cell.withText(BlotterTerms.side(cell.text())).node();
            case "position" -> cell.withText(BlotterTerms.position(cell.text())).node();
            case "exercise" ->
                exercise(cell, Headings.timeUnit(table.header().cell(column)).orElse(""));
            case "notionals" ->
                new Node.Sequence(
                        Stream.of(cell.text().replaceAll("^\\[|]$", "").split("[;|]", -1))
                                .map(part -> Objects.requireNonNull(amounts.get(column))
                                        .read(row, part.strip())
                                        .node())
                                .toList(),
                        cell.position());
            case "end-of-month", "observation-shift" ->
                cell.withText(cell.text()
                                .replaceFirst("(?i)^(y|yes|1)$", "true")
                                .replaceFirst("(?i)^(n|no|0)$", "false"))
                        .node();
            case "type", "notice", "payment-lag", "lookback", "lockout", "calendar", "fixed-day-count" -> cell.node();
            default -> time(table.time(row, column));
        };
    }

    private Node exercise(Field cell, String unit) {
        String text = cell.text()
                .replaceAll("^\\[|]$", "")
                .replaceAll("\\s+", " ")
                .replaceAll("(?<![\\d./-])\\d+(?![\\w./-])", "$0" + unit);
        Matcher range = RANGE.matcher(text);
        if (range.matches()) {
            return Node.Mapping.empty(cell.position())
                    .with("from", time(cell.withText(range.group(1))))
                    .with("to", time(cell.withText(range.group(2))));
        }
        boolean single =
                Dates.looksLikeOne(text) || (Periods.parse(text).isPresent() && !text.matches(".*\\p{L} \\d.*"));
        String separator = text.matches(".*[;|].*") ? " ?[;|] ?" : text.contains(", ") ? ", " : " |(?<=\\p{L}),";
        return new Node.Sequence(
                (single ? Stream.of(text) : Stream.of(text.split(separator, -1)))
                        .map(part -> time(cell.withText(part)))
                        .toList(),
                cell.position());
    }

    /** A date is rewritten in the one unambiguous form, if the file has shown how to read it. */
    private Node time(Field cell) {
        return table.order() != null && Dates.looksLikeOne(cell.text())
                ? cell.withText(Dates.read(cell, table.order()).toString()).node()
                : cell.node();
    }
}
