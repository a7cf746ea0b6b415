package fmm.cli;

import fmm.archive.Publication;
import fmm.archive.ReportFolder;
import fmm.archive.ResultsFile;
import fmm.baseline.Gate;
import fmm.baseline.GatedRun;
import fmm.check.Verdict;
import fmm.numerics.Figures;
import fmm.report.Provenance;
import fmm.report.TerminalReport;
import fmm.run.RunResult;
import fmm.scenario.InputException;
import fmm.suite.Suite;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "validate",
        description = "Runs scenarios and features, and writes the report.",
        footerHeading = Subcommand.EXAMPLES,
        footer = {
            "  fmm validate",
            "  fmm validate book.yaml --out reports/book",
            "  fmm validate --tags \"paper and not slow\"",
            "  fmm validate --baseline reports/baseline"
        })
final class ValidateCommand extends Subcommand {
    @Mixin
    private SuiteOptions choice = new SuiteOptions();

    @Option(names = "--out", paramLabel = "DIR", description = "The report's folder (default: reports/latest).")
    private Path reportFolder = Path.of("reports", "latest");

    @Option(
            names = "--baseline",
            paramLabel = "FILE",
            description =
                    "Earlier results, or their folder. A price that has moved beyond its error, or has vanished, fails the run.")
    private @Nullable Path baselineFile;

    @Mixin
    private ResolutionOption resolution = new ResolutionOption();

    @Option(names = "--strict", description = "Exits with 1 if there is a warning.")
    private boolean strict;

    @Option(names = "--verbose", description = "Also prints the notes, the prices and the checks that passed.")
    private boolean verbose;

    @Mixin
    private ThreadsOption threads = new ThreadsOption();

    @Override
    public Integer call() {
        if (baselineFile == null && resolution.value() != null) {
            err().println(
                            "--resolution is for comparing with a baseline. Add --baseline, or set 'resolution' on a check.");
            return ExitStatus.REFUSED;
        }
        ReportFolder folder = new ReportFolder(reportFolder);
        folder.requireUsable();
        ResultsFile baseline = baselineFile == null ? null : ResultsFile.read(baselineFile);
        if (baseline != null) {
            folder.requireApartFrom(baseline.path());
        }
        Provenance provenance = Provenance.now();
        long started = System.nanoTime();
        Suite suite = choice.load(threads);
        TerminalReport.warnings(suite.warnings(), palette()).forEach(out()::println);
        RunResult run;
        try (Session session = new Session(threads, cluster(), err())) {
            run = session.run(
                    suite,
                    result -> out().println(
                                    verbose
                                            ? TerminalReport.render(result, suite.names(), palette())
                                            : TerminalReport.brief(result, suite.names(), palette())));
            provenance = provenance.with(session.usage().orElse(null));
        }
        if (run.scenarios().isEmpty()) {
            err().println(choice.whyNothingRan(suite, run.problems()));
            return ExitStatus.ofInput(run.problems(), run.scenarios());
        }
        Duration elapsed = Duration.ofNanos(System.nanoTime() - started);
        GatedRun gated = publish(
                new Publication(suite, run, baseline, resolution.value(), provenance, threads.count(), elapsed),
                folder);
        summarise(gated, true);
        err().println("Report: " + folder.page());
        int status = ExitStatus.ofInput(gated.run().problems(), run.scenarios());
        if (strict && !run.warnings().isEmpty()) {
            out().println(palette().paint(Verdict.FAIL, "FAIL") + ": --strict accepts no warning.");
            return Math.max(status, ExitStatus.NOT_PASSED);
        }
        return Math.max(status, ExitStatus.of(gated.verdict()));
    }

    private GatedRun publish(Publication publication, ReportFolder folder) {
        try {
            GatedRun gated = publication.writeTo(folder);
            gated.run().problems().stream()
                    .skip(publication.run().problems().size())
                    .forEach(problem -> Session.print(problem, err()));
            return gated;
        } catch (InputException unwritable) {
            summarise(publication.gated(), false);
            throw unwritable;
        }
    }

    private void summarise(GatedRun gated, boolean reported) {
        RunResult run = gated.run();
        Gate gate = gated.gate();
        if (gate != null) {
            out().print(TerminalReport.render(gated.regressions(), palette()));
            out().println("Against the baseline: " + gate.comparison().verdict().label() + ". "
                    + gate.comparison().summary() + ".");
            if (run.verdict() == Verdict.PASS && gated.verdict() != Verdict.PASS && reported) {
                err().println("If these changes are meant, 'fmm approve " + reportFolder + " --to " + baselineFile
                        + "' makes this run the baseline.");
            }
        }
        out().println(palette()
                        .paint(
                                gated.verdict(),
                                run.problems().isEmpty() ? gated.verdict().name() : "REFUSED") + ": " + run.summary()
                + (gated.regressions().isEmpty() ? "." : "; the baseline is not met."));
        if (!run.filteredOut().isEmpty()) {
            out().println("Left out by the tags \"" + choice.filter() + "\": "
                    + Figures.count(run.filteredOut().size(), "scenario") + ".");
        }
    }
}
