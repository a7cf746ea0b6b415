package fmm.cli;

import fmm.archive.ResultsFile;
import fmm.baseline.Change;
import fmm.baseline.Comparison;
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
        Comparison comparison = Comparison.of(
                ResultsFile.read(earlier).recorded(), ResultsFile.read(later).recorded(), resolution.value());
        out().print(TerminalReport.render(
                comparison.changes().stream()
                        .sorted(Comparator.comparing(Change::verdict))
                        .toList(),
                palette()));
        out().println(palette().paint(comparison.verdict()) + ": " + comparison.summary() + ".");
        return ExitStatus.of(comparison.verdict());
    }
}
