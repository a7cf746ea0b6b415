package fmm.input.table;

import fmm.input.grammar.Dates;
import fmm.input.xlsx.Workbook;
import fmm.scenario.InputException;
import fmm.scenario.Position;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A sheet's rows as they are seen: without the empty margin, and with merged cells written out.
 *
 * @param hidden how many of them are
 */
record SheetRows(String name, List<Row> rows, int hidden, boolean countsDaysFrom1904) {
    private static final Pattern MAY_HOLD_DATES = Pattern.compile(
            "|.*(date|start|end|expir|exercise|maturity|tenor|term|pillar|asof|time|period|years|day).*");

    private static final Pattern TYPED_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

    static SheetRows read(Workbook workbook, Workbook.Sheet sheet, Path file) {
        RowStore store = new RowStore();
        Set<Integer> hidden = new HashSet<>();
        List<Workbook.Range> merged = workbook.read(sheet, line -> {
            store.add(new Row(new Position(file, line.number(), sheet.name()), line.cells(), line.faults(), Map.of()));
            if (line.hidden()) {
                hidden.add(line.number());
            }
        });
        List<Row> rows = store.rows();
        writeOut(merged, store);
        int margin = rows.stream()
                .filter(row -> filled(row).skip(1).findAny().isPresent())
                .mapToInt(SheetRows::firstFilled)
                .min()
                .orElse(Integer.MAX_VALUE);
        rows.replaceAll(row -> movedLeft(row, Math.min(margin, firstFilled(row))));
        return new SheetRows(sheet.name(), rows, hidden.size(), workbook.countsDaysFrom1904());
    }

    SheetRows withoutErrorRows() {
        return new SheetRows(
                name,
                rows.stream()
                        .filter(row -> !filled(row).allMatch(row.faults()::containsKey))
                        .toList(),
                hidden,
                countsDaysFrom1904);
    }

    private static IntStream filled(Row row) {
        return row.columns(cell -> !cell.isEmpty());
    }

    private static int firstFilled(Row row) {
        return filled(row).findFirst().orElse(0);
    }

    /** A row that has nothing of its own, such as the lower half of a tall title, stays out. */
    private static void writeOut(List<Workbook.Range> ranges, RowStore store) {
        if (ranges.isEmpty()) {
            return;
        }
        NavigableMap<Integer, Row> byNumber = new TreeMap<>();
        store.rows().forEach(row -> byNumber.put(row.position().line(), row));
        int widest = store.rows().stream().mapToInt(Row::width).max().orElse(0);
        for (Workbook.Range range : ranges) {
            int column = range.first().column();
            int last = Math.min(range.last().column(), widest - 1);
            Row top = byNumber.get(range.first().row());
            if (top != null
                    && !top.cell(column).isEmpty()
                    && range.last().row() >= range.first().row()) {
                byNumber.subMap(range.first().row(), true, range.last().row(), true)
                        .replaceAll((number, row) -> {
                            store.count(Math.max(last, column) - column + 1L, row.position());
                            return withMerged(row, top, column, last);
                        });
            }
        }
        store.rows().clear();
        store.rows().addAll(byNumber.values());
    }

    private static Row withMerged(Row row, Row top, int column, int last) {
        List<String> cells = new ArrayList<>(row.cells());
        cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
        cells.set(column, top.cell(column));
        Map<Integer, String> covered = new HashMap<>(row.covered());
        IntStream.rangeClosed(column + 1, last).forEach(over -> covered.put(over, top.cell(column)));
        Map<Integer, String> faults = new HashMap<>(row.faults());
        String fault = top.faults().get(column);
        if (fault != null) {
            IntStream.rangeClosed(column, last).forEach(over -> faults.put(over, fault));
        }
        return new Row(row.position(), cells, Map.copyOf(faults), Map.copyOf(covered));
    }

    private static Row movedLeft(Row row, int columns) {
        return columns == 0
                ? row
                : new Row(
                        row.position(),
                        row.cells().subList(columns, row.cells().size()),
                        movedLeft(row.faults(), columns),
                        movedLeft(row.covered(), columns));
    }

    private static Map<Integer, String> movedLeft(Map<Integer, String> byColumn, int columns) {
        return byColumn.isEmpty()
                ? byColumn
                : byColumn.entrySet().stream()
                        .collect(Collectors.toMap(entry -> entry.getKey() - columns, Map.Entry::getValue));
    }

    /** Refuses what a spreadsheet may have made other dates of than were meant. */
    void requireClearDates(Row header, List<Row> data) {
        requireNoCountsOfDays(header, data);
        IntStream.range(0, Math.max(data.get(0).width(), header.width()))
                .forEach(column -> requireNoSwappedDates(column, data));
    }

    /** Pasted where the month comes first, 03/04/2025 turns into 4 March, while 13/04/2025 stays a text. */
    private static void requireNoSwappedDates(int column, List<Row> data) {
        List<Row> typed = data.stream()
                .filter(row -> TYPED_DATE.matcher(row.cell(column)).matches())
                .toList();
        if (typed.isEmpty()
                || typed.stream().anyMatch(row -> row.cell(column).substring(8).compareTo("12") > 0)
                || Dates.orderShownBy(data.stream().map(row -> row.cell(column)))
                        .isEmpty()) {
            return;
        }
        typed.stream()
                .filter(row -> !row.cell(column).endsWith(row.cell(column).substring(5, 7)))
                .findFirst()
                .ifPresent(row -> {
                    throw new InputException(
                            row.position(),
                            "the day and month of " + row.cell(column)
                                    + " may have been swapped, as later days in its column were left as text",
                            "Import the column again with its own order of day and month, or make all of it dates.");
                });
    }

    /** They are taken from 1900, which in such a workbook may be four years off. */
    private void requireNoCountsOfDays(Row header, List<Row> data) {
        for (Row row : countsDaysFrom1904 ? data : List.<Row>of()) {
            row.columns(Dates::isCountOfDays)
                    .filter(column -> MAY_HOLD_DATES
                            .matcher(Headings.name(header.cell(column)))
                            .matches())
                    .findFirst()
                    .ifPresent(column -> {
                        throw new InputException(
                                row.position(),
                                "it is ambiguous whether %s counts days from 1900, or like this workbook from 1904"
                                        .formatted(row.cell(column)),
                                "Format the cell as a date, and check what it then shows.");
                    });
        }
    }
}
