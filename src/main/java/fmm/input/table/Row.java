package fmm.input.table;

import fmm.scenario.InputException;
import fmm.scenario.Position;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * One row of a table, with its cells trimmed.
 *
 * @param faults by column, why a workbook's cell cannot be used
 * @param covered by column, the value of a cell to its left that is merged over it
 */
public record Row(Position position, List<String> cells, Map<Integer, String> faults, Map<Integer, String> covered) {
    public Row(Position position, List<String> cells) {
        this(position, cells, Map.of(), Map.of());
    }

    public Row with(List<String> otherCells) {
        return new Row(position, otherCells, faults, covered);
    }

    public boolean isComment() {
        return cell(0).startsWith("#") && !faults.containsKey(0);
    }

    void requireSound(int column) {
        String fault = faults.get(column);
        if (fault != null) {
            throw new InputException(
                    position,
                    fault,
                    "Open the workbook in a spreadsheet, see that the cell shows its value, and save it.");
        }
    }

    void requireSound() {
        faults.keySet().stream().sorted().forEach(this::requireSound);
    }

    /** A merged cell holds for each column that has a heading; under none, it is merely wide. */
    Row under(Row header) {
        if (covered.isEmpty()) {
            return this;
        }
        return with(IntStream.range(0, Math.max(cells.size(), header.width()))
                .mapToObj(column ->
                        header.cell(column).isEmpty() ? cell(column) : covered.getOrDefault(column, cell(column)))
                .toList());
    }

    /** Empty beyond the row's end. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** Without the empty cells at its end. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    public IntStream columns(Predicate<String> test) {
        return IntStream.range(0, cells.size()).filter(column -> test.test(cells.get(column)));
    }

    /** As a header: whether some column has one of these names. */
    public boolean names(List<String> names) {
        return columns(cell -> names.contains(Headings.name(cell))).findAny().isPresent();
    }
}
