package fmm.input;

import static org.assertj.core.api.Assertions.assertThat;

import fmm.Command;
import fmm.Desk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A word that fmm does not know, put anywhere in a table of any kind, is refused or warned of, unless its place is on the list. */
class UnknownWordsTest {
    private static final int TRIES = 24;

    @TempDir
    private Path folder;

    private enum Place {
        HEADING,
        BRACKETS,
        TITLE,
        LAST_ROW,
        CELL,
        CELL_BRACKETS,
        NEW_COLUMN,
        SPARE_CELL
    }

    static Stream<Arguments> files() {
        return Stream.of("trades", "prices", "curve", "zeros", "par", "fixings", "swaptions", "caps")
                .flatMap(kind -> Stream.of(Arguments.of(kind, false), Arguments.of(kind, true)));
    }

    private static String word(Random random) {
        String word = IntStream.range(0, 3)
                .mapToObj(i -> "" + "bgjqvxz".charAt(random.nextInt(7)) + "aeiou".charAt(random.nextInt(5)))
                .collect(Collectors.joining());
        return random.nextBoolean() ? word : word.toUpperCase(Locale.ROOT);
    }

    private static void insert(String word, Place place, List<List<String>> rows, Random random) {
        int column = random.nextInt(rows.get(0).size());
        List<String> row = rows.get(1 + random.nextInt(rows.size() - 1));
        boolean before = random.nextBoolean();
        UnaryOperator<String> beside = text -> (before ? word + " " + text : text + " " + word).strip();
        switch (place) {
            case HEADING -> rows.get(0).set(column, beside.apply(rows.get(0).get(column)));
            case BRACKETS ->
                rows.get(0).set(column, rows.get(0).get(column) + (before ? " (%s)" : " [%s]").formatted(word));
            case TITLE -> rows.add(0, List.of(beside.apply("USD as of 2025-06-16")));
            case LAST_ROW -> rows.add(List.of(word));
            case CELL -> row.set(column, beside.apply(row.get(column)));
            case CELL_BRACKETS -> row.set(column, row.get(column) + " (" + word + ")");
            case NEW_COLUMN ->
                IntStream.range(0, rows.size()).forEach(i -> rows.get(i).add(i == 0 ? word : before ? "1.5" : "yes"));
            case SPARE_CELL -> row.add(word);
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void anUnknownWordNeverPassesInSilence(String kind, boolean workbook) throws IOException {
        Random random = new Random(kind.hashCode());
        Desk desk = new Desk(folder).check("{type: coverage}");
        if (kind.equals("par")) {
            desk.replace(Desk.SCENARIO, "curve.csv, holds: discount-factors", "par.csv, holds: par-rates");
        }
        String clean = desk.text(kind + ".csv");
        if (workbook) {
            desk.replace(Desk.SCENARIO, kind + ".csv", kind + ".xlsx");
        }
        save(cells(clean), kind, workbook);
        assertThat(isGreen(desk)).as("without the word").isTrue();
        List<String> silent = new ArrayList<>();
        for (int n = 0; n < TRIES; n++) {
            List<List<String>> rows = cells(clean);
            insert(word(random), Place.values()[n % Place.values().length], rows, random);
            save(rows, kind, workbook);
            if (isGreen(desk)) {
                silent.add(rows.toString());
            }
        }
        assertThat(silent).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aHolidayMayHaveAnyNameButIsNotLostToIt(boolean workbook) throws IOException {
        Desk desk = new Desk(folder);
        if (workbook) {
            desk.replace(Desk.SCENARIO, "holidays.csv", "holidays.xlsx");
        }
        save(cells("Date,Why\n2029-03-06,Zorbex day\n2030-03-05,Zorbex day"), "holidays", workbook);
        assertThat(isGreen(desk)).isTrue();
        save(cells("Date\nZorbex 2029-03-06\n2030-03-05"), "holidays", workbook);
        assertThat(isGreen(desk)).isFalse();
    }

    /** A trade may have any name, but its price must have the same. */
    private static boolean isGreen(Desk desk) {
        return desk.problems().isEmpty()
                && desk.warnings().isEmpty()
                && desk.validate("--strict").status() == 0;
    }

    private static List<List<String>> cells(String csv) {
        return csv.lines()
                .<List<String>>map(line -> new ArrayList<>(List.of(line.split(",", -1))))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private void save(List<List<String>> rows, String kind, boolean workbook) throws IOException {
        if (workbook) {
            String sheet = IntStream.range(0, rows.size())
                    .mapToObj(i -> Workbooks.row(i + 1, rows.get(i).toArray(String[]::new)))
                    .collect(Collectors.joining());
            Workbooks.write(folder.resolve(kind + ".xlsx"), Workbooks.parts("", Workbooks.sheet(sheet)));
        } else {
            Command.write(
                    folder,
                    kind + ".csv",
                    rows.stream().map(row -> String.join(",", row) + "\n").collect(Collectors.joining()));
        }
    }
}
