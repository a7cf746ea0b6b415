package fmm.input.table;

import fmm.input.grammar.Dates;
import fmm.input.grammar.Numbers;
import fmm.input.grammar.Periods;
import fmm.numerics.Figures;
import fmm.scenario.InputException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The rows above a table. They are passed over, so none may be data. */
public record Titles(List<Row> rows) {
    private static final Pattern ANY_SEPARATOR = Pattern.compile("[,;\\s]+");

    private static final Pattern SCALED = Pattern.compile(
            "\\b(millions|thousands|billions|000'?s|in (\\w{3} )?(million|thousand|billion)|(in|usd|eur|gbp|chf|jpy) ?(mm|mn|mio|mln|bn|k))\\b");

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
            file.notes()
                    .accept("Passed over in %s, as titles: %s."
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

    /** The first that says that amounts are in thousands or millions. */
    Optional<Row> scaling() {
        return rows.stream()
                .filter(row -> !row.isComment() && new Titles(List.of(row)).mention(SCALED))
                .findFirst();
    }

    /** Whether any has such a word, in lower case. */
    public boolean mention(Pattern word) {
        return rows.stream()
                .flatMap(row -> row.cells().stream())
                .anyMatch(cell -> word.matcher(cell.toLowerCase(Locale.ROOT)).find());
    }
}
