package fmm.input.table.fixing;

import fmm.input.caption.Caption;
import fmm.input.caption.Premises;
import fmm.input.caption.Sense;
import fmm.input.caption.Topic;
import fmm.input.document.Field;
import fmm.input.grammar.Dates;
import fmm.input.grammar.Numbers;
import fmm.input.table.Captions;
import fmm.input.table.Headings;
import fmm.input.table.Row;
import fmm.input.table.SpareColumns;
import fmm.input.table.StatedUnit;
import fmm.input.table.Table;
import fmm.input.table.TableFile;
import fmm.input.table.Unit;
import fmm.market.RateIndex;
import fmm.market.Schedule;
import fmm.numerics.Figures;
import fmm.scenario.InputException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds one index's fixings in a file, as the New York Fed, the ECB, the Bank of England and ORE lay them out. */
final class FixingTable {
    private static final List<String> DATE = List.of(
            "date", "effectivedate", "fixingdate", "observationdate", "referencedate", "timeperiod", "periodunit");
    private static final List<String> SERIES = List.of(
            "ratetype",
            "fixingid",
            "indexname",
            "index",
            "type",
            "key",
            "serieskey",
            "series",
            "seriescode",
            "name",
            "id");
    private static final List<String> VALUE =
            List.of("rate", "fixing", "fixingvalue", "obsvalue", "percentrate", "value", "close");

    private static final List<String> CURRENCY = List.of("currency", "ccy");
    private static final List<String> TENOR = List.of("tenor", "term");

    /** The publishers' own names for their series, which are in percent. */
    private static final Map<RateIndex, String> SERIES_CODES =
            Map.of(RateIndex.ESTR, "EU000A2X2A25.WT", RateIndex.SONIA, "IUDSOIA", RateIndex.EONIA, "EONIA_TO.RATE");

    /** What a heading in percent holds, if it has no percent sign. */
    private static final Pattern IN_PERCENT =
            Pattern.compile("(?i).*(percent|obs.?value|EU000A2X2A25|IUDSOIA|EONIA_TO.RATE).*");

    private final Table table;
    private final Schedule today;
    private final RateIndex index;
    private final boolean named;
    private final int dates;
    private final OptionalInt series;
    private final int values;
    private final List<Row> ours = new ArrayList<>();

    /** @param wanted the heading of the rates, if the scenario names it */
    FixingTable(TableFile file, Schedule today, @Nullable Field wanted) {
        this.today = today;
        index = today.index();
        named = wanted != null;
        table = file.find(
                        (row, next) -> row.width() > 1
                                && row.names(DATE)
                                && row.cells().stream().noneMatch(Dates::looksLikeOne)
                                && startsWithDate(next, row),
                        true)
                .or(() -> file.find((row, next) -> isBareRow(row), false))
                .orElseThrow(() ->
                        file.refuse("no row is the header of a list of fixings", "Give it the columns Date and Rate."));
        if (table.header().width() == 0) {
            List<Integer> filled =
                    table.rows().get(0).columns(cell -> !cell.isEmpty()).boxed().toList();
            dates = 0;
            series = filled.size() == 3 ? OptionalInt.of(filled.get(1)) : OptionalInt.empty();
            values = filled.get(filled.size() - 1);
            if (wanted != null) {
                throw table.lacks(wanted);
            }
            return;
        }
        dates = table.column(DATE).orElseThrow();
        series = SERIES.stream()
                .flatMapToInt(name -> table.column(name).stream())
                .filter(column -> table.rows().stream()
                        .anyMatch(row -> !row.cell(column).isEmpty()
                                && Numbers.parse(row.cell(column)).isEmpty()))
                .findFirst();
        values = wanted == null ? valueColumn() : table.column(wanted.text()).orElseThrow(() -> table.lacks(wanted));
    }

    /** A title can have the word Date too. */
    private static boolean startsWithDate(Row next, Row header) {
        return next.width() == 0
                || header.columns(cell -> DATE.contains(Headings.name(cell)))
                        .anyMatch(column -> next.cell(column).matches(".*\\d.*"));
    }

    /** A date and a rate, perhaps with an index between them. */
    private static boolean isBareRow(Row row) {
        List<String> cells =
                row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        return Dates.looksLikeOne(row.cell(0))
                && (cells.size() == 2
                        || (cells.size() == 3 && Numbers.parse(cells.get(1)).isEmpty()))
                && Numbers.parse(cells.get(cells.size() - 1)).isPresent();
    }

    private int valueColumn() {
        Row header = table.header();
        int[] named = header.columns(this::isOurs).toArray();
        if (named.length == 1) {
            return named[0];
        }
        return table.column(VALUE).stream()
                .findFirst()
                .orElseGet(() -> header.columns(cell -> header.width() == 2
                                && Headings.name(cell).isEmpty()
                                && IN_PERCENT.matcher(cell).matches())
                        .findFirst()
                        .orElseThrow(() -> new InputException(
                                header.position(),
                                "the headings do not show which column holds the %s fixings: %s"
                                        .formatted(index, Figures.shortened(String.join(", ", header.cells()), 300)),
                                "Name it with 'column' beside 'file'.")));
    }

    private boolean isOurs(String name) {
        String code = SERIES_CODES.get(index);
        return (code != null && name.toUpperCase(Locale.ROOT).contains(code))
                || index.isCalled(name.replaceFirst(
                        "(?i)([- _](1D|ON|rate|fixing))?\\s*([(\\[] ?(in )?(%|percent|bps?|decimal) ?[)\\]])?$", ""));
    }

    private String heading() {
        return table.header().cell(values);
    }

    /** Of bare numbers: the scenario's, or what the file's words or its layout say. */
    Optional<Unit> unit(@Nullable Unit stated) {
        return Optional.ofNullable(isPublishers() ? stated : StatedUnit.of(table, heading(), false, stated))
                .or(this::unitOfLayout);
    }

    /** The central banks' own downloads, whose other columns and titles describe the series. */
    private boolean isPublishers() {
        String code = SERIES_CODES.get(index);
        return isNewYorkFeds()
                || (code != null
                        && Stream.concat(
                                        table.titles().rows().stream(),
                                        Stream.concat(
                                                Stream.of(
                                                        table.header(),
                                                        table.rows().get(0)),
                                                ours.stream().limit(1)))
                                .flatMap(row -> row.cells().stream())
                                .anyMatch(cell -> cell.toUpperCase(Locale.ROOT).contains(code)));
    }

    private boolean isNewYorkFeds() {
        return table.column("effectivedate").isPresent()
                && table.column("ratetype").isPresent();
    }

    /** Once the fixings have been handed over. */
    void holdCaptions(Unit unit) {
        Captions captions = new Captions(
                table,
                Premises.on(today)
                        .taking(Sense.FIXINGS, Sense.SIMPLE)
                        .counting(index.dayCount())
                        .whatever(Topic.UNIT, Topic.DATE, Topic.HORIZON));
        String code = SERIES_CODES.get(index);
        if (code != null && heading().toUpperCase(Locale.ROOT).contains(code)) {
            captions.accountFor(IntStream.of(values));
        } else {
            captions.heading(values, captions.premises());
        }
        if (Headings.qualifier(table.heading(dates)).contains("publi")) {
            throw new InputException(
                    table.header().position(),
                    "the heading '" + table.heading(dates)
                            + "' dates each fixing by when it was published, which is a day late",
                    "Give each the day that it is for.");
        }
        captions.times(IntStream.of(dates))
                .accountFor(Stream.of(series, table.column(CURRENCY), table.column(TENOR))
                        .flatMapToInt(OptionalInt::stream));
        Premises around = captions.premises().whatever(Topic.TIME_UNIT, Topic.DAY, Topic.COMPOUNDING);
        boolean saysIndex = series.isPresent() || isOurs(heading());
        if (!isPublishers()) {
            captions.surroundings(saysIndex ? around.whatever(Topic.INDEX, Topic.CURRENCY) : around);
            SpareColumns.accountFor(captions, ours, around.taking(unit.sense()), named || isOurs(heading()));
        }
        captions.conclude();
    }

    private Optional<Unit> unitOfLayout() {
        if (table.header().width() == 0) {
            return series.isPresent() ? Optional.of(Unit.DECIMAL) : Optional.empty();
        }
        return Unit.inHeading(heading())
                .or(() -> IN_PERCENT.matcher(heading()).matches() ? Optional.of(Unit.PERCENT) : Optional.empty());
    }

    private Optional<String> otherRate(Row row, OptionalInt column, Predicate<String> isOurs) {
        return column.stream()
                .mapToObj(place -> table.text(row, place).text())
                .filter(isOurs.negate())
                .findFirst();
    }

    /** Hands over each of the index's dates with its cell, and then refuses for all the rows that were wrong. */
    void forEachFixing(BiConsumer<LocalDate, Field> reader) {
        Set<String> others = new TreeSet<>();

        OptionalInt currency = table.column(CURRENCY);
        OptionalInt tenor = table.column(TENOR);
        // The New York Fed puts the month first, whatever the scenario's other files do.
        Dates.Order order = isNewYorkFeds()
                ? Dates.orderShownBy(table.rows().stream().map(row -> row.cell(dates)))
                        .orElse(Dates.Order.MONTH_FIRST)
                : table.order();
        table.forEachRow(row -> {
            if (row.isComment()) {
                return;
            }
            Optional<String> other = otherRate(row, series, this::isOurs)
                    .or(() -> otherRate(row, currency, index.currency()::equalsIgnoreCase))
                    .or(() -> otherRate(row, tenor, cell -> cell.matches("(?i)1D|O/?N|overnight")));
            if (other.isPresent()) {
                others.add(other.get());
                return;
            }
            if (table.header().width() == 0 && row.width() > values + 1) {
                throw new InputException(
                        row.position(), "this row has more cells than the first", "Write it as the others are.");
            }
            ours.add(row);
            LocalDate date = Dates.read(table.text(row, dates), order);
            if (!table.text(row, values).node().toText().matches("(?i)|\\.|-|#?n/?a|nd|nan")) {
                reader.accept(date, table.small(row, values));
            }
        });
        String passedOver = Figures.shortened(String.join(", ", others), 300);
        if (ours.isEmpty()) {
            throw table.file()
                    .name()
                    .refuse(
                            "holds no fixings of " + index + ", only of " + passedOver,
                            "Check the market's 'index', or name another file.");
        }
        others.stream()
                .filter(this::mayBeOurs)
                .findFirst()
                .ifPresent(name -> table.file()
                        .log()
                        .warn(
                                table.header().position(),
                                "the rows of '" + name + "' were passed over, although they may be fixings of " + index,
                                "Call them " + index + ", or remove them."));
        if (!others.isEmpty()) {
            table.file()
                    .note("Passed over in %s, as being of other rates (%s): %s."
                            .formatted(
                                    table.file().fileName(),
                                    passedOver,
                                    Figures.count(table.rows().size() - (long) ours.size(), "row")));
        }
    }

    private boolean mayBeOurs(String name) {
        Caption caption = table.file().caption(name, Caption.Style.PROSE);
        return caption.namesMarket()
                && Premises.on(today).objections(caption).isEmpty()
                && !name.matches(".*\\d.*")
                && index.names().stream().anyMatch(name.toUpperCase(Locale.ROOT)::contains);
    }
}
