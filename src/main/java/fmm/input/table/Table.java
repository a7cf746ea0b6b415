package fmm.input.table;

import fmm.input.caption.Caption;
import fmm.input.caption.Sense;
import fmm.input.caption.Topic;
import fmm.input.document.Field;
import fmm.input.document.Node;
import fmm.input.document.Suggestions;
import fmm.input.grammar.Amount;
import fmm.input.grammar.Dates;
import fmm.input.grammar.DecimalMark;
import fmm.input.grammar.Numbers;
import fmm.numerics.Figures;
import fmm.scenario.InputException;
import fmm.scenario.Problems;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The table in a file. One cell that shows the decimal mark, or the order of day and month, settles it for all. */
public final class Table {
    private static final Pattern PERCENT_SIGN = Pattern.compile("\\s*%$");
    private static final Pattern DATE_FORMAT = Pattern.compile("(?i)yy|dmy|mdy|[dm]/y|first");
    private static final Pattern ACCOUNTING = Pattern.compile("\\((.*)\\)|(.*\\d)-");

    /** What a table was read from, as far as that bears on its decimal mark. */
    enum Source {
        COMMAS,
        OTHER_TEXT,
        /** Its numbers are typed, and so show nothing of how its texts are written. */
        SHEET
    }

    private final Source source;
    private final TableFile file;
    private final Titles titles;
    private final Row written;
    private final Row header;
    private final List<Row> rows;
    private final @Nullable DecimalMark decimal;
    private final Dates.@Nullable Order order;

    /**
     * @param written the header before the scenario's {@code columns} renamed it
     * @param header without cells if there is none
     */
    Table(TableFile file, Titles titles, Row written, Row header, List<Row> rows, Source source) {
        this.source = source;
        this.file = file;
        this.titles = titles;
        this.written = written;
        this.header = header;
        this.rows = rows;
        TableFile.Settings stated = file.settings();
        decimal = stated.decimal() != null || source == Source.SHEET ? stated.decimal() : shownMark();
        order = stated.order() != null
                ? stated.order()
                : Dates.orderShownBy(cells()).or(this::headedOrder).orElse(null);
    }

    private Optional<Dates.Order> headedOrder() {
        List<Sense> said = Stream.concat(titles.rows().stream(), Stream.of(written))
                .flatMap(row -> row.cells().stream())
                .filter(cell -> DATE_FORMAT.matcher(cell).find())
                .flatMap(cell -> Caption.of(cell, Caption.Style.PROSE).senses(Topic.DATE_ORDER).stream())
                .distinct()
                .toList();
        return said.size() == 1
                ? Optional.of(said.get(0) == Sense.DAY_FIRST ? Dates.Order.DAY_FIRST : Dates.Order.MONTH_FIRST)
                : Optional.empty();
    }

    private @Nullable DecimalMark shownMark() {
        Set<DecimalMark> shown = cells().flatMap(cell -> DecimalMark.shownBy(Amount.parse(cell)
                                .map(Amount::number)
                                .orElseGet(
                                        () -> PERCENT_SIGN.matcher(signed(cell)).replaceFirst("")))
                        .stream())
                .collect(Collectors.toSet());
        if (shown.isEmpty() && source == Source.COMMAS) {
            return DecimalMark.POINT;
        }
        return shown.size() == 1 ? shown.iterator().next() : null;
    }

    private Stream<String> cells() {
        return rows.stream().flatMap(row -> row.cells().stream()).distinct();
    }

    public TableFile file() {
        return file;
    }

    public Titles titles() {
        return titles;
    }

    /** The same file with other rows. */
    public Table with(Titles otherTitles, Row otherHeader, List<Row> otherRows) {
        return new Table(file, otherTitles, otherHeader, otherHeader, otherRows, source);
    }

    /** A column's heading as the file has it. */
    public String heading(int column) {
        return written.cell(column);
    }

    public Row header() {
        return header;
    }

    public List<Row> rows() {
        return rows;
    }

    public Dates.@Nullable Order order() {
        return order;
    }

    /** The column with the first of these names that the header has. */
    public OptionalInt column(List<String> names) {
        return names.stream().flatMapToInt(name -> column(name).stream()).findFirst();
    }

    /** Of several that it could mean, the one written just so, or else the one without brackets. */
    public OptionalInt column(String wanted) {
        Predicate<String> meant = heading -> Headings.means(wanted, heading);
        for (Predicate<String> test : List.of(
                wanted::equals, meant.and(heading -> Headings.qualifier(heading).isEmpty()), meant)) {
            int[] found = header.columns(test).toArray();
            if (found.length > 1) {
                throw new InputException(
                        header.position(),
                        "two columns are called '" + header.cell(found[0]) + "'",
                        "Remove or rename one.");
            }
            if (found.length == 1) {
                return OptionalInt.of(found[0]);
            }
        }
        return OptionalInt.empty();
    }

    public InputException lacks(Field column) {
        return column.refuseText(
                "but " + file.fileName() + " has no such column",
                header.width() > 0 ? Suggestions.among(column.text(), header.cells()) : "Leave 'column' out.");
    }

    /** Those that are not read, and have something in them. */
    public List<Integer> otherColumns(IntPredicate read) {
        return IntStream.range(0, header.width())
                .filter(column -> !read.test(column)
                        && rows.stream().anyMatch(row -> !row.cell(column).isEmpty()))
                .boxed()
                .toList();
    }

    public void noteUnread(List<Integer> columns) {
        if (!columns.isEmpty()) {
            file.note(columns.stream()
                    .map(column -> text(header, column).name())
                    .collect(Collectors.joining(", ", "Not read from " + file.fileName() + ": ", ".")));
        }
    }

    /** Reads every row, and then refuses for all that were wrong. */
    public void forEachRow(Consumer<Row> reader) {
        Problems problems = new Problems();
        rows.forEach(row -> problems.check(() -> reader.accept(fitting(row))));
        problems.throwIfAny();
    }

    public Row fitting(Row row) {
        if (header.width() > 0 && row.width() > header.width()) {
            throw new InputException(
                    row.position(),
                    "this row has %s, but the header has %s"
                            .formatted(Figures.count(row.width(), "cell"), header.width()),
                    source == Source.SHEET
                            ? "Give each column a heading, or clear the cells beside the table."
                            : "Put quotation marks around a cell that holds the separator, as a number with a comma may.");
        }
        return row;
    }

    public Field text(Row row, int column) {
        row.requireSound(column);
        String heading = header.cell(column);
        return new Field(
                heading.isEmpty() ? "column " + (column + 1) : heading,
                new Node.Scalar(row.cell(column), row.position()));
    }

    /** A period or a date. A bare number takes the unit in its heading. */
    public Field time(Row row, int column) {
        String cell = row.cell(column);
        return rewritten(
                row,
                column,
                Headings.timeUnit(header.cell(column))
                        .filter(unit -> Numbers.parse(cell).isPresent())
                        .map(unit -> cell + unit)
                        .orElse(cell));
    }

    public LocalDate date(Row row, int column) {
        return Dates.read(text(row, column), order);
    }

    /** A rate, a volatility or a discount factor, in the plain grammar. It is never in the thousands. */
    public Field small(Row row, int column) {
        String cell = signed(row.cell(column));
        return rewritten(row, column, DecimalMark.isAmbiguous(cell) ? cell.replace(',', '.') : cell);
    }

    /** For a number that is another under each. */
    public Optional<DecimalMark> decimal() {
        return Optional.ofNullable(decimal);
    }

    private Field rewritten(Row row, int column, String text) {
        return text(row, column).withText(text);
    }

    /** Accountants write a negative number in brackets, or with the sign behind. */
    private static String signed(String cell) {
        Matcher negative = ACCOUNTING.matcher(cell);
        return negative.matches()
                ? "-"
                        + Objects.requireNonNullElse(negative.group(1), negative.group(2))
                                .strip()
                : cell;
    }
}
