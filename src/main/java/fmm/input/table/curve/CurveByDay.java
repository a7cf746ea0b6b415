package fmm.input.table.curve;

import fmm.input.grammar.Dates;
import fmm.input.grammar.Numbers;
import fmm.input.grammar.Periods;
import fmm.input.table.Headings;
import fmm.input.table.Row;
import fmm.input.table.Table;
import fmm.input.table.TableFile;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A history of curves with the terms along the top and a row for each day, as central banks publish it. */
final class CurveByDay {
    private CurveByDay() {}

    /** The as-of date's row, turned into a row for each term; empty if the file has another layout. */
    static Optional<Table> find(TableFile file, LocalDate asOf) {
        return file.withoutErrorRows()
                .find(
                        (row, next) -> !Dates.looksLikeOne(row.cell(0))
                                && row.width() > 2
                                && Dates.looksLikeOne(next.cell(0))
                                && row.cells().subList(1, row.width()).stream()
                                        .allMatch(cell ->
                                                Periods.parseOrYears(cell).isPresent()),
                        true)
                .map(table -> turned(table, asOf));
    }

    private static Table turned(Table table, LocalDate asOf) {
        Row header = table.header();
        List<Row> today = new ArrayList<>();
        table.forEachRow(row -> {
            if (Dates.looksLikeOne(row.cell(0)) && table.date(row, 0).equals(asOf)) {
                today.add(row);
            }
        });
        if (today.isEmpty()) {
            throw table.file()
                    .name()
                    .refuse(
                            "has a row for each day, but none for " + asOf,
                            "Correct 'as-of', or name a file that has that day.");
        }
        String unit = Headings.name(header.cell(0)).contains("month") ? "M" : "";
        List<Row> undated = Stream.concat(
                        Stream.of(header.with(List.of(header.cell(0)))),
                        table.rows().stream().filter(row -> !Dates.looksLikeOne(row.cell(0))))
                .toList();
        return table.with(
                table.titles().and(undated),
                new Row(header.position(), List.of("Tenor", "Value")),
                today.stream()
                        .flatMap(row -> IntStream.range(1, header.width())
                                // The shortest terms are left empty on days without an instrument so short.
                                .dropWhile(column -> row.cell(column).isEmpty())
                                .mapToObj(column -> new Row(
                                        row.position(),
                                        List.of(
                                                term(header.cell(column), unit),
                                                table.text(row, column).node().toText()))))
                        .toList());
    }

    /** Months are also given as years to two decimals, such as 0.08. */
    private static String term(String label, String unit) {
        return Numbers.parse(label)
                .map(number -> {
                    double months = (unit.isEmpty() ? 12 : 1) * number.doubleValue();
                    return Math.abs(months - Math.rint(months)) < 0.061 ? Math.round(months) + "M" : label + unit;
                })
                .orElse(label);
    }
}
