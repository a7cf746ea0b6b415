package fmm.input.xlsx;

import fmm.input.xml.XmlCursor;
import fmm.numerics.Figures;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Turns the tags of one sheet into rows of text. */
final class SheetReader {
    private static final int MOST_COLUMNS = 16_384;

    private final Workbook workbook;
    private final Consumer<Workbook.Line> rows;
    private final Workbook.RichText inline;
    private final List<Workbook.Range> merged = new ArrayList<>();
    private final List<String> cells = new ArrayList<>();
    private final Map<Integer, String> faults = new HashMap<>();

    /** Those that reach this row. Only the first cell of each says that it is a formula. */
    private final List<Workbook.Range> arrays = new ArrayList<>();

    private final BitSet written = new BitSet();
    private boolean inData;
    private int row;
    private boolean hidden;
    private int column;
    private String type = "";
    private NumberFormat format = NumberFormat.GENERAL;
    private boolean formula;
    private @Nullable String value;

    SheetReader(Workbook workbook, Consumer<Workbook.Line> rows) {
        this.workbook = workbook;
        this.rows = rows;
        inline = workbook.new RichText();
    }

    List<Workbook.Range> merged() {
        return merged;
    }

    void see(XmlCursor xml) {
        if (xml.name().equals("sheetData")) {
            inData = xml.isStart();
        } else if (xml.starts("mergeCell")) {
            workbook.parts.addWithinLimit(merged, range(xml.attribute("ref")));
        } else if (inData && xml.isStart()) {
            start(xml);
        } else if (inData) {
            end(xml);
        }
    }

    private static Workbook.Range range(String written) {
        String[] ends = written.split(":", -1);
        return new Workbook.Range(CellAddress.parse(ends[0]), CellAddress.parse(ends[ends.length - 1]));
    }

    private void start(XmlCursor xml) {
        switch (xml.name()) {
            case "row" -> {
                row = after(row, xml.attribute("r"), Integer::parseInt);
                hidden = Workbook.isTrue(xml.attribute("hidden"));
                column = -1;
                arrays.removeIf(array -> array.last().row() < row);
            }
            case "c" -> {
                column = after(
                        column,
                        xml.attribute("r"),
                        address -> CellAddress.parse(address).column());
                type = xml.attribute("t");
                format = workbook.style(Integer.parseInt("0" + xml.attribute("s")));
                formula = arrays.stream().anyMatch(array -> array.spans(column));
                value = null;
            }
            case "f" -> {
                formula = true;
                if (xml.attribute("t").matches("array|dataTable")) {
                    workbook.parts.addWithinLimit(arrays, range(xml.attribute("ref")));
                }
            }
            default -> inline.see(xml);
        }
    }

    /** A row or a cell that does not say where it is follows the last. */
    private int after(int last, String stated, ToIntFunction<String> place) {
        int next = stated.isEmpty() ? last + 1 : place.applyAsInt(stated);
        if (next <= last) {
            throw workbook.parts.damaged("its cells are out of order");
        }
        return next;
    }

    private void end(XmlCursor xml) {
        switch (xml.name()) {
            case "v" -> value = xml.textBefore().strip();
            case "is" -> value = inline.take();
            case "c" -> put(text());
            case "row" -> {
                markLeftOut();
                if (!cells.isEmpty()) {
                    rows.accept(new Workbook.Line(row, hidden, List.copyOf(cells), Map.copyOf(faults)));
                }
                cells.clear();
                faults.clear();
            }
            default -> inline.see(xml);
        }
    }

    /** A program that does not calculate may write an array formula's first cell alone. */
    private void markLeftOut() {
        for (Workbook.Range array : cells.isEmpty() ? List.<Workbook.Range>of() : arrays) {
            for (column = array.first().column();
                    column <= Math.min(array.last().column(), MOST_COLUMNS - 1);
                    column++) {
                if (!written.get(column)) {
                    cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
                    cells.set(column, fault("=", "is a formula without a value"));
                }
            }
        }
        written.clear();
    }

    private void put(String text) {
        if (column >= MOST_COLUMNS || column < cells.size()) {
            throw workbook.parts.damaged("a cell lies outside its row");
        }
        written.set(column);
        if (!text.isEmpty()) {
            cells.addAll(Collections.nCopies(column - cells.size(), ""));
            cells.add(text);
        }
    }

    private String text() {
        String given = Objects.requireNonNullElse(value, "");
        if (formula && lacksResult()) {
            return fault("=", "is a formula without a value");
        }
        if (given.isEmpty()) {
            return "";
        }
        return switch (type) {
            case "", "n" -> number(new BigDecimal(given).doubleValue());
            case "s" -> workbook.text(Integer.parseInt(given));
            case "inlineStr" -> given;
            case "str" -> Workbook.plain(given);
            case "b" -> String.valueOf(Workbook.isTrue(given));
            case "d" -> isoDate(given);
            case "e" -> fault(given, "holds the error " + Figures.shortened(given, 20));
            default -> throw workbook.parts.damaged("a cell has an unknown type");
        };
    }

    /** Programs that cannot calculate leave the value out, or write a zero and ask for all to be calculated on opening. */
    private boolean lacksResult() {
        boolean isText = type.equals("str") || type.equals("inlineStr");
        return value == null || (value.isEmpty() && !isText) || (workbook.isUncalculated() && value.equals("0"));
    }

    private String number(double number) {
        return Double.isFinite(number)
                ? format.text(number, workbook.epoch())
                : fault("#NUM!", "holds no finite number");
    }

    private String isoDate(String text) {
        try {
            return format.date(LocalDateTime.parse(text.replaceFirst("Z$", "")));
        } catch (DateTimeException withoutTime) {
            return text;
        }
    }

    private String fault(String text, String reason) {
        faults.put(column, "cell " + new CellAddress(row, column) + " " + reason);
        return text;
    }
}
