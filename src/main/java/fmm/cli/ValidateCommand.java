package fmm.cli;

import fmm.check.Verdict;
import fmm.numerics.Figures;
import fmm.report.Manifest;
import fmm.report.ReportFolder;
import fmm.run.RunResult;
import fmm.suite.Suite;
import fmm.suite.TagFilter;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "validate", description = "Runs scenarios and features, and writes the report.")
final class ValidateCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "PATH",
            description =
                    "Scenario (.yaml, .yml) or .feature files, or folders of them (default: scenarios and features, less those tagged slow).")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "The report's folder (default: reports/latest).")
    private Path reportFolder = Path.of("reports", "latest");

    @Option(
            names = "--tags",
            paramLabel = "EXPR",
            description = "Runs only scenarios whose tags fit, as in \"paper and not slow\".")
    private String tags = "";

    @Mixin
    private ThreadsOption threads = new ThreadsOption();

    @Spec
    private CommandSpec command = CommandSpec.create();

    @Override
    public Integer call() {
        PrintWriter out = command.commandLine().getOut();
        PrintWriter err = command.commandLine().getErr();
        TagFilter filter = paths.isEmpty() ? tagFilter().withoutSlow() : tagFilter();
        List<Path> inputs = paths.isEmpty()
                ? Stream.of("scenarios", "features")
                        .map(Path::of)
                        .filter(Files::exists)
                        .toList()
                : paths;
        if (inputs.isEmpty()) {
            err.println(
                    "Nothing to run: there is no 'scenarios' or 'features' folder here. Name the files or folders to run.");
            return ExitStatus.REFUSED;
        }
        ReportFolder report = new ReportFolder(reportFolder);
        report.requireUsable();
        long started = System.nanoTime();
        Suite suite = Suite.load(inputs, filter, scenario -> {
            scenario.requireChecks();
            return scenario;
        });
        RunResult run = new Session(threads, err).run(suite, inputs, out::println);
        if (run.scenarios().isEmpty()) {
            err.println(
                    run.problems().isEmpty()
                            ? "Nothing to run: no scenario fits the tags \"" + filter
                                    + "\". Change --tags, or name the files."
                            : "Nothing was run, and no report was written.");
            return ExitStatus.REFUSED;
        }
        out.println((run.problems().isEmpty() ? run.verdict().name() : "REFUSED") + ": " + run.summary() + ".");
        if (!run.filteredOut().isEmpty()) {
            out.println("Left out by the tags \"" + filter + "\": "
                    + Figures.count(run.filteredOut().size(), "scenario") + ".");
        }
        report.write(run, Manifest.ofThisRun(threads.count(), Duration.ofNanos(System.nanoTime() - started)));
        err.println("Report: " + report.page());
        if (!run.problems().isEmpty()) {
            return ExitStatus.REFUSED;
        }
        return run.verdict() == Verdict.PASS ? ExitStatus.PASSED : ExitStatus.NOT_PASSED;
    }

    private TagFilter tagFilter() {
        try {
            return new TagFilter(tags);
        } catch (IllegalArgumentException malformed) {
            throw new ParameterException(command.commandLine(), "--tags: " + malformed.getMessage(), malformed);
        }
    }
}
