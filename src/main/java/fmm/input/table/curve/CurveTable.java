package fmm.input.table.curve;

import fmm.input.document.Field;
import fmm.input.document.Suggestions;
import fmm.input.grammar.Dates;
import fmm.input.grammar.Numbers;
import fmm.input.grammar.Periods;
import fmm.input.grammar.Times;
import fmm.input.table.MarketColumns;
import fmm.input.table.Row;
import fmm.input.table.StatedUnit;
import fmm.input.table.Table;
import fmm.input.table.TableFile;
import fmm.input.table.Unit;
import fmm.market.Schedule;
import fmm.scenario.Problems;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds one curve in a file that is wide (a column for each curve) or long (a column that names each row's curve). */
final class CurveTable {
    private static final List<String> DATE = List.of("date", "maturitydate", "pillardate", "nodedate", "enddate");
    private static final List<String> LABEL =
            List.of("tenor", "label", "term", "maturity", "pillar", "period", "years", "time");
    private static final List<String> CURVE = List.of("curvename", "curve", "curveid", "name", "index");

    /** A date and its label agree if they are this near, given spot lags and holidays. */
    private static final int SLACK_DAYS = 10;

    private final Table table;
    private final Schedule schedule;
    private final OptionalInt dates;
    private final OptionalInt labels;
    private final OptionalInt asOf;
    private final OptionalInt curves;
    private final @Nullable Field wanted;
    private final int values;
    private final CurveFile.@Nullable ZeroRates zeroRates;
    private final boolean named;
    private final boolean byDay;
    private final NodePlacement placement;

    /** Of bare labels, as in "3" beside "MO". */
    private final OptionalInt units;

    private final List<Integer> unread;
    private final List<Row> read = new ArrayList<>();
    private final Dates.@Nullable Order order;
    private @Nullable Unit unit;
    private @Nullable CurveCaptions captions;

    /** @param wanted a column's heading, or in a long file a curve's name */
    CurveTable(
            TableFile file,
            Schedule schedule,
            @Nullable Field wanted,
            CurveFile.@Nullable ZeroRates zeroRates,
            NodePlacement placement) {
        this.schedule = schedule;
        this.placement = placement;
        this.zeroRates = zeroRates;
        Optional<Table> listed = file.find(
                        (row, next) -> row.width() > 1
                                && (row.names(DATE) || row.names(LABEL))
                                && row.cells().stream().noneMatch(CurveTable::isData),
                        true)
                .or(() -> file.find(
                        (row, next) -> row.position().line() == 1
                                && row.width() == 2
                                && row.cells().stream().allMatch(CurveTable::isData),
                        false));
        byDay = listed.isEmpty();
        table = listed.or(() -> CurveByDay.find(file, schedule.asOf()))
                .orElseThrow(() -> file.refuse(
                        "no row is the header of a curve",
                        "Give it a column called Date or Tenor, and one of values."));
        boolean headed = table.header().width() > 0;
        dates = table.column(DATE).isPresent()
                ? table.column(DATE)
                : labelColumns().filter(this::holdsDates).findFirst();
        labels = headed
                ? labelColumns()
                        .filter(column -> !dates.equals(OptionalInt.of(column)))
                        .findFirst()
                : OptionalInt.of(0);
        asOf = table.column(
                MarketColumns.AS_OF.stream().filter(name -> !file.ignores(name)).toList());
        curves = table.column(CURVE);
        OptionalInt stated = wanted == null ? OptionalInt.empty() : table.column(wanted.text());
        named = stated.isPresent();
        this.wanted = named ? null : wanted;
        if (this.wanted != null && curves.isEmpty()) {
            throw table.lacks(this.wanted);
        }
        units = table.column(List.of("unit", "termunit", "tenorunit")).stream()
                .filter(column -> table.rows().stream()
                        .anyMatch(row -> Periods.parse("1" + unit(row, column)).isPresent()))
                .findFirst();
        List<OptionalInt> taken = List.of(dates, labels, asOf, curves, units);
        values = headed ? stated.orElseGet(() -> ValueColumn.of(table, taken, zeroRates == null)) : 1;
        unread = table.otherColumns(column -> column == values || taken.contains(OptionalInt.of(column)));
        if (!named) {
            table.noteUnread(unread);
        }
        if (zeroRates != null) {
            zeroRates.unstated().forEach(this::requireNoColumn);
        }
        order = table.order() != null ? table.order() : orderShownByLabels();
    }

    /** Once the sheet is chosen, and before the nodes are read. */
    void holdCaptions(CurveRole role) {
        unit = zeroRates == null ? null : StatedUnit.of(table, table.heading(values), false, zeroRates.unit());
        captions = new CurveCaptions(table, role.on(schedule), zeroRates, values);
        captions.holdHeadings(
                Stream.of(dates, labels, asOf).flatMapToInt(OptionalInt::stream),
                IntStream.concat(curves.stream(), units.stream()),
                named,
                byDay || asOf.isPresent());
    }

    /** Of a cell of zero rates. */
    double rate(Field cell) {
        return Unit.rate(unit, cell, table.file());
    }

    private static boolean isData(String cell) {
        return Dates.looksLikeOne(cell)
                || Periods.parse(cell).isPresent()
                || Numbers.parse(cell).isPresent();
    }

    private IntStream labelColumns() {
        return LABEL.stream().flatMapToInt(name -> table.column(name).stream());
    }

    private boolean holdsDates(int column) {
        return table.rows().stream().allMatch(row -> Dates.looksLikeOne(row.cell(column)));
    }

    /** A default must not overrule what the file says. */
    private void requireNoColumn(String key) {
        table.column(key).ifPresent(column -> {
            throw table.text(table.rows().get(0), column)
                    .refuse("is not read from the file", "State '" + key + "' beside 'file' too.");
        });
    }

    private Dates.@Nullable Order orderShownByLabels() {
        List<Dates.Order> fitting = Stream.of(Dates.Order.values())
                .filter(tried -> dates.isPresent()
                        && labels.isPresent()
                        && table.rows().stream().allMatch(row -> agrees(row, tried)))
                .toList();
        boolean inDoubt = table.rows().stream()
                .anyMatch(row -> dates.isPresent()
                        && new Problems()
                                .attempt(() -> table.date(row, dates.getAsInt()))
                                .isEmpty());
        return inDoubt && fitting.size() == 1 ? fitting.get(0) : null;
    }

    private boolean agrees(Row row, Dates.@Nullable Order tried) {
        return new Problems()
                .attempt(() -> ChronoUnit.DAYS.between(
                        Dates.read(table.text(row, dates.getAsInt()), tried),
                        Times.day(table.time(row, labels.getAsInt()), schedule, tried)))
                .filter(days -> Math.abs(days) <= SLACK_DAYS)
                .isPresent();
    }

    /** Whether the labels all say that the file is as of some other day. */
    boolean labelsDisagree() {
        return dates.isPresent()
                && labels.isPresent()
                && table.rows().stream()
                        .allMatch(row ->
                                Periods.parse(row.cell(labels.getAsInt())).isPresent() && !agrees(row, order));
    }

    /** Hands over each node's date and cell, and then refuses for all the rows that were wrong. */
    void forEachNode(BiConsumer<LocalDate, Field> reader) {
        Predicate<Row> chosen = rowsOfTheCurve();
        Set<LocalDate> asOfDates = new TreeSet<>();
        table.forEachRow(row -> {
            if (chosen.test(row)) {
                LocalDate valued =
                        asOf.isPresent() ? Dates.read(table.text(row, asOf.getAsInt()), order) : schedule.asOf();
                asOfDates.add(valued);
                if (valued.equals(schedule.asOf())) {
                    reader.accept(date(row, placement), table.small(row, values));
                    if (!row.cell(values).isEmpty()) {
                        read.add(row);
                    }
                }
            }
        });
        if (!asOfDates.contains(schedule.asOf())) {
            throw table.file()
                    .name()
                    .refuse(
                            "holds a curve as of " + asOfDates.iterator().next() + ", not " + schedule.asOf(),
                            "Correct 'as-of', or name that day's file.");
        }
    }

    /**
     * Once the nodes are read: holds them to the other columns, and says where they were placed.
     *
     * @param settled whether the scenario states the placement
     */
    void confirm(boolean settled) {
        List<Integer> witnesses = new CurveWitnesses(
                        table,
                        schedule,
                        read,
                        this::date,
                        row -> Dates.looksLikeOne(row.cell(placing(row)))
                                ? Optional.empty()
                                : Periods.parseOrYears(label(row).text()))
                .confirm(
                        unread,
                        values,
                        zeroRates == null
                                ? null
                                : Objects.requireNonNullElse(
                                        Unit.inHeading(table.heading(values)).orElse(unit), Unit.DECIMAL),
                        placement,
                        settled);
        CurveCaptions held = Objects.requireNonNull(captions);
        if (curves.isPresent() && !read.isEmpty()) {
            held.holdName(read.get(0).cell(curves.getAsInt()), read.get(0).position(), wanted != null);
        }
        held.holdOtherColumns(read, witnesses.stream().mapToInt(Integer::intValue), unit, named);
        boolean byLabels = read.stream().anyMatch(row -> !Dates.looksLikeOne(row.cell(placing(row))));
        table.file()
                .note("The nodes of %s are placed by %s%s."
                        .formatted(
                                table.file().fileName(),
                                byLabels
                                        ? "their terms, counted from "
                                                + placement.termsFrom().on(schedule)
                                        : "their dates",
                                placement.discountsTo() == NodePlacement.Origin.SPOT
                                        ? ", and discount to " + schedule.spot()
                                                + ", up to which the first one's rate is taken"
                                        : ""));
    }

    private int placing(Row row) {
        boolean dated = dates.isPresent()
                && (labels.isEmpty() || !row.cell(dates.getAsInt()).isEmpty());
        return (dated ? dates : labels).getAsInt();
    }

    private static String unit(Row row, int column) {
        return row.cell(column).replaceFirst("(?i)^dy$", "D");
    }

    private LocalDate date(Row row, NodePlacement tried) {
        Field cell = label(row);
        if (dates.equals(OptionalInt.of(placing(row)))
                && Periods.parse(cell.text()).isEmpty()) {
            return Dates.read(cell, order);
        }
        return tried.date(
                cell, units.isEmpty() && Numbers.parse(row.cell(placing(row))).isPresent(), schedule, order);
    }

    private Field label(Row row) {
        int column = placing(row);
        Field cell = table.time(row, column);
        boolean bare = !dates.equals(OptionalInt.of(column))
                && Numbers.parse(cell.text()).isPresent();
        return bare && units.isPresent() ? cell.withText(cell.text() + unit(row, units.getAsInt())) : cell;
    }

    private Predicate<Row> rowsOfTheCurve() {
        if (curves.isEmpty()) {
            return row -> true;
        }
        int column = curves.getAsInt();
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        table.rows().forEach(row -> names.add(row.cell(column)));
        Field name = wanted;
        if (name == null && names.size() > 1) {
            throw table.file()
                    .name()
                    .refuse(
                            "holds several curves: " + String.join(", ", names),
                            "Name one with 'column' beside 'file'.");
        }
        if (name == null) {
            table.file()
                    .note("The one curve in " + table.file().fileName() + " is called "
                            + names.iterator().next() + ".");
        }
        if (name != null && !names.contains(name.text())) {
            throw name.refuseText(
                    "but " + table.file().fileName() + " has no such curve", Suggestions.among(name.text(), names));
        }
        return row -> name == null || table.text(row, column).text().equalsIgnoreCase(name.text());
    }
}
