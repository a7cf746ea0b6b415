package fmm.input.table;

import fmm.input.caption.Caption;
import fmm.input.caption.Premises;
import fmm.input.caption.Sense;
import fmm.input.caption.Topic;
import fmm.input.document.Field;
import fmm.input.grammar.Currencies;
import fmm.input.grammar.Dates;
import fmm.market.Schedule;
import fmm.numerics.Figures;
import fmm.scenario.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The columns in which a file says what market each row belongs to. They mean nothing on a market without dates. */
public final class MarketColumns {
    public static final List<String> AS_OF = List.of(
            "valuationdate",
            "asof",
            "asofdate",
            "curvedate",
            "referencedate",
            "cobdate",
            "cob",
            "closeofbusiness",
            "businessdate",
            "pricedate",
            "pricingdate",
            "marketdate",
            "markdate",
            "valdate",
            "evaluationdate",
            "asat",
            "asatdate",
            "eod",
            "eoddate",
            "closedate",
            "closingdate",
            "positiondate",
            "reportingdate",
            "quotedate",
            "snapdate",
            "snapshotdate");
    private static final Pattern CURRENCY = Pattern.compile(
            "(npv|pv|mtm|price|value|valuation|amount|trade|deal|notional)?(currency|ccy|curr?)(code)?");
    private static final List<String> INDEX = List.of("index", "floatingindex", "floatindex", "rateindex");

    private final Table table;
    private final @Nullable Schedule schedule;
    private final List<Integer> dates;
    private final List<Integer> currencies;
    private final List<Integer> indices;
    private final List<Row> ours = new ArrayList<>();

    public MarketColumns(Table table, @Nullable Schedule schedule) {
        this(table, schedule, List.of(), List.of());
    }

    /** With further names that such columns have in this kind of table. */
    public MarketColumns(Table table, @Nullable Schedule schedule, List<String> dateNames, List<String> currencyNames) {
        this.table = table;
        this.schedule = schedule;
        dates = columns(table, name -> AS_OF.contains(name) || dateNames.contains(name));
        currencies = columns(table, name -> CURRENCY.matcher(name).matches() || currencyNames.contains(name));
        indices = columns(table, INDEX::contains);
    }

    private static List<Integer> columns(Table table, Predicate<String> named) {
        return table.header()
                .columns(heading ->
                        named.test(Headings.name(heading)) && !table.file().ignores(heading))
                .boxed()
                .toList();
    }

    /** Whether there is a column for the currency. */
    public static boolean hasCurrency(Table table) {
        return !columns(table, CURRENCY.asMatchPredicate()).isEmpty();
    }

    public boolean contains(int column) {
        return dates.contains(column) || currencies.contains(column) || indices.contains(column);
    }

    /** Their own headings may be qualified too. */
    public void holdHeadings(Captions captions) {
        captions.times(dates.stream().mapToInt(Integer::intValue));
        currencies.forEach(
                column -> captions.heading(column, captions.premises().whatever(Topic.LEG)));
        indices.forEach(column -> captions.heading(column, captions.premises().taking(Sense.FLOATING_LEG)));
    }

    /** Refuses a row of another market. */
    public void require(Row row) {
        Optional<Mismatch> other = mismatch(row);
        if (other.isPresent()) {
            throw other.get()
                    .cell()
                    .refuseText(
                            "but the market's is " + other.get().expected(), "Correct the market, or name its file.");
        }
    }

    /** Reads the rows of this market, of which there must be one. */
    public void forEachRow(Consumer<Row> reader) {
        forEachRow(reader, (row, reason) -> {});
    }

    /** @param passedOver hears of each other row, with a reason that continues "it" */
    public void forEachRow(Consumer<Row> reader, BiConsumer<Row, String> passedOver) {
        List<Row> others = new ArrayList<>();
        table.forEachRow(row -> mismatch(row)
                .ifPresentOrElse(
                        other -> {
                            others.add(row);
                            warnIfUnknown(other.cell());
                            passedOver.accept(
                                    row,
                                    "has '%s' under '%s', and the market's is %s"
                                            .formatted(
                                                    other.cell().text(),
                                                    other.cell().name(),
                                                    other.expected()));
                        },
                        () -> {
                            ours.add(row);
                            reader.accept(row);
                        }));
        if (others.size() == table.rows().size()) {
            require(others.get(0));
        }
        if (!others.isEmpty()) {
            table.file()
                    .note("Passed over in %s, as being of another date, currency or index: %s."
                            .formatted(table.file().fileName(), Figures.count(others.size(), "row")));
        }
    }

    /** Those that {@link #forEachRow} has read. */
    public List<Row> rowsRead() {
        return List.copyOf(ours);
    }

    private void warnIfUnknown(Field cell) {
        Caption caption = table.file().caption(cell.text(), Caption.Style.PROSE);
        if (!Dates.looksLikeOne(withoutTime(cell).text())
                && !cell.text().matches("[A-Z]{3}")
                && Premises.on(schedule).objections(caption).isEmpty()) {
            table.file()
                    .log()
                    .warn(
                            Position.of(cell.position().file()),
                            "rows with '%s' under '%s' were passed over, although that is no other currency or index that is known"
                                    .formatted(Figures.shortened(cell.text(), 60), cell.name()),
                            "Correct the cells, or remove those rows.");
        }
    }

    private record Mismatch(Field cell, String expected) {}

    private Optional<Mismatch> mismatch(Row row) {
        Schedule market = schedule;
        if (market == null) {
            return Optional.empty();
        }
        String currency = market.index().currency();
        return mismatch(
                        row,
                        dates,
                        cell -> Dates.read(withoutTime(cell), table.order()).equals(market.asOf()),
                        market.asOf())
                .or(() -> mismatch(
                        row,
                        currencies,
                        cell -> Currencies.called(cell.text())
                                .filter(currency::equals)
                                .isPresent(),
                        currency))
                // A data frame's export numbers its rows under this heading.
                .or(() -> mismatch(
                        row,
                        indices,
                        cell -> market.index().isCalled(cell.text())
                                || cell.text().matches("\\d+"),
                        market.index()));
    }

    private static Field withoutTime(Field cell) {
        return cell.text().contains(":")
                ? cell.withText(cell.text().replaceFirst("[T ]\\d\\d?:\\d\\d(:[\\d.]+)?Z?$", ""))
                : cell;
    }

    private Optional<Mismatch> mismatch(Row row, List<Integer> columns, Predicate<Field> fits, Object expected) {
        return columns.stream()
                .filter(place -> !row.cell(place).isEmpty())
                .map(place -> table.text(row, place))
                .filter(fits.negate())
                .findFirst()
                .map(cell -> new Mismatch(cell, expected.toString()));
    }
}
