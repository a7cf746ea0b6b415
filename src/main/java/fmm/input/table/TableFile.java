package fmm.input.table;

import fmm.input.document.Field;
import fmm.input.document.Sources;
import fmm.input.document.Suggestions;
import fmm.input.grammar.Dates;
import fmm.input.grammar.DecimalMark;
import fmm.numerics.Figures;
import fmm.scenario.InputException;
import fmm.scenario.Position;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * A CSV file that a scenario names, with what the scenario says of how it is written.
 *
 * @param name the key that holds its path
 * @param notes hears what had to be assumed
 * @param columns by key, the headings that the scenario says stand for it
 */
public record TableFile(
        Sources sources,
        Field name,
        @Nullable DecimalMark decimal,
        Dates.@Nullable Order order,
        Consumer<String> notes,
        Map<String, Field> columns) {

    /** In order of trust: a file with semicolons is full of decimal commas. */
    private static final String SEPARATORS = "\t;,| ";

    private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?\n", Pattern.CASE_INSENSITIVE);

    /** A table's header comes within this many rows, so that a wrong separator is soon given up. */
    private static final int MOST_TITLE_ROWS = 10_000;

    private static final int MOST_CELLS = 2_000_000;
    private static final int MOST_ROWS = 500_000;

    /** Recognises where a table begins. */
    public interface Start {
        boolean at(Row row, Row next);
    }

    public String fileName() {
        return String.valueOf(name.path().getFileName());
    }

    public InputException refuse(String cause, String remedy) {
        return new InputException(new Position(name.path(), 1), cause, remedy);
    }

    /**
     * Tries each separator, and takes the first under which the table is found. Rows above it are titles, and empty
     * rows and comments are dropped.
     *
     * @param headed whether the row that it starts at is a header, and not data
     */
    public Optional<Table> find(Start start, boolean headed) {
        String text = sources.text(name.path(), name.position());
        if (text.isBlank()) {
            throw refuse("the file is empty", "Export it again.");
        }
        Matcher declared = DECLARED.matcher(text);
        for (char separator : (declared.lookingAt() ? declared.group(1) : SEPARATORS).toCharArray()) {
            // Only files without a header are ever separated by spaces, and a title would pass for a header.
            boolean plausible = separator != '"' && text.indexOf(separator) >= 0 && !(headed && separator == ' ');
            Optional<Table> table = plausible ? find(text, separator, start, headed) : Optional.empty();
            if (table.isPresent()) {
                return table;
            }
        }
        return Optional.empty();
    }

    private Optional<Table> find(String text, char separator, Start start, boolean headed) {
        List<Row> rows = new ArrayList<>();
        Optional<Position> broken = split(text, separator, rows);
        OptionalInt first = first(rows, start);
        if (first.isPresent() && !headed) {
            rows.replaceAll(row -> Titles.splitIfData(row, loose -> start.at(loose, loose)));
            first = first(rows, start);
        }
        if (first.isEmpty()) {
            return Optional.empty();
        }
        if (broken.isPresent()) {
            throw new InputException(
                    broken.get(),
                    "a quotation mark in this row is never closed",
                    "Close it, or double it if it is part of the text.");
        }
        Row top = renamed(rows.get(first.getAsInt()));
        List<Row> data = rows.subList(first.getAsInt() + (headed ? 1 : 0), rows.size()).stream()
                .filter(row -> row.width() > 1 || !row.cell(0).startsWith("#"))
                .toList();
        if (data.isEmpty()) {
            throw new InputException(top.position(), "there are no rows under the header", "Export the file again.");
        }
        columns.forEach((key, heading) -> {
            if (!top.names(List.of(Headings.name(key)))) {
                throw heading.refuseText(
                        "but " + fileName() + " has no such column", Suggestions.among(heading.text(), top.cells()));
            }
        });
        Titles titles = new Titles(List.copyOf(rows.subList(0, first.getAsInt())));
        titles.accountFor(this, data.get(0));
        return Optional.of(
                new Table(this, titles, headed ? top : new Row(top.position(), List.of()), data, separator == ','));
    }

    private OptionalInt first(List<Row> rows, Start start) {
        return IntStream.range(0, Math.min(MOST_TITLE_ROWS, rows.size()))
                .filter(i -> start.at(
                        renamed(rows.get(i)),
                        i + 1 < rows.size()
                                ? rows.get(i + 1)
                                : new Row(rows.get(i).position(), List.of())))
                .findFirst();
    }

    /** As a header, with the scenario's keys for its headings. A column that had such a name loses it; a unit in brackets stays. */
    private Row renamed(Row row) {
        return columns.isEmpty()
                ? row
                : new Row(
                        row.position(), row.cells().stream().map(this::renamed).toList());
    }

    private String renamed(String cell) {
        for (Map.Entry<String, Field> column : columns.entrySet()) {
            if (Headings.means(column.getValue().text(), cell)) {
                String unit = Headings.qualifier(cell).isEmpty() && cell.contains("%") ? "%" : Headings.qualifier(cell);
                return column.getKey() + (unit.isEmpty() ? "" : " (" + unit + ")");
            }
        }
        return columns.keySet().stream().anyMatch(key -> Headings.name(key).equals(Headings.name(cell))) ? "" : cell;
    }

    /** Adds the rows that are not empty, and returns where the text stopped being CSV, if it did. */
    private Optional<Position> split(String text, char separator, List<Row> rows) {
        Path file = name.path();
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        int line = 1;
        int cells = 0;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                Row row = new Row(
                        new Position(file, line),
                        record.stream().map(String::strip).toList());
                if (row.width() > 0) {
                    rows.add(row);
                    cells += record.size();
                }
                if (cells > MOST_CELLS || rows.size() > MOST_ROWS) {
                    throw new InputException(
                            row.position(),
                            "by here the file has more than %s or %s"
                                    .formatted(Figures.count(MOST_ROWS, "row"), Figures.count(MOST_CELLS, "cell")),
                            "Export only what the scenario needs.");
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
            return Optional.empty();
        } catch (IOException | UncheckedIOException unclosed) {
            return Optional.of(new Position(file, line));
        }
    }
}
