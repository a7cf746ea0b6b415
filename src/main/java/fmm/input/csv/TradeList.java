package fmm.input.csv;

import fmm.input.document.Field;
import fmm.input.document.Node;
import fmm.input.document.NotModelled;
import fmm.input.document.Suggestions;
import fmm.input.grammar.Dates;
import fmm.input.grammar.Periods;
import fmm.scenario.InputException;
import fmm.scenario.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a list of trades into what {@code products} would hold in YAML: a column for each key, and empty cells for keys not given. */
public final class TradeList {
    private static final Map<String, List<String>> HEADINGS = Map.of(
            "type", List.of("type", "producttype", "tradetype"),
            "side", List.of("side", "payreceive", "payrec", "payerreceiver"),
            "expiry", List.of("expiry", "expirydate"),
            "exercise", List.of("exercise", "exercisedates"),
            "start", List.of("start", "startdate"),
            "end", List.of("end", "enddate"),
            "maturity", List.of("maturity", "maturitydate"),
            "strike", List.of("strike", "fixedrate"),
            "looking", List.of("looking"),
            "notional", List.of("notional", "nominal"));

    /** Other headings that would change a price, and so are not passed over unasked. */
    private static final Pattern PRICE_TERMS = Pattern.compile(
            ".*(direction|buy|sell|long|short|position|quantity|amount|principal|notional|size|frequency|daycount|spread|margin|premium|settlement|amorti[sz]|barrier).*");

    private static final Pattern RANGE =
            Pattern.compile("(?:from )?(.+?) ?(?: to |\\.\\.| - ) ?(.+)", Pattern.CASE_INSENSITIVE);
    private static final Map<String, String> SIDES = Map.of("pay", "payer", "rec", "receiver", "receive", "receiver");

    private final Sheet sheet;
    private final @Nullable Unit strikeUnit;
    private final ProductNames names;
    private final Map<Integer, String> keys = new TreeMap<>();

    private TradeList(Sheet sheet, @Nullable Unit strikeUnit) {
        this.sheet = sheet;
        this.strikeUnit = strikeUnit;
        names = new ProductNames(sheet);
        new TreeMap<>(HEADINGS)
                .forEach((key, headings) -> sheet.column(headings).ifPresent(column -> keys.put(column, key)));
    }

    /**
     * Rows that cannot be read are reported through the file's name, and left out.
     *
     * @param ignored headings that the scenario says have no bearing on the prices
     */
    public static Node.Mapping read(CsvFile file, @Nullable Unit strikeUnit, List<String> ignored) {
        Sheet sheet = file.find(
                        (row, next) -> row.names(ProductNames.HEADINGS)
                                && row.names(Objects.requireNonNull(HEADINGS.get("type"))),
                        true)
                .orElseThrow(() -> file.refuse(
                        "no row has the headings 'product' and 'type'",
                        "Add a header with those and the products' other keys."));
        TradeList list = new TradeList(sheet, strikeUnit);
        list.accountForOtherColumns(ignored.stream().map(Row::name).toList());
        return new Node.Mapping(
                sheet.rows().stream()
                        .flatMap(row -> file.name().attempt(unused -> list.entry(sheet.fitting(row))).stream())
                        .toList(),
                sheet.header().position());
    }

    private void accountForOtherColumns(List<String> ignored) {
        List<String> unread = new ArrayList<>();
        for (int column = 0; column < sheet.header().width(); column++) {
            String heading = sheet.header().cell(column);
            int other = column;
            List<String> cells = sheet.rows().stream()
                    .map(row -> row.cell(other))
                    .filter(cell -> !cell.isEmpty())
                    .toList();
            if (column == names.column() || keys.containsKey(column) || cells.isEmpty()) {
                continue;
            }
            unread.add(heading.isEmpty() ? "column " + (column + 1) : heading);
            if (!ignored.contains(Row.name(heading))) {
                objection(heading, cells)
                        .ifPresent(remedy -> sheet.file()
                                .name()
                                .report(List.of(new Problem(
                                        sheet.header().position(),
                                        "unknown column '" + heading + "' in a list of trades",
                                        remedy + " To pass over it, list it under 'ignore' beside 'file'."))));
            }
        }
        if (!unread.isEmpty()) {
            sheet.file()
                    .notes()
                    .accept("Not read from " + sheet.file().fileName() + ": " + String.join(", ", unread) + ".");
        }
    }

    private Optional<String> objection(String heading, List<String> cells) {
        String name = Row.name(heading);
        if (cells.stream().allMatch(cell -> cell.matches("(?i)0+([.,]0*)?\\s*(b?d|days?|bp|%)?"))) {
            return Optional.empty();
        }
        boolean holdsSides = cells.stream()
                .allMatch(cell -> cell.matches("(?i)pay(er)?|rec(eiver?)?|buy|sell|long|short|forward|backward"));
        List<String> absent = HEADINGS.keySet().stream()
                .filter(key -> !keys.containsValue(key))
                .sorted()
                .toList();
        return NotModelled.remedy(name)
                .or(() -> Suggestions.close(name, absent).map(key -> "Did you mean '" + key + "'?"))
                .or(() -> Optional.of("It looks as if it bears on the prices.")
                        .filter(remedy ->
                                holdsSides || PRICE_TERMS.matcher(name).matches()));
    }

    private Node.Entry entry(Row row) {
        String name = names.read(row).text();
        List<Node.Entry> terms = new ArrayList<>();
        keys.forEach((column, key) -> {
            if (!row.cell(column).isEmpty()) {
                terms.add(new Node.Entry(key, row.position(), value(row, column, key)));
            }
        });
        if (keys.containsValue("notional")
                && terms.stream().noneMatch(term -> term.key().equals("notional"))) {
            throw new InputException(
                    row.position(), "'" + name + "' has no notional", "Give it one; an empty cell is not taken for 1.");
        }
        return new Node.Entry(name, row.position(), new Node.Mapping(terms, row.position()));
    }

    private Node value(Row row, int column, String key) {
        Field cell = sheet.text(row, column);
        return switch (key) {
            case "notional" -> sheet.amount(row, column).node();
            case "strike" ->
                Unit.apply(strikeUnit, sheet.small(row, column), Unit.LARGEST_BARE_RATE)
                        .node();
            case "side" ->
                cell.withText(SIDES.getOrDefault(cell.text().toLowerCase(Locale.ROOT), cell.text()))
                        .node();
            case "exercise" -> exercise(cell);
            default -> time(cell);
        };
    }

    private Node exercise(Field cell) {
        String text = cell.text().replaceAll("^\\[|]$", "").replaceAll("\\s+", " ");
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
        return sheet.order() != null && Dates.looksLikeOne(cell.text())
                ? cell.withText(Dates.read(cell, sheet.order()).toString()).node()
                : cell.node();
    }
}
