package fmm.report;

import fmm.baseline.Change;
import fmm.check.ConvergenceTable;
import fmm.check.Verdict;
import fmm.report.table.Table;
import fmm.report.table.Tables;
import fmm.run.CheckResult;
import fmm.run.ScenarioResult;
import fmm.run.SourceNames;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Results as text. */
public final class TerminalReport {
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private TerminalReport() {}

    public static String render(ScenarioResult result, SourceNames sources, Palette palette) {
        List<String> lines = new ArrayList<>();
        String source = sources.name(result.scenario().heading().position());
        String verdict = result.checks().isEmpty() ? "" : palette.paint(result.verdict()) + "  ";
        lines.add(verdict + printable(result.name() + "  (" + source + ")"));
        result.scenario().notes().forEach(note -> lines.add("  note  " + printable(note)));
        lines.addAll(align(Tables.prices(result), "  "));
        Tables.details(result).forEach((title, table) -> {
            lines.add("  " + title);
            lines.addAll(align(table, "    "));
        });
        for (CheckResult check : result.checks()) {
            String where = check.verdict() == Verdict.PASS ? "" : " (" + check.position() + ")";
            lines.add("  " + label(check.verdict(), palette) + "  "
                    + printable(check.title() + where + ": " + check.judgement().message()));
            ConvergenceTable table = check.judgement().convergence();
            if (table != null) {
                lines.addAll(align(Tables.convergence(table), "        "));
            }
        }
        return lines.stream().collect(Collectors.joining("\n", "", "\n"));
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
