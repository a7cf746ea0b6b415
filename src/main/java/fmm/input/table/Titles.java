package fmm.input.table;

import fmm.input.grammar.Dates;
import fmm.input.grammar.Numbers;
import fmm.input.grammar.Periods;
import fmm.numerics.Figures;
import fmm.scenario.InputException;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The rows around a table. None may be data.
 *
 * @param rows above it
 * @param others its comments and footers
 */
public record Titles(List<Row> rows, List<Row> others) {
    private static final Pattern ANY_SEPARATOR = Pattern.compile("[,;\\s]+");

    private enum Shape {
        EMPTY,
        DATE,
        PERIOD,
        NUMBER,
        TEXT
    }

    /** Files without a header may change their separator from row to row, as ORE allows. */
    static Row splitIfData(Row row, Predicate<Row> isData) {
        if (row.isComment() || isData.test(row)) {
            return row;
        }
        Row loose = new Row(
                row.position(),
                ANY_SEPARATOR
                        .splitAsStream(String.join(" ", row.cells()).strip())
                        .toList());
        return isData.test(loose) ? loose : row;
    }

    /** Refuses one that is shaped like the table's first row, and counts the others in a note. */
    void accountFor(TableFile file, Row first) {
        List<Shape> data = shape(first);
        // A word and a number, as in "Trades, 8", is an ordinary title.
        boolean telling = data.contains(Shape.NUMBER) && (data.size() > 2 || data.get(0) != Shape.TEXT);
        List<Row> titles = rows.stream().filter(row -> !row.isComment()).toList();
        for (Row title : titles) {
            if (telling && shape(title).equals(data)) {
                throw new InputException(
                        title.position(),
                        "this row looks like data, but stands above the table's first row or header",
                        "Move it into the table, or start it with '#'.");
            }
        }
        if (!titles.isEmpty()) {
            file.note("Passed over in %s, as titles: %s."
                    .formatted(file.fileName(), Figures.count(titles.size(), "row")));
        }
    }

    private static List<Shape> shape(Row row) {
        return row.cells().stream().limit(row.width()).map(Titles::shape).toList();
    }

    private static Shape shape(String cell) {
        if (Dates.looksLikeOne(cell)) {
            return Shape.DATE;
        }
        if (Numbers.parse(cell).isPresent()) {
            return Shape.NUMBER;
        }
        return cell.isEmpty() ? Shape.EMPTY : Periods.parse(cell).isPresent() ? Shape.PERIOD : Shape.TEXT;
    }

    public List<Row> all() {
        return Stream.concat(rows.stream(), others.stream()).toList();
    }

    /** With further rows that are no data. */
    public Titles and(List<Row> more) {
        return new Titles(rows, Stream.concat(others.stream(), more.stream()).toList());
    }

    /** In a header of two rows, the upper one's cell that stands over a column or to its left. */
    public String over(int column) {
        if (rows.isEmpty()) {
            return "";
        }
        Row upper = rows.get(rows.size() - 1);
        return upper.columns(cell -> !cell.isEmpty())
                .filter(place -> place <= column)
                .mapToObj(upper::cell)
                .reduce((left, right) -> right)
                .orElse("");
    }

    /** Whether any has such a word, in lower case. */
    public boolean mention(Pattern word) {
        return rows.stream()
                .flatMap(row -> row.cells().stream())
                .anyMatch(cell -> word.matcher(cell.toLowerCase(Locale.ROOT)).find());
    }
}
