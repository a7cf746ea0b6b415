package fmm.input.table;

import fmm.scenario.InputException;
import fmm.scenario.Position;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * A text's rows under one separator, without the empty ones.
 *
 * @param unclosed where it stopped being CSV, if it did
 */
record CsvRows(List<Row> rows, @Nullable Position unclosed) {
    /** In order of trust: a file with semicolons is full of decimal commas. */
    private static final String SEPARATORS = "\t;,| ";

    private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?\n", Pattern.CASE_INSENSITIVE);

    /** Only files without a header are ever separated by spaces, and a title would pass for a header. */
    static int[] separators(String text, boolean headed) {
        Matcher declared = DECLARED.matcher(text);
        return (declared.lookingAt() ? declared.group(1) : SEPARATORS)
                .chars()
                .filter(separator -> separator != '"' && text.indexOf(separator) >= 0 && !(headed && separator == ' '))
                .toArray();
    }

    static CsvRows split(String text, char separator, Path file) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        RowStore store = new RowStore();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                store.add(new Row(
                        new Position(file, line),
                        record.stream().map(String::strip).toList()));
                line = (int) parser.getCurrentLineNumber() + 1;
            }
            return new CsvRows(store.rows(), null);
        } catch (IOException | UncheckedIOException unclosed) {
            return new CsvRows(store.rows(), new Position(file, line));
        }
    }

    void requireWhole() {
        if (unclosed != null) {
            throw new InputException(
                    unclosed,
                    "a quotation mark in this row is never closed",
                    "Close it, or double it if it is part of the text.");
        }
    }
}
