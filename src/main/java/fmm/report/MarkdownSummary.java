package fmm.report;

import fmm.baseline.Gate;
import fmm.baseline.GatedRun;
import fmm.check.Verdict;
import fmm.numerics.Figures;
import fmm.report.table.RunTables;
import fmm.report.table.Table;
import fmm.run.RunResult;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A summary that is short enough for a comment on a pull request. */
final class MarkdownSummary {
    private static final int MOST_ROWS = 30;
    private static final int LONGEST_CELL = 300;

    /** What could start markup, a link or a mention. */
    private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]|~#!$@]|:(?=\\S)|(?<=www)\\.");

    private MarkdownSummary() {}

    static String render(GatedRun gated) {
        RunResult run = gated.run();
        List<String> blocks = new ArrayList<>();
        blocks.add("## fmm validation: " + verdict(gated.verdict()));
        blocks.add(run.summary() + ".");
        Gate gate = gated.gate();
        if (gate != null) {
            blocks.add("Against the baseline %s: %s. %s."
                    .formatted(
                            text(gate.source()),
                            verdict(gate.comparison().verdict()),
                            gate.comparison().summary()));
        }
        add(blocks, "Warnings", RunTables.warnings(run));
        add(blocks, "Refused input", RunTables.problems(run));
        add(blocks, "Checks that did not pass", RunTables.notPassed(run));
        add(blocks, "Changes from the baseline", RunTables.changes(gated.regressions()));
        add(blocks, "Rows that are not covered", RunTables.passedOver(run));
        add(blocks, "Scenarios", RunTables.scenarios(run));
        if (!run.filteredOut().isEmpty()) {
            blocks.add("Left out by tags: " + Figures.count(run.filteredOut().size(), "scenario") + ".");
        }
        return String.join("\n\n", blocks) + "\n";
    }

    private static void add(List<String> blocks, String title, Table table) {
        if (table.rows().isEmpty()) {
            return;
        }
        boolean judged = !table.verdicts().isEmpty();
        List<String> lines = new ArrayList<>();
        lines.add((judged ? "| verdict " : "") + row(table.header()));
        lines.add("|---".repeat(table.header().size() + (judged ? 1 : 0)) + "|");
        for (int i = 0; i < Math.min(MOST_ROWS, table.rows().size()); i++) {
            lines.add((judged ? "| " + verdict(table.verdicts().get(i)) + " " : "")
                    + row(table.rows().get(i)));
        }
        blocks.add("### " + title);
        blocks.add(String.join("\n", lines));
        if (table.rows().size() > MOST_ROWS) {
            blocks.add("index.html has " + Figures.count(table.rows().size() - MOST_ROWS, "more row") + ".");
        }
    }

    private static String row(List<String> cells) {
        return cells.stream().map(MarkdownSummary::text).collect(Collectors.joining(" | ", "| ", " |"));
    }

    private static String verdict(Verdict verdict) {
        return verdict.symbol() + " " + (verdict == Verdict.PASS ? verdict.label() : "**" + verdict.label() + "**");
    }

    private static String text(String usersText) {
        String line = TerminalReport.printable(Figures.shortened(usersText, LONGEST_CELL));
        return MARKUP.matcher(line)
                .replaceAll("\\\\$0")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
