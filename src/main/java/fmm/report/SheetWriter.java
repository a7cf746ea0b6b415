package fmm.report;

import fmm.input.grammar.Dates;
import fmm.numerics.Figures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes one table of a workbook cell by cell. Rows that a sheet has no room for go on a further one. */
final class SheetWriter {
    private static final int ROWS_IN_A_SHEET = 1_000_000;
    private static final int ROWS_HELD = 1000;
    private static final int LONGEST_TEXT = 16_000;
    private static final Set<String> WIDE = Set.of("what", "detail", "likely cause", "terms", "finding");

    /** A spreadsheet would turn this into the character that it names. */
    private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private final Workbook workbook;
    private final String name;
    private final List<String> header;

    /** A format, from a row on. Setting it cell by cell takes as long as all the rest. */
    private record Run(int firstRow, String format) {}

    private final Map<Integer, Run> runs = new HashMap<>();
    private Worksheet sheet;
    private int sheets;
    private int row;
    private int column;

    SheetWriter(Workbook workbook, String name, List<String> header) {
        this.workbook = workbook;
        this.name = name;
        this.header = header;
        sheet = open();
    }

    private Worksheet open() {
        Worksheet opened = workbook.newWorksheet(++sheets == 1 ? name : name + " " + sheets);
        for (int i = 0; i < header.size(); i++) {
            opened.inlineString(0, i, plain(header.get(i)));
            opened.style(0, i).bold().set();
            opened.width(i, WIDE.contains(header.get(i)) ? 60 : 18);
        }
        opened.freezePane(0, 1);
        row = 0;
        return opened;
    }

    SheetWriter row() {
        if (row == ROWS_IN_A_SHEET) {
            finish();
            sheet = open();
        } else if (row > 0 && row % ROWS_HELD == 0) {
            try {
                endRuns();
                sheet.flush();
            } catch (IOException unwritable) {
                throw new UncheckedIOException(unwritable);
            }
        }
        row++;
        column = 0;
        return this;
    }

    private static String plain(String text) {
        String line = Figures.shortened(text, LONGEST_TEXT);
        return line.contains("_x") ? ESCAPE.matcher(line).replaceAll("_x005F_") : line;
    }

    SheetWriter text(String text) {
        if (!text.isEmpty()) {
            sheet.inlineString(row, column, plain(text));
        }
        column++;
        return this;
    }

    SheetWriter number(@Nullable Double value, String format) {
        if (value != null) {
            sheet.value(row, column, value);
            format(format);
        }
        column++;
        return this;
    }

    SheetWriter date(LocalDate date) {
        sheet.value(row, column, ChronoUnit.DAYS.between(Dates.SERIAL_ORIGIN, date));
        format("yyyy-mm-dd");
        column++;
        return this;
    }

    private void format(String format) {
        Run run = runs.get(column);
        if (run == null || !run.format().equals(format)) {
            if (run != null) {
                apply(run, column, row - 1);
            }
            runs.put(column, new Run(row, format));
        }
    }

    private void endRuns() {
        new TreeMap<>(runs).forEach((place, run) -> apply(run, place, row));
        runs.clear();
    }

    private void apply(Run run, int place, int lastRow) {
        if (!run.format().equals("General")) {
            sheet.range(run.firstRow(), place, lastRow, place)
                    .style()
                    .format(run.format())
                    .set();
        }
    }

    void finish() {
        try {
            endRuns();
            sheet.finish();
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
    }
}
