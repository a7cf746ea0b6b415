package fmm.cli;

import fmm.archive.Approval;
import fmm.archive.ResultsFile;
import fmm.baseline.Comparison;
import fmm.report.ReportFiles;
import fmm.report.TerminalReport;
import fmm.scenario.Problems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "approve",
        description = "Makes a run's results the baseline. The run's own checks must all have passed.",
        footerHeading = Subcommand.EXAMPLES,
        footer = {"  fmm validate && fmm approve", "  fmm approve reports/book --to baselines/book.json"})
final class ApproveCommand extends Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "DIR",
            description = "A report's folder, or its results.json (default: reports/latest).")
    private Path report = Path.of("reports", "latest");

    @Option(
            names = "--to",
            paramLabel = "FILE",
            description = "The baseline: a .json file, or a folder (default: reports/baseline).")
    private Path baseline = Path.of("reports", "baseline");

    @Override
    public Integer call() {
        boolean isFile = Files.isRegularFile(baseline) || baseline.toString().endsWith(".json");
        Path target = isFile ? baseline : baseline.resolve(ReportFiles.RESULTS);
        ResultsFile results = ResultsFile.read(report);
        Optional<Comparison> accepted = new Problems()
                .attempt(() -> Comparison.of(ResultsFile.read(target).recorded(), results.recorded(), null));
        Approval.approve(results, target);
        accepted.ifPresent(comparison -> {
            out().print(TerminalReport.render(comparison.notPassed(), palette()));
            out().println("Against the previous baseline: " + comparison.summary() + ".");
        });
        out().println("Approved " + results.path() + " as " + target + ".");
        return ExitStatus.PASSED;
    }
}
