package fmm.suite;

import fmm.input.document.Sources;
import fmm.run.RunResult;
import fmm.run.ScenarioResult;
import fmm.run.SourceNames;
import fmm.scenario.Problem;
import fmm.scenario.Problems;
import fmm.scenario.Scenario;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The scenarios of one run. One that is refused does not stop the others.
 *
 * @param warnings those that are about no one scenario
 * @param filteredOut scenarios that the tags excluded
 * @param files the scenario and feature files in which scenarios were found
 * @param sources all the files that were read
 */
public record Suite(
        List<Scenario> scenarios,
        List<Problem> problems,
        List<String> warnings,
        List<Scenario.Heading> filteredOut,
        List<Path> files,
        Sources sources,
        SourceNames names,
        TagFilter tags,
        Extensions extensions) {

    /** @param onProblem hears of each as soon as it is known, starting with those of the reading */
    public RunResult run(Function<Scenario, ScenarioResult> runner, Consumer<Problem> onProblem) {
        Set<Problem> all = new LinkedHashSet<>(problems);
        all.forEach(onProblem);
        List<ScenarioResult> results = new ArrayList<>();
        for (Scenario scenario : scenarios) {
            Problems own = new Problems();
            own.isolate(scenario.heading().position(), () -> {
                ScenarioResult result = runner.apply(scenario);
                results.add(result);
                result.scenario().origins().refusals().forEach(own::add);
            });
            own.list().stream().filter(all::add).forEach(onProblem);
        }
        return new RunResult(List.copyOf(results), List.copyOf(all), warnings, filteredOut, names);
    }

    public List<Path> features() {
        return files.stream().filter(InputFiles::isFeature).toList();
    }
}
