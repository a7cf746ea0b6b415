package fmm.report.table;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Text in rows and columns. */
public record Table(List<String> header, List<List<String>> rows) {
    /** Without the columns that are empty in every row. */
    Table compact() {
        List<Integer> kept = IntStream.range(0, header.size())
                .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
                .boxed()
                .toList();
        UnaryOperator<List<String>> select = row -> kept.stream().map(row::get).toList();
        return new Table(select.apply(header), rows.stream().map(select).toList());
    }
}
