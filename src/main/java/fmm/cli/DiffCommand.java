package fmm.cli;

import fmm.archive.ResultsFile;
import fmm.baseline.Change;
import fmm.baseline.Comparison;
import fmm.baseline.Recorded;
import fmm.check.Verdict;
import fmm.report.TerminalReport;
import java.nio.file.Path;
import java.util.Comparator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "diff",
        description = "Compares two results files, each price's move against its numerical error.",
        footerHeading = Subcommand.EXAMPLES,
        footer = {"  fmm diff reports/baseline reports/latest"})
final class DiffCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "OLD", description = "A results.json, or its folder.")
    private Path earlier = Path.of("");

    @Parameters(index = "1", paramLabel = "NEW", description = "Another.")
    private Path later = Path.of("");

    @Mixin
    private ResolutionOption resolution = new ResolutionOption();

    @Override
    public Integer call() {
        Recorded before = ResultsFile.read(earlier).recorded();
        Recorded after = ResultsFile.read(later).recorded();
        Comparison comparison = Comparison.of(before, after, resolution.value());
        out().print(TerminalReport.render(
                comparison.changes().stream()
                        .sorted(Comparator.comparing(Change::verdict))
                        .toList(),
                palette()));
        Verdict verdict = comparison.verdict();
        // A new check that does not pass, or input that is newly refused, is no change to anything in the old results.
        if (before.verdict() == Verdict.PASS && after.verdict().compareTo(verdict) > 0) {
            verdict = after.verdict();
            out().println("The run's own verdict has gone from pass to " + verdict.label() + ".");
        }
        out().println(palette().paint(verdict) + ": " + comparison.summary() + ".");
        return ExitStatus.of(verdict);
    }
}
