package fmm.input.table.trade;

import fmm.input.document.Field;
import fmm.input.document.Node;
import fmm.input.grammar.Dates;
import fmm.input.grammar.Periods;
import fmm.input.table.Headings;
import fmm.input.table.Row;
import fmm.input.table.Table;
import fmm.input.table.Unit;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites the cells of a list of trades as the values that YAML would hold.
 *
 * @param strikeUnit of bare rates
 * @param strikeHeading empty if there is no such column
 */
record TradeCells(Table table, @Nullable Unit strikeUnit, String strikeHeading) {
    private static final Pattern IN_BUSINESS_DAYS = Pattern.compile("|(in )?(b?d|(business |bus\\.? |good )?days?)");
    private static final Pattern RANGE =
            Pattern.compile("(?:from )?(.+?) ?(?: to |\\.\\.| - ) ?(.+)", Pattern.CASE_INSENSITIVE);
    private static final Map<String, String> SIDES =
            Map.of("p", "payer", "r", "receiver", "pay", "payer", "rec", "receiver", "receive", "receiver");

    /** With no unit stated, a spread above this may as well be in percent. */
    private static final double LARGEST_BARE_SPREAD = 0.05;

    Node value(Row row, int column, String key) {
        Field cell = table.text(row, column);
        return switch (key) {
            case "notional" -> table.amount(row, column).node();
            case "strike" ->
                Unit.apply(strikeUnit, table.small(row, column), Unit.LARGEST_BARE_RATE)
                        .node();
            case "side" ->
                cell.withText(SIDES.getOrDefault(cell.text().toLowerCase(Locale.ROOT), cell.text()))
                        .node();
            case "type" -> cell.withText(BlotterTerms.type(cell.text())).node();
            case "position" -> cell.withText(BlotterTerms.position(cell.text())).node();
            case "exercise" ->
                exercise(cell, Headings.timeUnit(table.header().cell(column)).orElse(""));
            case "notionals" ->
                new Node.Sequence(
                        Stream.of(cell.text().replaceAll("^\\[|]$", "").split("[;|]", -1))
                                .map(part ->
                                        table.amount(row, column, part.strip()).node())
                                .toList(),
                        cell.position());
            case "spread" ->
                Unit.apply(
                                Unit.inHeading(cell.name()).orElse(strikeUnit),
                                table.small(row, column),
                                Unit.inHeading(strikeHeading).isPresent() ? 0 : LARGEST_BARE_SPREAD)
                        .node();
            case "end-of-month", "observation-shift" ->
                cell.withText(cell.text()
                                .replaceFirst("(?i)^(y|yes|1)$", "true")
                                .replaceFirst("(?i)^(n|no|0)$", "false"))
                        .node();
            case "notice", "payment-lag", "lookback", "lockout" -> businessDays(cell);
            case "calendar", "fixed-day-count" -> cell.node();
            default -> time(table.time(row, column));
        };
    }

    private static Node businessDays(Field cell) {
        if (!IN_BUSINESS_DAYS.matcher(Headings.qualifier(cell.name())).matches()) {
            throw cell.refuse("is not in business days", "Convert the column, and correct its heading.");
        }
        return cell.node();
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
