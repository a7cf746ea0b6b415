package fmm.cli;

import fmm.archive.Request;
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
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "replay",
        description = "Verifies a report's hashes, reruns its inputs and confirms its numbers. It writes nothing.",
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
            alterations.forEach(line -> out().println(TerminalReport.printable("FAIL  " + line + ".")));
            out().println("FAIL: this is not the report that was written, so it was not run again.");
            return ExitStatus.NOT_PASSED;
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
        RunResult run;
        try (Session session = new Session(threads, cluster(), err())) {
            run = session.run(suite, result -> {});
        }
        if (run.scenarios().isEmpty() || run.problems().stream().anyMatch(Problem::internal)) {
            out().println("FAIL: the inputs could not be run again.");
            return ExitStatus.ofInput(run.problems(), run.scenarios());
        }
        String baseline = request.baseline();
        GatedRun gated = baseline == null
                ? new GatedRun(run, null)
                : ResultsFile.read(Path.of(baseline), report.inputs()).gate(run, request.resolution());
        return confirm(report.results(), Json.results(gated), sameBuild);
    }

    private TagFilter tags(Request request) {
        try {
            return new TagFilter(request.tags());
        } catch (IllegalArgumentException malformed) {
            throw new InputException(
                    Position.of(folder), "the manifest's tags cannot be read", "Restore the manifest that fmm wrote.");
        }
    }

    private int confirm(String stored, String rerun, boolean sameBuild) {
        Path file = folder.resolve(ReportFiles.RESULTS);
        Recorded before = Recorded.parse(stored, file);
        Recorded after = Recorded.parse(rerun, file);
        // Input that was refused then may not have been kept, so only the verdict that it forced can be confirmed.
        Verdict verdict = Json.tree(stored).path("problems").isEmpty() ? after.verdict() : Verdict.FAIL;
        boolean identical = Stream.of("scenarios", "baseline")
                .allMatch(part ->
                        Json.tree(stored).path(part).equals(Json.tree(rerun).path(part)));
        Comparison comparison = Comparison.of(before, after, ANY_RESOLUTION);
        List<Change> differences = comparison.changes().stream()
                .filter(change -> sameBuild || change.kind() != Change.Kind.MOVED || change.verdict() == Verdict.FAIL)
                .map(change -> change.with(Verdict.FAIL))
                .toList();
        if (verdict == before.verdict() && (sameBuild ? identical : differences.isEmpty())) {
            out().println("CONFIRMED: %s. The report's verdict is %s."
                    .formatted(
                            comparison.changes().isEmpty()
                                    ? Figures.count(comparison.unchanged(), "value")
                                            + " and every verdict came out exactly as recorded"
                                    : comparison.summary(),
                            verdict.label()));
            return ExitStatus.PASSED;
        }
        out().print(TerminalReport.render(differences, palette()));
        out().println("FAIL: " + ReportFiles.RESULTS + " is not what its inputs give.");
        return ExitStatus.NOT_PASSED;
    }
}
