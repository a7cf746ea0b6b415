package fmm.input;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes workbooks part by part, for what a library's writer would never produce. */
final class Workbooks {
    /** Styles 1 to 6, in this order. */
    private static final List<String> FORMATS = List.of(
            "dd/mm/yyyy",
            "0.00%",
            "0&quot;M&quot;",
            "0.0\\ &quot;bp&quot;",
            "#,##0,,&quot;m&quot;",
            "[Red]#,##0.00\\ &quot;USD&quot;;(0)");

    private static final String TYPES = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private Workbooks() {}

    /** A row from column B on. A cell is a text, or else its attributes and content, as in {@code @ s="1"><v>3</v>}. */
    static String row(int number, String... cells) {
        return IntStream.range(0, cells.length)
                .filter(i -> !cells[i].isEmpty())
                .mapToObj(i -> "<c r=\"%s%s\"%s</c>"
                        .formatted(
                                (char) ('B' + i),
                                number,
                                cells[i].startsWith("@")
                                        ? cells[i].substring(1)
                                        : " t=\"inlineStr\"><is><t>" + cells[i] + "</t></is>"))
                .collect(Collectors.joining("", "<row r=\"" + number + "\">", "</row>"));
    }

    static String number(int style, Object value) {
        return "@ s=\"" + style + "\"><v>" + value + "</v>";
    }

    static String sheet(String rows, String... merged) {
        return "<worksheet><sheetData>" + rows + "</sheetData>"
                + Stream.of(merged)
                        .map(range -> "<mergeCell ref=\"" + range + "\"/>")
                        .collect(Collectors.joining())
                + "</worksheet>";
    }

    /**
     * @param settings of the workbook, such as its epoch
     * @param sheets are called S1, S2 and so on
     */
    static Map<String, String> parts(String settings, String... sheets) {
        Map<String, String> parts = new TreeMap<>();
        StringBuilder links =
                new StringBuilder(link("styles", "styles.xml") + link("sharedStrings", "/xl/strings.xml"));
        StringBuilder names = new StringBuilder();
        for (int i = 1; i <= sheets.length; i++) {
            parts.put("xl/s" + i + ".xml", sheets[i - 1]);
            links.append(link("worksheet", "s" + i + ".xml"));
            names.append("<sheet name=\"S%s\" r:id=\"s%1$s.xml\"/>".formatted(i));
        }
        parts.put("_rels/.rels", "<Relationships>" + link("officeDocument", "xl/workbook.xml") + "</Relationships>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r=\"%s\">%s<sheets>%s</sheets></workbook>".formatted(TYPES, settings, names));
        parts.put("xl/strings.xml", "\uFEFF<sst><si><r><t>sw</t></r><r><t>ap</t></r><rPh><t>x</t></rPh></si></sst>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><numFmts>%s</numFmts><cellXfs><xf numFmtId=\"0\"/>%s</cellXfs></styleSheet>"
                        .formatted(
                                forEachFormat(i -> "<numFmt numFmtId=\"%s\" formatCode=\"%s\"/>"
                                        .formatted(170 + i, FORMATS.get(i))),
                                forEachFormat(i -> "<xf numFmtId=\"" + (170 + i) + "\"/>")));
        return parts;
    }

    private static String forEachFormat(IntFunction<String> element) {
        return IntStream.range(0, FORMATS.size()).mapToObj(element).collect(Collectors.joining());
    }

    private static String link(String type, String target) {
        return "<Relationship Id=\"%s\" Type=\"%s/%s\" Target=\"%1$s\"/>".formatted(target, TYPES, type);
    }

    static void write(Path file, Map<String, String> parts) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
    }
}
