package fmm.input.market;

import fmm.input.context.ReadContext;
import fmm.input.document.Field;
import fmm.input.document.Node;
import fmm.input.grammar.Currencies;
import fmm.input.grammar.Dates;
import fmm.input.table.Table;
import fmm.input.table.TableFile;
import fmm.market.Calendars;
import fmm.market.RateIndex;
import fmm.numerics.Figures;
import fmm.scenario.InputException;
import fmm.scenario.Position;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a market's {@code holidays}: dates, or a file that starts each line with one. */
final class HolidayReader {
    private static final Pattern OPEN =
            Pattern.compile("(?i)early.clos|half.day|^open$|^(business|working).day$|not a holiday");

    private HolidayReader() {}

    static Set<LocalDate> read(Field field, RateIndex index, ReadContext context) {
        boolean listed = field.isList() || (!field.isMapping() && Dates.looksLikeOne(field.text()));
        List<Field> items = listed ? field.isList() ? field.items() : List.of(field) : inFile(field, index, context);
        Dates.Order order = Optional.ofNullable(context.dateOrder())
                .or(() -> Dates.orderShownBy(
                        items.stream().map(item -> item.node().toText())))
                .orElse(null);
        Set<LocalDate> holidays = Set.copyOf(Field.readAll(items, item -> {
            LocalDate date = Dates.read(item, order);
            if (!Calendars.cover(date)) {
                throw item.refuseText("which the holiday calendars do not cover", "Leave it out.");
            }
            return date;
        }));
        context.note("The index's calendar has " + Figures.count(holidays.size(), "further holiday") + ".");
        return holidays;
    }

    private static List<Field> inFile(Field field, RateIndex index, ReadContext context) {
        TableFile file = context.table(field.underKey("file").fields("the holidays", "file", "sheet"));
        return file.open(found -> found.isWorkbook() ? firstColumn(found, index) : lines(found.name(), index, context));
    }

    private static List<Field> firstColumn(TableFile file, RateIndex index) {
        Table table = file.find((row, next) -> Dates.looksLikeOne(row.cell(0)), false)
                .orElseThrow(() -> file.refuse("no row starts with a date", "Start each row with a holiday."));
        table.titles().rows().stream()
                .filter(row -> row.cells().stream()
                        .flatMap(cell -> Stream.of(cell.split(" ", -1)))
                        .anyMatch(Dates::looksLikeOne))
                .forEach(row -> file.log()
                        .warn(
                                row.position(),
                                "this row has a date, but does not start with it, and is not read as a holiday",
                                "Start the row with the date, or take the date out."));
        return table.rows().stream()
                .map(row -> holiday(row.cells(), index, row.position()))
                .toList();
    }

    private static Field holiday(List<String> cells, RateIndex index, Position position) {
        cells.stream()
                .filter(cell -> currencyOf(cell)
                        .filter(other -> !other.equals(index.currency()))
                        .isPresent())
                .findFirst()
                .ifPresent(cell -> {
                    throw new InputException(
                            position,
                            "this line says '" + cell + "', but the market is in " + index.currency(),
                            "List only the days on which " + index + " is not fixed.");
                });
        if (cells.stream().filter(Dates::looksLikeOne).count() > 1) {
            throw new InputException(position, "this line has several dates", "Give each holiday a line of its own.");
        }
        if (cells.stream().anyMatch(OPEN.asPredicate())) {
            throw new InputException(
                    position,
                    "this line says that the market is open for all or part of the day",
                    "List only the days on which no rate is fixed.");
        }
        return new Field("the holiday", new Node.Scalar(cells.get(0), position));
    }

    /** Of a cell that is a currency, an index or an index's calendar. */
    private static Optional<String> currencyOf(String cell) {
        return Currencies.called(cell)
                .or(() -> Stream.of(RateIndex.values())
                        .filter(index -> index.isCalled(cell)
                                || index.calendar().toString().equalsIgnoreCase(cell)
                                || (index == RateIndex.ESTR && cell.equalsIgnoreCase("TARGET")))
                        .map(RateIndex::currency)
                        .findFirst());
    }

    /** Without a heading, comments and empty lines. */
    private static List<Field> lines(Field name, RateIndex index, ReadContext context) {
        List<String> lines = context.includes()
                .sources()
                .text(name.path(), name.position())
                .lines()
                .toList();
        List<Field> dates = new ArrayList<>();
        for (int line = 0; line < lines.size(); line++) {
            List<String> cells = Stream.of(lines.get(line).split("[,;\\t]", -1))
                    .map(cell -> cell.replace("\"", "").strip())
                    .toList();
            boolean heading = dates.isEmpty() && cells.stream().noneMatch(cell -> cell.matches(".*\\d.*"));
            if (!heading && !lines.get(line).isBlank() && !cells.get(0).startsWith("#")) {
                dates.add(holiday(cells, index, new Position(name.path(), line + 1)));
            }
        }
        if (dates.isEmpty()) {
            throw name.refuse("holds no date", "Start each line of the file with one.");
        }
        return dates;
    }
}
