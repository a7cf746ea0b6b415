package fmm.input.table;

import fmm.input.document.Sources;
import fmm.numerics.Figures;
import fmm.scenario.InputException;
import fmm.scenario.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Collects a table's rows within the limits on input. Most cells of a large table repeat others, and are held once. */
final class RowStore {
    private static final int MOST_ROWS = 500_000;
    private static final int MOST_CELLS = 10_000_000;
    private static final int MOST_VALUES = 2_000_000;
    private static final int MOST_SHARED = 200_000;

    private final List<Row> rows = new ArrayList<>();
    private final Map<String, String> shared = new HashMap<>();
    private long cells;
    private int values;
    private long characters;

    /** An empty row is dropped. */
    void add(Row row) {
        if (row.width() == 0) {
            return;
        }
        rows.add(row.with(row.cells().stream().map(this::share).toList()));
        count(row.cells().size(), row.position());
    }

    /** Of further cells. */
    void count(long more, Position position) {
        cells += more;
        if (rows.size() > MOST_ROWS
                || cells > MOST_CELLS
                || values > MOST_VALUES
                || characters > Sources.LARGEST_FILE) {
            throw new InputException(
                    position,
                    "by here the table has more than %s, %s, %s or %s MB of text"
                            .formatted(
                                    Figures.count(MOST_ROWS, "row"),
                                    Figures.count(MOST_CELLS, "cell"),
                                    Figures.count(MOST_VALUES, "different value"),
                                    Sources.LARGEST_FILE >> 20),
                    "Export only what the scenario needs.");
        }
    }

    private String share(String cell) {
        String known = shared.get(cell);
        if (known != null) {
            return known;
        }
        values++;
        characters += cell.length();
        if (shared.size() < MOST_SHARED) {
            shared.put(cell, cell);
        }
        return cell;
    }

    List<Row> rows() {
        return rows;
    }
}
