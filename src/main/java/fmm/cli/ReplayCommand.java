package fmm.cli;

import fmm.archive.Corrections;
import fmm.archive.FileAudit;
import fmm.archive.Request;
import fmm.archive.Rerun;
import fmm.archive.ResultsFile;
import fmm.archive.StoredReport;
import fmm.baseline.Change;
import fmm.baseline.Comparison;
import fmm.baseline.GatedRun;
import fmm.baseline.Recorded;
import fmm.check.Verdict;
import fmm.numerics.Figures;
import fmm.report.Json;
import fmm.report.Provenance;
import fmm.report.ReportFiles;
import fmm.report.TerminalReport;
import fmm.run.RunResult;
import fmm.scenario.InputException;
import fmm.scenario.Position;
import fmm.scenario.Problem;
import fmm.scenario.Scenario;
import fmm.suite.Extensions;
import fmm.suite.Suite;
import fmm.suite.SuiteReader;
import fmm.suite.TagFilter;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "replay",
        description =
                "Verifies a report's hashes, reruns its inputs and confirms each of its files. It writes nothing.",
        footerHeading = Subcommand.EXAMPLES,
        footer = {"  fmm replay reports/latest"})
final class ReplayCommand extends Subcommand {
    /** A replay confirms the recorded errors, however wide they were. */
    private static final double ANY_RESOLUTION = Double.MAX_VALUE;

    @Parameters(paramLabel = "DIR", description = "A report's folder.")
    private Path folder = Path.of("");

    @Mixin
    private ThreadsOption threads = new ThreadsOption();

    @Override
    public Integer call() {
        StoredReport report = StoredReport.open(folder);
        Request request = report.request();
        List<String> alterations = report.alterations();
        if (!alterations.isEmpty()) {
            return fail(alterations, "this is not the report that was written, so it was not run again");
        }
        out().println("Every input and output has the hash that the manifest records.");
        Provenance here = Provenance.now();
        String build = StoredReport.build(here.version(), here.commit());
        boolean sameBuild = build.equals(report.build());
        if (!sameBuild) {
            out().println(TerminalReport.printable(
                    "The report is from a different version, %s; this is %s. Prices are compared within their recorded errors."
                            .formatted(report.build(), build)));
        }
        Suite suite = new SuiteReader(tags(request), Scenario::requireChecks, Extensions.NONE, threads.count())
                .read(request.files().stream().map(Path::of).toList(), report.inputs(), report.names());
        if (request.extended() && !suite.problems().isEmpty()) {
            out().println(
                            "NOT CONFIRMED: the report rests on pricers or steps in Java, so only its hashes were verified.");
            return ExitStatus.REFUSED;
        }
        return rerun(report, suite, sameBuild);
    }

    private int rerun(StoredReport report, Suite suite, boolean sameBuild) {
        Request request = report.request();
        RunResult run;
        try (Session session = new Session(threads, cluster(), err())) {
            run = session.run(suite, result -> {});
        }
        Recorded before = Recorded.parse(report.results(), folder.resolve(ReportFiles.RESULTS));
        Rerun rerun = Rerun.of(run, report);
        if (rerun.run().scenarios().isEmpty() || rerun.unreported().stream().anyMatch(Problem::internal)) {
            out().println("FAIL: the inputs could not be run again.");
            return ExitStatus.ofInput(run.problems(), rerun.run().scenarios());
        }
        if (!rerun.unreported().isEmpty() && sameBuild) {
            out().println("FAIL: the inputs are refused, and " + ReportFiles.RESULTS + " does not say so.");
            return ExitStatus.NOT_PASSED;
        }
        boolean newlyRefused =
                !rerun.unreported().isEmpty() && rerun.run().problems().isEmpty();
        String baseline = request.baseline();
        GatedRun gated = baseline == null
                ? new GatedRun(rerun.run(), null)
                : ResultsFile.read(Path.of(baseline), report.inputs()).gate(rerun.run(), request.resolution());
        Recorded after = Recorded.parse(Json.results(gated), folder.resolve(ReportFiles.RESULTS));
        Comparison comparison = Comparison.of(before, after, ANY_RESOLUTION);
        List<Change> differences = comparison.changes().stream()
                .filter(change -> sameBuild || change.kind() != Change.Kind.MOVED || change.verdict() == Verdict.FAIL)
                .map(change -> change.with(Verdict.FAIL))
                .toList();
        if (newlyRefused || after.verdict() != before.verdict() || !differences.isEmpty()) {
            out().print(TerminalReport.render(differences, palette()));
            if (!sameBuild) {
                Corrections.behind(before, after, gated.run())
                        .forEach(line -> out().println(TerminalReport.printable("why   " + line)));
                out().println(comparison.summary() + ".");
            }
            out().println(
                            newlyRefused
                                    ? "FAIL: this version refuses input that the report accepted. The refusal says why."
                                    : "FAIL: " + ReportFiles.RESULTS + " is not what its inputs give.");
            return ExitStatus.NOT_PASSED;
        }
        return conclude(FileAudit.of(report, suite, gated, sameBuild), rerun, comparison, before.verdict());
    }

    private int fail(List<String> faults, String conclusion) {
        faults.forEach(line -> out().println(TerminalReport.printable("FAIL  " + line + ".")));
        out().println("FAIL: " + conclusion + ".");
        return ExitStatus.NOT_PASSED;
    }

    private int conclude(FileAudit files, Rerun rerun, Comparison comparison, Verdict verdict) {
        if (!files.faults().isEmpty()) {
            return fail(files.faults(), "this is not the report that its inputs give");
        }
        if (!files.confirmed().isEmpty()) {
            out().println("These files are what the rerun gives: " + String.join(", ", files.confirmed()) + ".");
        }
        if (!files.unconfirmed().isEmpty()) {
            out().println(TerminalReport.printable(
                    "NOT CHECKED against the rerun, as this version does not write them the same: %s. An edit there could go unseen, so rely on %s, or replay with the version that made the report."
                            .formatted(String.join(", ", files.unconfirmed()), ReportFiles.RESULTS)));
        }
        if (rerun.takenAsRecorded() > 0) {
            out().println(
                            "NOT CHECKED: %s of refused input, which the copies in the report do not give in the same words."
                                    .formatted(Figures.count(rerun.takenAsRecorded(), "problem")));
        }
        out().println("CONFIRMED: %s. The report's verdict is %s."
                .formatted(
                        comparison.changes().isEmpty()
                                ? Figures.count(comparison.unchanged(), "value")
                                        + " and every verdict came out exactly as recorded"
                                : comparison.summary(),
                        verdict.label()));
        return ExitStatus.PASSED;
    }

    private TagFilter tags(Request request) {
        try {
            return new TagFilter(request.tags());
        } catch (IllegalArgumentException malformed) {
            throw new InputException(
                    Position.of(folder), "the manifest's tags cannot be read", "Restore the manifest that fmm wrote.");
        }
    }
}
