package fmm.report;

import fmm.input.grammar.Dates;
import fmm.numerics.Figures;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes one table of a workbook cell by cell. Rows that a sheet has no room for go on a further one. */
final class SheetWriter {
    private static final int ROWS_IN_A_SHEET = 1_000_000;
    private static final int LONGEST_TEXT = 16_000;
    private static final Set<String> WIDE = Set.of("what", "detail", "likely cause", "terms", "finding");

    /** A spreadsheet would turn this into the character that it names. */
    private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private final WorkbookWriter workbook;
    private final String name;
    private final List<String> header;
    private final StringBuilder xml = new StringBuilder();
    private int sheets;

    /** From 1, which is the header. */
    private int row;

    private int column;

    SheetWriter(WorkbookWriter workbook, String name, List<String> header) {
        this.workbook = workbook;
        this.name = name;
        this.header = header;
        open();
    }

    private String sheetName() {
        return sheets == 1 ? name : name + " " + sheets;
    }

    private void open() {
        sheets++;
        int rows = workbook.startSheet(sheetName());
        xml.append("<worksheet xmlns=\"" + WorkbookWriter.NAMESPACE + "\">")
                .append("<dimension ref=\"A1:%s%s\"/>".formatted(letters(header.size() - 1), rows))
                .append("<sheetViews><sheetView workbookViewId=\"0\">")
                .append("<pane ySplit=\"1\" topLeftCell=\"A2\" activePane=\"bottomLeft\" state=\"frozen\"/>")
                .append("</sheetView></sheetViews><cols>");
        for (int i = 0; i < header.size(); i++) {
            xml.append("<col min=\"%s\" max=\"%s\" width=\"%s\" customWidth=\"1\"/>"
                    .formatted(i + 1, i + 1, WIDE.contains(header.get(i)) ? 60 : 18));
        }
        xml.append("</cols><sheetData><row r=\"1\">");
        row = 1;
        column = 0;
        header.forEach(heading -> text(heading, WorkbookWriter.BOLD));
    }

    private static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    SheetWriter row() {
        if (row > ROWS_IN_A_SHEET) {
            finish();
            open();
        }
        send();
        xml.append("</row><row r=\"").append(++row).append("\">");
        column = 0;
        return this;
    }

    SheetWriter text(String text) {
        return text(text, 0);
    }

    private SheetWriter text(String text, int style) {
        if (!text.isEmpty() && !workbook.isCounting()) {
            String line = Figures.shortened(text, LONGEST_TEXT);
            startCell(style).append(" t=\"inlineStr\"><is><t xml:space=\"preserve\">");
            XmlText.escape(line.contains("_x") ? ESCAPE.matcher(line).replaceAll("_x005F_") : line, xml);
            xml.append("</t></is></c>");
        }
        column++;
        return this;
    }

    SheetWriter number(@Nullable Double value, String format) {
        if (value == null || workbook.isCounting()) {
            return text("");
        }
        return Double.isFinite(value) ? value(CsvCells.number(value), format) : text(value.toString());
    }

    SheetWriter date(LocalDate date) {
        return value(String.valueOf(ChronoUnit.DAYS.between(Dates.SERIAL_ORIGIN, date)), "yyyy-mm-dd");
    }

    private SheetWriter value(String digits, String format) {
        if (!workbook.isCounting()) {
            startCell(format.equals("General") ? 0 : workbook.style(format))
                    .append("><v>")
                    .append(digits)
                    .append("</v></c>");
        }
        column++;
        return this;
    }

    private StringBuilder startCell(int style) {
        xml.append("<c r=\"").append(letters(column)).append(row).append('"');
        return style == 0 ? xml : xml.append(" s=\"").append(style).append('"');
    }

    private void send() {
        workbook.append(xml);
        xml.setLength(0);
    }

    void finish() {
        xml.append("</row></sheetData></worksheet>");
        send();
        workbook.endSheet(sheetName(), row);
    }
}
