package fmm.input.xlsx;

import fmm.input.document.Encodings;
import fmm.input.document.Sources;
import fmm.input.grammar.Dates;
import fmm.input.xml.XmlCursor;
import fmm.numerics.Figures;
import fmm.scenario.InputException;
import fmm.scenario.Position;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An {@code .xlsx} workbook. It is read with StAX, as fastexcel's reader gives no merged ranges and cannot tell a formula
 * without a value from one whose value is an empty text.
 */
public final class Workbook {
    private static final String SAVE_AGAIN =
            "Save it as an Excel workbook (.xlsx) without a password, or as 'CSV UTF-8'.";
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** @param part where the archive has it */
    public record Sheet(String name, boolean hidden, String part) {}

    /**
     * A row with something in it.
     *
     * @param faults by column, why a cell has no value that could be used
     */
    public record Line(int number, boolean hidden, List<String> cells, Map<Integer, String> faults) {}

    /** A rectangle of cells. Merged ones show as one, whose value is the first one's. */
    public record Range(CellAddress first, CellAddress last) {
        boolean spans(int column) {
            return first.column() <= column && column <= last.column();
        }
    }

    final Parts parts;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> texts = new ArrayList<>();
    private final List<NumberFormat> styles = new ArrayList<>();
    private boolean countsFrom1904;
    private boolean uncalculated;
    private long characters;

    public Workbook(byte[] bytes, Path file) {
        if (Encodings.isOldSpreadsheet(bytes)) {
            throw new InputException(
                    new Position(file, 1), "this workbook is in the old .xls format, or has a password", SAVE_AGAIN);
        }
        parts = new Parts(bytes, file);
        String main = (parts.has("_rels/.rels") ? parts.linksOf("") : List.<Parts.Link>of())
                .stream()
                        .filter(link -> link.type().equals("officeDocument")
                                && link.target().matches("(?i)xl/.*\\.xml"))
                        .map(Parts.Link::target)
                        .findFirst()
                        .orElseThrow(() -> new InputException(
                                new Position(file, 1),
                                "this is an archive or a spreadsheet, but not an .xlsx workbook",
                                SAVE_AGAIN));
        Map<String, String> worksheets = new HashMap<>();
        for (Parts.Link link : parts.linksOf(main)) {
            switch (link.type()) {
                case "worksheet" -> worksheets.put(link.id(), link.target());
                case "sharedStrings" -> readTexts(link.target());
                case "styles" -> readStyles(link.target());
                default -> {}
            }
        }
        parts.walk(main, xml -> {
            countsFrom1904 |= xml.starts("workbookPr") && isTrue(xml.attribute("date1904"));
            uncalculated |= xml.starts("calcPr") && isTrue(xml.attribute("fullCalcOnLoad"));
            String part = xml.starts("sheet") ? worksheets.remove(xml.attribute("id")) : null;
            if (part != null) {
                sheets.add(new Sheet(
                        Encodings.plain(xml.attribute("name")),
                        xml.attribute("state").endsWith("idden"),
                        part));
            }
        });
        if (sheets.isEmpty()) {
            throw parts.damaged("it has no sheet");
        }
    }

    static boolean isTrue(String flag) {
        return flag.equals("1") || flag.equals("true");
    }

    private void readTexts(String part) {
        RichText text = new RichText();
        parts.walk(part, xml -> {
            text.see(xml);
            if (!xml.isStart() && xml.name().equals("si")) {
                parts.addWithinLimit(texts, counted(text.take()));
            }
        });
    }

    /** Gathers a text's runs, without the guides to their pronunciation. */
    final class RichText {
        private final StringBuilder runs = new StringBuilder();
        private boolean phonetic;

        void see(XmlCursor xml) {
            if (xml.name().equals("rPh")) {
                phonetic = xml.isStart();
            } else if (!phonetic && !xml.isStart() && xml.name().equals("t")) {
                runs.append(xml.textBefore());
                if (runs.length() > Short.MAX_VALUE * Byte.SIZE) {
                    throw parts.damaged("a cell is longer than any can be");
                }
            }
        }

        String take() {
            String text = plain(runs.toString());
            runs.setLength(0);
            return text;
        }
    }

    /** A line break in a cell only wraps it. */
    static String plain(String text) {
        String unescaped = text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))))
                : text;
        return Encodings.plain(unescaped).replace('\n', ' ').strip();
    }

    private String counted(String text) {
        characters += text.length();
        if (characters > Sources.LARGEST_FILE) {
            throw parts.tooLarge("has more than " + (Sources.LARGEST_FILE >> 20) + " MB of text");
        }
        return text;
    }

    private void readStyles(String part) {
        Map<Integer, NumberFormat> formats = new HashMap<>();
        Set<String> open = new HashSet<>();
        parts.walk(part, xml -> {
            if (xml.name().equals("numFmts") || xml.name().equals("cellXfs")) {
                if (!open.remove(xml.name())) {
                    open.add(xml.name());
                }
            } else if (xml.starts("numFmt") && open.contains("numFmts")) {
                formats.put(formatId(xml), NumberFormat.of(Figures.shortened(xml.attribute("formatCode"), 255)));
            } else if (xml.starts("xf") && open.contains("cellXfs")) {
                parts.addWithinLimit(styles, formats.computeIfAbsent(formatId(xml), NumberFormat::builtIn));
            }
        });
    }

    private static int formatId(XmlCursor xml) {
        return Short.parseShort("0" + xml.attribute("numFmtId"));
    }

    public List<Sheet> sheets() {
        return List.copyOf(sheets);
    }

    public boolean countsDaysFrom1904() {
        return countsFrom1904;
    }

    /** Hands over the rows in order, and returns the merged ranges. */
    public List<Range> read(Sheet sheet, Consumer<Line> rows) {
        SheetReader reader = new SheetReader(this, rows);
        parts.walk(sheet.part(), reader::see);
        return reader.merged();
    }

    /** Whether the program that wrote it left the formulas for a spreadsheet to work out. */
    boolean isUncalculated() {
        return uncalculated;
    }

    String text(int index) {
        if (index < 0 || index >= texts.size()) {
            throw parts.damaged("a cell names a text that it lacks");
        }
        return texts.get(index);
    }

    NumberFormat style(int index) {
        if (index < 0 || index >= Math.max(1, styles.size())) {
            throw parts.damaged("a cell names a format that it lacks");
        }
        return styles.isEmpty() ? NumberFormat.GENERAL : styles.get(index);
    }

    LocalDate epoch() {
        return countsFrom1904 ? LocalDate.of(1904, 1, 1) : Dates.SERIAL_ORIGIN;
    }
}
