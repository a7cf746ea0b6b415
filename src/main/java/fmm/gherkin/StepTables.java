package fmm.gherkin;

import fmm.input.document.Field;
import fmm.input.document.Node;
import fmm.scenario.Position;
import io.cucumber.datatable.DataTable;
import java.util.Objects;
import java.util.stream.IntStream;

/** The table under a step, as a document. */
final class StepTables {
    private StepTables() {}

    /** Each without the empty cells at its end. */
    static Node.Sequence rows(DataTable table, Position step) {
        return new Node.Sequence(
                IntStream.range(0, table.height())
                        .<Node>mapToObj(row -> {
                            int width = IntStream.range(0, table.width())
                                            .filter(column -> table.cell(row, column) != null)
                                            .max()
                                            .orElse(-1)
                                    + 1;
                            return new Node.Sequence(
                                    IntStream.range(0, width)
                                            .mapToObj(column -> cell(table, row, column, step))
                                            .toList(),
                                    position(row, step));
                        })
                        .toList(),
                step);
    }

    /** By the names in the first row. */
    static Node.Mapping columns(DataTable table, Position step) {
        return new Node.Mapping(
                IntStream.range(0, table.width())
                        .mapToObj(column -> new Node.Entry(
                                new Field("a column's name", cell(table, 0, column, step)).text(),
                                position(0, step),
                                new Node.Sequence(
                                        IntStream.range(1, table.height())
                                                .mapToObj(row -> cell(table, row, column, step))
                                                .toList(),
                                        position(0, step))))
                        .toList(),
                step);
    }

    private static Node cell(DataTable table, int row, int column, Position step) {
        return new Node.Scalar(Objects.requireNonNullElse(table.cell(row, column), ""), position(row, step));
    }

    private static Position position(int row, Position step) {
        return new Position(step.file(), step.line() + 1 + row);
    }
}
