package fmm.input.xlsx;

import fmm.input.xml.XmlCursor;
import fmm.numerics.Figures;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.ArrayList;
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
    private final List<Workbook.Merged> merged = new ArrayList<>();
    private final List<String> cells = new ArrayList<>();
    private final Map<Integer, String> faults = new HashMap<>();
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

    List<Workbook.Merged> merged() {
        return merged;
    }

    void see(XmlCursor xml) {
        if (xml.name().equals("sheetData")) {
            inData = xml.isStart();
        } else if (xml.starts("mergeCell")) {
            String[] ends = xml.attribute("ref").split(":", -1);
            workbook.parts.addWithinLimit(
                    merged, new Workbook.Merged(CellAddress.parse(ends[0]), CellAddress.parse(ends[ends.length - 1])));
        } else if (inData && xml.isStart()) {
            start(xml);
        } else if (inData) {
            end(xml);
        }
    }

    private void start(XmlCursor xml) {
        switch (xml.name()) {
            case "row" -> {
                row = after(row, xml.attribute("r"), Integer::parseInt);
                hidden = Workbook.isTrue(xml.attribute("hidden"));
                column = -1;
            }
            case "c" -> {
                column = after(
                        column,
                        xml.attribute("r"),
                        address -> CellAddress.parse(address).column());
                type = xml.attribute("t");
                format = workbook.style(Integer.parseInt("0" + xml.attribute("s")));
                formula = false;
                value = null;
            }
            case "f" -> formula = true;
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
                if (!cells.isEmpty()) {
                    rows.accept(new Workbook.Line(row, hidden, List.copyOf(cells), Map.copyOf(faults)));
                }
                cells.clear();
                faults.clear();
            }
            default -> inline.see(xml);
        }
    }

    private void put(String text) {
        if (column >= MOST_COLUMNS || column < cells.size()) {
            throw workbook.parts.damaged("a cell lies outside its row");
        }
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
            case "inlineStr", "str" -> Workbook.plain(given);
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
