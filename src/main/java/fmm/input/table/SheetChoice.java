package fmm.input.table;

import fmm.input.document.Field;
import fmm.input.document.Suggestions;
import fmm.input.xlsx.Workbook;
import fmm.numerics.Figures;
import fmm.scenario.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the sheet of a workbook that the scenario names, or else the only one that holds the table. */
final class SheetChoice {
    private SheetChoice() {}

    /** @param recognise refuses a sheet that has no such table */
    static SheetRows of(Workbook workbook, Field file, @Nullable Field stated, Consumer<SheetRows> recognise) {
        Function<Workbook.Sheet, SheetRows> read = sheet -> SheetRows.read(workbook, sheet, file.path());
        if (stated != null) {
            return read.apply(named(workbook, stated, file));
        }
        if (workbook.sheets().size() == 1) {
            return read.apply(workbook.sheets().get(0));
        }
        List<Workbook.Sheet> fitting = new ArrayList<>();
        for (Workbook.Sheet sheet : workbook.sheets()) {
            // A sheet that cannot be read at all may be the one that was meant.
            SheetRows rows = read.apply(sheet);
            new Problems().check(() -> {
                recognise.accept(rows);
                fitting.add(sheet);
            });
        }
        if (fitting.size() == 1 && !fitting.get(0).hidden()) {
            return read.apply(fitting.get(0));
        }
        throw file.refuseText(
                fitting.isEmpty()
                        ? "but the table was found on none of its sheets: " + names(workbook.sheets())
                        : "and it is open which of its sheets is meant: " + names(fitting),
                fitting.isEmpty()
                        ? "Name one with 'sheet' beside 'file', to see what it lacks."
                        : "Name one with 'sheet' beside 'file'.");
    }

    private static String names(List<Workbook.Sheet> sheets) {
        return Figures.shortened(
                sheets.stream()
                        .map(sheet -> sheet.name() + (sheet.hidden() ? " (hidden)" : ""))
                        .collect(Collectors.joining(", ")),
                300);
    }

    private static Workbook.Sheet named(Workbook workbook, Field stated, Field file) {
        return Stream.<Predicate<String>>of(
                        stated.text()::equals, name -> name.strip().equalsIgnoreCase(stated.text()))
                .flatMap(test -> workbook.sheets().stream().filter(sheet -> test.test(sheet.name())))
                .findFirst()
                .orElseThrow(() -> stated.refuseText(
                        "but " + file.path().getFileName() + " has no such sheet",
                        Suggestions.among(
                                stated.text(),
                                workbook.sheets().stream()
                                        .map(Workbook.Sheet::name)
                                        .toList())));
    }
}
