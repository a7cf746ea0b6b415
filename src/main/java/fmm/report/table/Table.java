package fmm.report.table;

import fmm.check.Verdict;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Text in rows and columns. A row may have one cell more than the header, for a remark that goes under it.
 *
 * @param verdicts one to put before each row, or none
 */
public record Table(List<String> header, List<List<String>> rows, List<Verdict> verdicts) {

    private static final Pattern FIGURE = Pattern.compile("|[<+-]?\\d[\\d,.]*(e[+-]?\\d+)?(%|bp)?");
    private static final int ROWS_SAMPLED = 50;

    public Table(List<String> header, List<List<String>> rows) {
        this(header, rows, List.of());
    }

    static <T> Table of(List<T> items, Function<T, List<String>> row, String... header) {
        return new Table(List.of(header), items.stream().map(row).toList());
    }

    public static <T> Table judged(
            List<T> items, Function<T, Verdict> verdict, Function<T, List<String>> row, String... header) {
        return new Table(
                List.of(header),
                items.stream().map(row).toList(),
                items.stream().map(verdict).toList());
    }

    /** By column, whether it holds figures, which line up on the right. */
    public List<Boolean> figures() {
        return IntStream.range(0, header.size())
                .mapToObj(column -> column > 0
                        && rows.stream()
                                .limit(ROWS_SAMPLED)
                                .allMatch(row -> FIGURE.matcher(row.get(column)).matches()))
                .toList();
    }

    /** Without the columns that are empty in every row. */
    public Table compact() {
        List<Integer> kept = IntStream.range(0, header.size())
                .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
                .boxed()
                .toList();
        UnaryOperator<List<String>> select =
                row -> Stream.concat(kept.stream().map(row::get), row.stream().skip(header.size()))
                        .toList();
        return new Table(select.apply(header), rows.stream().map(select).toList(), verdicts);
    }
}
