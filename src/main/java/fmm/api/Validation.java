package fmm.api;

import fmm.baseline.GatedRun;
import fmm.report.Json;
import fmm.run.RunResult;
import fmm.scenario.Problem;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What {@link Fmm#validate} found. */
public final class Validation {
    private final RunResult run;

    Validation(RunResult run) {
        this.run = run;
    }

    /** The worst of the checks' verdicts, or {@link Verdict#FAIL} if there are problems. */
    public Verdict verdict() {
        return problems().isEmpty() ? Verdict.valueOf(run.verdict().name()) : Verdict.FAIL;
    }

    /** Every check that ran, in order. */
    public List<CheckOutcome> checks() {
        return run.scenarios().stream()
                .flatMap(scenario -> scenario.checks().stream().map(check -> new CheckOutcome(scenario.name(), check)))
                .toList();
    }

    /** Why input could not be run, each with its file, line, cause and remedy. Having nothing to run is a problem too. */
    public List<String> problems() {
        return run.scenarios().isEmpty() && run.problems().isEmpty()
                ? List.of("Nothing to run: no scenario was named, or none fits the tags. Change the paths or the tags.")
                : run.problems().stream().map(Problem::toString).toList();
    }

    /** What may make a green result wrong, each after its scenario's name. They do not change the verdict. */
    public List<String> warnings() {
        return run.warnings().stream().map(RunResult.Warning::toString).toList();
    }

    /** The report's {@code results.json}. */
    public String resultsJson() {
        return Json.results(new GatedRun(run, null));
    }

    /** The verdict and the counts, then a line for each problem, each warning and each check that did not pass. */
    @Override
    public String toString() {
        return Stream.concat(
                        Stream.concat(problems().stream(), warnings().stream().map(warning -> "warning: " + warning)),
                        checks().stream().filter(check -> check.verdict() != Verdict.PASS))
                .map(line -> "\n" + line)
                .collect(Collectors.joining("", verdict() + ": " + run.summary() + ".", ""));
    }
}
