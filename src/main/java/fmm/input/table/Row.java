package fmm.input.table;

import fmm.scenario.Position;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** One record of a CSV file, with its cells trimmed. */
public record Row(Position position, List<String> cells) {

    /** Empty beyond the row's end. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** Without the empty cells at its end. */
    public int width() {
        return 1 + columns(cell -> !cell.isEmpty()).max().orElse(-1);
    }

    public IntStream columns(Predicate<String> test) {
        return IntStream.range(0, cells.size()).filter(column -> test.test(cells.get(column)));
    }

    /** As a header: whether some column has one of these names. */
    public boolean names(List<String> names) {
        return columns(cell -> names.contains(Headings.name(cell))).findAny().isPresent();
    }
}
