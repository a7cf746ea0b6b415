package fmm.report;

import fmm.baseline.Change;
import fmm.check.ConvergenceTable;
import fmm.check.Verdict;
import fmm.numerics.Figures;
import fmm.report.table.Causes;
import fmm.report.table.Table;
import fmm.report.table.Tables;
import fmm.run.CheckResult;
import fmm.run.ScenarioResult;
import fmm.run.SourceNames;
import fmm.scenario.Remarks;
import fmm.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Results as text. */
public final class TerminalReport {
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private static final int MISSES_SHOWN = 20;

    private TerminalReport() {}

    public static String render(ScenarioResult result, SourceNames sources, Palette palette) {
        List<String> lines = new ArrayList<>();
        String source = sources.name(result.scenario().heading().position());
        String verdict = result.checks().isEmpty() ? "" : palette.paint(result.verdict()) + "  ";
        lines.add(verdict + printable(result.name() + "  (" + source + ")"));
        lines.addAll(warnings(result.scenario().warnings(), palette));
        lines.addAll(notCovered(result));
        result.scenario().notes().forEach(note -> lines.add("  note  " + printable(note)));
        lines.addAll(align(Tables.prices(result), "  "));
        Tables.details(result).forEach((title, table) -> {
            lines.add("  " + title);
            lines.addAll(align(table, "    "));
        });
        result.checks().forEach(check -> lines.addAll(lines(check, palette)));
        return lines.stream().collect(Collectors.joining("\n", "", "\n"));
    }

    /** One line, and under it what did not pass. */
    public static String brief(ScenarioResult result, SourceNames sources, Palette palette) {
        Scenario scenario = result.scenario();
        List<String> lines = new ArrayList<>();
        lines.add(palette.paint(result.verdict()) + "  "
                + printable("%s  (%s): %s, %s%s"
                        .formatted(
                                result.name(),
                                sources.name(scenario.heading().position()),
                                Figures.count(scenario.trades().size(), "product"),
                                Figures.count(result.checks().size(), "check"),
                                scenario.notes().isEmpty()
                                        ? ""
                                        : ", " + Figures.count(scenario.notes().size(), "note"))));
        lines.addAll(warnings(scenario.warnings(), palette));
        lines.addAll(notCovered(result));
        List<CheckResult> missed = result.notPassed();
        missed.stream().limit(MISSES_SHOWN).forEach(check -> lines.addAll(lines(check, palette)));
        if (missed.size() > MISSES_SHOWN) {
            lines.add("  and " + Figures.count(missed.size() - (long) MISSES_SHOWN, "more check")
                    + "; the report and --verbose have them all.");
            Causes.of(result)
                    .forEach(group -> lines.add(printable("  %s: %s."
                            .formatted(
                                    group.title(), Figures.count(group.trades().size(), "trade")))));
        }
        return String.join("\n", lines);
    }

    /** A line for each. */
    public static List<String> warnings(List<String> warnings, Palette palette) {
        return warnings.stream()
                .map(warning -> "  " + palette.paint(Verdict.INCONCLUSIVE, "warning") + "  " + printable(warning))
                .toList();
    }

    private static List<String> notCovered(ScenarioResult result) {
        List<String> products = result.scenario().remarks().passedOver().stream()
                .map(Remarks.PassedOver::product)
                .toList();
        return products.isEmpty()
                ? List.of()
                : List.of(printable("  not covered, as their rows were passed over: " + Figures.some(products)));
    }

    private static List<String> lines(CheckResult check, Palette palette) {
        List<String> lines = new ArrayList<>();
        String where = check.verdict() == Verdict.PASS ? "" : " (" + check.position() + ")";
        lines.add("  " + label(check.verdict(), palette) + "  "
                + printable(check.title() + where + ": " + check.judgement().message()));
        if (check.explanation() != null) {
            lines.add("        " + printable(check.explanation().words()));
        }
        ConvergenceTable table = check.judgement().convergence();
        if (table != null) {
            lines.addAll(align(Tables.convergence(table), "        "));
        }
        return lines;
    }

    /** A line for each. */
    public static String render(List<Change> changes, Palette palette) {
        return changes.stream()
                .map(change -> label(change.verdict(), palette)
                        + printable("  %s (%s): %s %s"
                                .formatted(change.scenario(), change.source(), change.what(), change.message()))
                        + "\n")
                .collect(Collectors.joining());
    }

    private static String label(Verdict verdict, Palette palette) {
        return palette.paint(verdict, verdict == Verdict.PASS ? verdict.label() : verdict.name());
    }

    /** Users' text must not drive the terminal. */
    public static String printable(String line) {
        return CONTROL.matcher(line).replaceAll(" ");
    }

    static List<String> align(Table table, String indent) {
        List<List<String>> rows =
                Stream.concat(Stream.of(table.header()), table.rows().stream()).toList();
        int[] widths = IntStream.range(0, table.header().size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        return rows.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(column -> row.get(column)
                                + " ".repeat(widths[column] - row.get(column).length()))
                        .collect(Collectors.joining("  ", indent, ""))
                        .stripTrailing())
                .map(TerminalReport::printable)
                .toList();
    }
}
