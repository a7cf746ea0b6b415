package fmm.input.csv;

import fmm.input.document.Field;
import fmm.input.document.Node;
import fmm.input.document.NotModelled;
import fmm.input.document.Suggestions;
import fmm.input.grammar.Dates;
import fmm.input.grammar.Periods;
import fmm.market.Schedule;
import fmm.scenario.InputException;
import fmm.scenario.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a list of trades into what {@code products} would hold in YAML: a column for each key, and empty cells for keys not given. */
public final class TradeList {
    private static final Map<String, List<String>> HEADINGS = Map.of(
            "type", List.of("type", "producttype", "tradetype", "instrument", "product"),
            "side", List.of("side", "payreceive", "payrec", "payerreceiver", "pr"),
            "expiry", List.of("expiry", "expirydate"),
            "exercise", List.of("exercise", "exercisedates"),
            "start", List.of("start", "startdate"),
            "end", List.of("end", "enddate"),
            "maturity", List.of("maturity", "maturitydate"),
            "strike", List.of("strike", "fixedrate"),
            "looking", List.of("looking"),
            "notional", List.of("notional", "nominal"));

    /** Any other column may bear on the price, and so is not passed over unasked. */
    private static final Pattern BOOKKEEPING = Pattern.compile(
            ".*(desk|book|portfolio|counterparty|cpty|client|trader|comments?|notes?|remarks?|description|status|entity|strategy|account|source|system|id|uti|name|tradedate)|ref(erence)?|product|trade|row|no|");

    private static final Pattern RANGE =
            Pattern.compile("(?:from )?(.+?) ?(?: to |\\.\\.| - ) ?(.+)", Pattern.CASE_INSENSITIVE);
    private static final Map<String, String> SIDES =
            Map.of("p", "payer", "r", "receiver", "pay", "payer", "rec", "receiver", "receive", "receiver");

    private final Sheet sheet;
    private final @Nullable Unit strikeUnit;
    private final ProductNames names;
    private final MarketColumns market;
    private final Map<Integer, String> keys = new TreeMap<>();

    private TradeList(Sheet sheet, @Nullable Unit strikeUnit, @Nullable Schedule schedule) {
        market = new MarketColumns(sheet, schedule);
        this.sheet = sheet;
        this.strikeUnit = strikeUnit;
        names = new ProductNames(sheet);
        new TreeMap<>(HEADINGS)
                .forEach((key, headings) -> sheet.column(headings).stream()
                        .filter(column -> column != names.column())
                        .forEach(column -> keys.put(column, key)));
    }

    /**
     * Rows that cannot be read are reported through the file's name, and left out.
     *
     * @param ignored headings that the scenario says have no bearing on the prices
     */
    public static Node.Mapping read(
            CsvFile file, @Nullable Unit strikeUnit, List<String> ignored, @Nullable Schedule schedule) {
        Sheet sheet = file.find(
                        (row, next) -> row.width() > 1
                                && row.names(ProductNames.HEADINGS)
                                && row.names(Objects.requireNonNull(HEADINGS.get("type"))),
                        true)
                .orElseThrow(() -> file.refuse(
                        "no row has the headings 'product' and 'type'",
                        "Add a header with those and the products' other keys."));
        TradeList list = new TradeList(sheet, strikeUnit, schedule);
        if (!list.keys.containsValue("type")) {
            throw new InputException(
                    sheet.header().position(),
                    "no column is headed 'type'",
                    "Add one, with words like swaption and cap.");
        }
        list.accountForOtherColumns(ignored.stream().map(Headings::name).toList());
        List<Node.Entry> trades = sheet.rows().stream()
                .flatMap(row -> file.name().attempt(unused -> list.entry(sheet.fitting(row))).stream())
                .toList();
        if (trades.isEmpty()) {
            throw InputException.alreadyReported();
        }
        return new Node.Mapping(trades, sheet.header().position());
    }

    private void accountForOtherColumns(List<String> ignored) {
        List<Integer> unread = sheet.otherColumns(
                column -> column == names.column() || keys.containsKey(column) || market.contains(column));
        sheet.noteUnread(unread);
        for (int column : unread) {
            String heading = sheet.text(sheet.header(), column).name();
            if (!ignored.contains(Headings.name(heading)) && !isHarmless(column)) {
                sheet.file()
                        .name()
                        .report(List.of(new Problem(
                                sheet.header().position(),
                                "unknown column '" + heading + "' in a list of trades",
                                objection(Headings.name(heading))
                                        + " To pass over it, list it under 'ignore' beside 'file'.")));
            }
        }
    }

    private boolean isHarmless(int column) {
        String name = Headings.name(sheet.header().cell(column));
        List<String> cells = sheet.rows().stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        if (cells.stream()
                .allMatch(cell -> cell.matches("(?i)pay(er)?|rec(eiver?)?|buy|sell|long|short|forward|backward"))) {
            return false;
        }
        return BOOKKEEPING.matcher(name).matches()
                || PriceList.HEADINGS.contains(name)
                || (NotModelled.remedy(name).isPresent()
                        && cells.stream().allMatch(cell -> cell.matches("(?i)0+([.,]0*)?\\s*(b?d|days?)?")));
    }

    private String objection(String name) {
        List<String> absent = HEADINGS.keySet().stream()
                .filter(key -> !keys.containsValue(key))
                .sorted()
                .toList();
        return NotModelled.remedy(name)
                .or(() -> Suggestions.close(name, absent).map(Suggestions::question))
                .orElse("It may bear on the prices.");
    }

    private Node.Entry entry(Row row) {
        String name = names.read(row).text();
        market.require(row);
        List<Node.Entry> terms = new ArrayList<>();
        keys.forEach((column, key) -> {
            if (!row.cell(column).isEmpty()) {
                terms.add(new Node.Entry(key, row.position(), value(row, column, key)));
            }
        });
        requireCell("notional", terms, row, name);
        if (terms.stream()
                .anyMatch(term ->
                        term.key().equals("type") && term.value().toText().matches("(?i)swap(tion)?|bermudan"))) {
            requireCell("side", terms, row, name);
            if (!keys.containsValue("side")) {
                sheet.file()
                        .notes()
                        .accept(sheet.file().fileName()
                                + " has no column 'side', so its swaps and swaptions are payers.");
            }
        }
        return new Node.Entry(name, row.position(), new Node.Mapping(terms, row.position()));
    }

    /** An empty cell in a column that exists is a lost value, and does not ask for the default. */
    private void requireCell(String key, List<Node.Entry> terms, Row row, String name) {
        if (keys.containsValue(key)
                && terms.stream().noneMatch(term -> term.key().equals(key))) {
            throw new InputException(row.position(), "'" + name + "' has no " + key, "Fill in the cell.");
        }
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
            case "exercise" ->
                exercise(cell, Headings.timeUnit(sheet.header().cell(column)).orElse(""));
            default -> time(sheet.time(row, column));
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
        return sheet.order() != null && Dates.looksLikeOne(cell.text())
                ? cell.withText(Dates.read(cell, sheet.order()).toString()).node()
                : cell.node();
    }
}
