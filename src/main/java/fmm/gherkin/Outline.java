package fmm.gherkin;

import fmm.scenario.Position;
import fmm.scenario.Problem;
import io.cucumber.messages.types.DocString;
import io.cucumber.messages.types.Examples;
import io.cucumber.messages.types.Scenario;
import io.cucumber.messages.types.Step;
import io.cucumber.messages.types.TableCell;
import io.cucumber.messages.types.TableRow;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Holds a scenario's placeholders and its examples' columns against each other, which Gherkin does not. */
record Outline(Path file, Scenario scenario) {
    private static final Pattern PLACEHOLDER = Pattern.compile("<([^<>\\s](?:[^<>]*[^<>\\s])?)>");

    /** What a step could take: a number with its unit, a date, a strike, a file or one of the steps' words. */
    private static final Pattern DATA = Pattern.compile(
            "[-+\\u2212]?[.,]?\\d[-+\\d.,/e ]*+(%|bps?|[dwmyk]|x? ?atm)?|[TR]\\d+|atm( ?[-+].*)?|.*\\.(csv|ya?ml)"
                    + "|payer|receiver|cap|floor|(shifted-)?lognormal|normal|cev|(the )?PDE|Monte Carlo|closed.form",
            Pattern.CASE_INSENSITIVE);

    /** Columns that are for the reader whatever they hold. */
    private static final Pattern LABEL = Pattern.compile(
            "#|n[or]\\.?|(.*[-_ ])?(id|case|row|test|name|label|ticket|(note|comment|remark)s?|description)",
            Pattern.CASE_INSENSITIVE);

    private static final int ROWS_TRIED = 10;

    /** The text, and what the first rows make of it. */
    Stream<String> filled(String text) {
        return Stream.concat(
                Stream.of(text),
                scenario.getExamples().stream()
                        .filter(examples -> text.contains("<"))
                        .flatMap(examples -> examples.getTableBody().stream().map(row -> fill(text, examples, row)))
                        .limit(ROWS_TRIED));
    }

    private static String fill(String text, Examples examples, TableRow row) {
        List<String> columns = columns(examples);
        String filled = text;
        for (int i = 0; i < columns.size(); i++) {
            filled = filled.replace(
                    "<" + columns.get(i) + ">", row.getCells().get(i).getValue());
        }
        return filled;
    }

    /** @param notes gets the line of each row that a note is about */
    void inspect(Consumer<Problem> problems, BiConsumer<Integer, String> notes) {
        if (scenario.getExamples().isEmpty()) {
            requireColumns(List.of(), problems);
        }
        String own = Stream.of(
                        Stream.of(scenario.getName(), scenario.getDescription()),
                        scenario.getSteps().stream().flatMap(Outline::texts),
                        scenario.getSteps().stream()
                                .flatMap(step -> step.getDocString().map(DocString::getContent).stream()))
                .flatMap(texts -> texts)
                .collect(Collectors.joining("\n"));
        for (Examples examples : scenario.getExamples()) {
            if (!examples.getTableBody().isEmpty()) {
                requireColumns(columns(examples), problems);
                // A cell can itself hold the placeholder of another column.
                String inCells = cells(examples.getTableBody())
                        .filter(cell -> cell.contains("<"))
                        .collect(Collectors.joining("\n"));
                inspectColumns(examples, own + inCells, problems, notes);
            }
        }
    }

    private void requireColumns(List<String> columns, Consumer<Problem> problems) {
        for (Step step : scenario.getSteps()) {
            texts(step)
                    .flatMap(text -> PLACEHOLDER.matcher(text).results())
                    .filter(found -> !columns.contains(found.group(1)))
                    .findFirst()
                    .ifPresent(found -> problems.accept(new Problem(
                            new Position(file, FeatureSyntax.line(step.getLocation())),
                            "no column of the examples fills in " + found.group(),
                            "Add a column '" + found.group(1)
                                    + "' to each table under 'Examples:', or write the value.")));
        }
    }

    private void inspectColumns(
            Examples examples, String users, Consumer<Problem> problems, BiConsumer<Integer, String> notes) {
        Position header = new Position(
                file, FeatureSyntax.line(examples.getTableHeader().orElseThrow().getLocation()));
        List<String> columns = columns(examples);
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < columns.size(); i++) {
            String column = columns.get(i);
            List<String> values = values(examples, i);
            if (column.isEmpty() && values.isEmpty()) {
                continue;
            }
            if (!seen.add(column)) {
                problems.accept(new Problem(
                        header,
                        "the column '" + column + "' is given twice, and only the first would be used",
                        "Remove or rename one."));
            } else if (!users.contains("<" + column + ">")) {
                if (holdsData(column, values)) {
                    problems.accept(new Problem(
                            header,
                            "no step uses the column '" + column + "', so its values would have no effect",
                            "Write <" + column
                                    + "> in a step, or in the scenario's name if it is a label; or remove it."));
                } else {
                    examples.getTableBody()
                            .forEach(row -> notes.accept(
                                    FeatureSyntax.line(row.getLocation()),
                                    "No step uses the examples' column '" + column
                                            + "', which was taken for a label."));
                }
            }
        }
    }

    private static boolean holdsData(String column, List<String> values) {
        return !LABEL.matcher(column).matches()
                && values.stream().anyMatch(value -> DATA.matcher(value).matches() || Glue.defines(value));
    }

    /** Without the empty ones. */
    private static List<String> values(Examples examples, int column) {
        return examples.getTableBody().stream()
                .map(row -> row.getCells().get(column).getValue())
                .filter(value -> !value.isEmpty())
                .toList();
    }

    private static List<String> columns(Examples examples) {
        return cells(examples.getTableHeader().stream().toList()).toList();
    }

    private static Stream<String> texts(Step step) {
        return Stream.concat(
                Stream.of(step.getText()), step.getDataTable().stream().flatMap(table -> cells(table.getRows())));
    }

    private static Stream<String> cells(List<TableRow> rows) {
        return rows.stream().flatMap(row -> row.getCells().stream()).map(TableCell::getValue);
    }
}
