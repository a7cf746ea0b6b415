package fmm.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * The package of an {@code .xlsx} file. A sheet must state its size before its rows, and readers that stream trust it.
 * Libraries that stream leave it at {@code A1}, so here the sheets are filled twice: to count, and then to write.
 */
final class WorkbookWriter {
    private static final String PROLOGUE = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
    static final String NAMESPACE = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    static final int BOLD = 1;

    private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    private static final int FIRST_OWN_FORMAT = 164;

    /** Of every part, so that equal runs give equal files. */
    private static final LocalDateTime WRITTEN = LocalDateTime.of(2000, 1, 1, 0, 0);

    /** By sheet, with the header. */
    private final Map<String, Integer> rows = new LinkedHashMap<>();

    private final List<String> formats = new ArrayList<>();
    private @Nullable ZipOutputStream zip;
    private Writer text = Writer.nullWriter();
    private int sheets;

    private WorkbookWriter() {}

    /** @param filling must write the same rows each time that it is called */
    static void write(OutputStream out, Consumer<WorkbookWriter> filling) throws IOException {
        WorkbookWriter workbook = new WorkbookWriter();
        filling.accept(workbook);
        ZipOutputStream zip = new ZipOutputStream(out);
        zip.setLevel(Deflater.BEST_SPEED);
        workbook.zip = zip;
        workbook.text = new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8));
        workbook.sheets = 0;
        workbook.writeContents();
        filling.accept(workbook);
        workbook.writeStyles();
        workbook.text.flush();
        zip.finish();
    }

    boolean isCounting() {
        return zip == null;
    }

    /** Returns how many rows it will have, once they have been counted. */
    int startSheet(String name) {
        start("xl/worksheets/sheet" + ++sheets + ".xml");
        return rows.getOrDefault(name, 0);
    }

    void endSheet(String name, int count) {
        rows.put(name, count);
    }

    /** The style of numbers in this format. */
    int style(String format) {
        if (!formats.contains(format)) {
            formats.add(format);
        }
        return BOLD + 1 + formats.indexOf(format);
    }

    void append(CharSequence xml) {
        try {
            text.append(xml);
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
    }

    private void start(String part) {
        if (zip != null) {
            try {
                text.flush();
                ZipEntry entry = new ZipEntry(part);
                entry.setTimeLocal(WRITTEN);
                zip.putNextEntry(entry);
            } catch (IOException unwritable) {
                throw new UncheckedIOException(unwritable);
            }
            append(PROLOGUE);
        }
    }

    private void writeContents() {
        List<String> names = List.copyOf(rows.keySet());
        start("[Content_Types].xml");
        append("<Types xmlns=\"" + PACKAGE + "content-types\">"
                + "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                + "<Default Extension=\"xml\" ContentType=\"application/xml\"/>"
                + type("workbook", "sheet.main")
                + type("styles", "styles")
                + each(names.size(), i -> type("worksheets/sheet" + (i + 1), "worksheet"))
                + "</Types>");
        start("_rels/.rels");
        append(relations(relation(0, "officeDocument", "xl/workbook")));
        start("xl/workbook.xml");
        append("<workbook xmlns=\"" + NAMESPACE + "\" xmlns:r=\"" + RELATIONS + "\">"
                + "<bookViews><workbookView activeTab=\"0\"/></bookViews><sheets>"
                + each(
                        names.size(),
                        i -> "<sheet name=\"%s\" sheetId=\"%s\" r:id=\"rId%s\"/>".formatted(names.get(i), i + 1, i + 1))
                + "</sheets></workbook>");
        start("xl/_rels/workbook.xml.rels");
        append(relations(each(names.size(), i -> relation(i, "worksheet", "worksheets/sheet" + (i + 1)))
                + relation(names.size(), "styles", "styles")));
    }

    private void writeStyles() {
        String font = "<font>%s<sz val=\"11\"/><name val=\"Calibri\"/></font>";
        String style =
                "<xf numFmtId=\"%s\" fontId=\"%s\" fillId=\"0\" borderId=\"0\" xfId=\"0\" applyNumberFormat=\"1\" applyFont=\"1\"/>";
        start("xl/styles.xml");
        append(
                "<styleSheet xmlns=\"" + NAMESPACE + "\"><numFmts count=\"" + formats.size() + "\">"
                        + each(
                                formats.size(),
                                i -> "<numFmt numFmtId=\"%s\" formatCode=\"%s\"/>"
                                        .formatted(FIRST_OWN_FORMAT + i, formats.get(i)))
                        + "</numFmts><fonts count=\"2\">" + font.formatted("") + font.formatted("<b/>") + "</fonts>"
                        + "<fills count=\"2\"><fill><patternFill patternType=\"none\"/></fill><fill><patternFill patternType=\"gray125\"/></fill></fills>"
                        + "<borders count=\"1\"><border><left/><right/><top/><bottom/><diagonal/></border></borders>"
                        + "<cellStyleXfs count=\"1\"><xf numFmtId=\"0\" fontId=\"0\" fillId=\"0\" borderId=\"0\"/></cellStyleXfs>"
                        + "<cellXfs count=\"" + (formats.size() + 2) + "\">" + style.formatted(0, 0)
                        + style.formatted(0, 1)
                        + each(formats.size(), i -> style.formatted(FIRST_OWN_FORMAT + i, 0))
                        + "</cellXfs><cellStyles count=\"1\"><cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/></cellStyles></styleSheet>");
    }

    private static String type(String part, String kind) {
        return "<Override PartName=\"/xl/" + part + ".xml\" ContentType=\"" + TYPE + kind + "+xml\"/>";
    }

    private static String relations(String all) {
        return "<Relationships xmlns=\"" + PACKAGE + "relationships\">" + all + "</Relationships>";
    }

    private static String relation(int place, String kind, String part) {
        return "<Relationship Id=\"rId%s\" Type=\"%s/%s\" Target=\"%s.xml\"/>"
                .formatted(place + 1, RELATIONS, kind, part);
    }

    private static String each(int count, IntFunction<String> element) {
        return IntStream.range(0, count).mapToObj(element).collect(Collectors.joining());
    }
}
