package fmm.gherkin;

import fmm.input.context.ReadContext;
import fmm.run.CheckResult;
import fmm.run.ScenarioResult;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Whoever has Cucumber run the steps, and what is to become of the scenarios that they build. */
interface Driver {
    /** For one scenario. */
    ReadContext newContext();

    Path file(URI feature);

    /** A step has added its checks. It fails if this throws. */
    default void checked(Draft draft) {}

    /** The scenario's last step has run, or has failed. */
    void ended(Draft draft, io.cucumber.java.Scenario gherkin);

    static String describe(List<CheckResult> checks) {
        return checks.stream().map(CheckResult::toString).collect(Collectors.joining("\n"));
    }

    /** With the trades that were refused, if any. */
    static String describe(ScenarioResult result) {
        return describe(result.checks())
                + result.scenario().warnings().stream()
                        .map(warning -> "\nwarning: " + warning)
                        .collect(Collectors.joining())
                + result.scenario().origins().refusals().stream()
                        .map(problem -> "\n" + problem)
                        .collect(Collectors.joining());
    }
}
