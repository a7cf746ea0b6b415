package fmm.suite;

import fmm.gherkin.FeatureReader;
import fmm.input.Includes;
import fmm.input.ScenarioReader;
import fmm.input.document.Field;
import fmm.input.document.Node;
import fmm.input.yaml.YamlFile;
import fmm.run.Runner;
import fmm.scenario.Candidate;
import fmm.scenario.Position;
import fmm.scenario.Problem;
import fmm.scenario.Problems;
import fmm.scenario.Scenario;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * The scenarios of one run. One that is refused does not stop the others.
 *
 * @param filteredOut scenarios that the tags excluded
 */
public record Suite(List<Scenario> scenarios, List<Problem> problems, List<Scenario.Heading> filteredOut) {
    /** @param prepare adapts a scenario to the command, or refuses it */
    public static Suite load(List<Path> arguments, TagFilter tags, UnaryOperator<Scenario> prepare) {
        Problems problems = new Problems();
        List<Scenario> scenarios = new ArrayList<>();
        List<Scenario.Heading> filteredOut = new ArrayList<>();
        for (Candidate candidate : candidates(InputFiles.expand(arguments, problems), problems)) {
            if (!tags.accepts(candidate.heading().tags())) {
                filteredOut.add(candidate.heading());
                continue;
            }
            problems.check(() -> {
                Scenario scenario = prepare.apply(candidate.reader().get());
                Runner.admit(scenario);
                scenarios.add(scenario);
            });
        }
        return new Suite(List.copyOf(scenarios), problems.list(), List.copyOf(filteredOut));
    }

    private static List<Candidate> candidates(List<InputFiles.InputFile> files, Problems problems) {
        Includes includes = new Includes();
        List<Candidate> candidates = new ArrayList<>();
        Map<InputFiles.InputFile, Problems> refused = new LinkedHashMap<>();
        for (InputFiles.InputFile file : files) {
            Problems own = new Problems();
            own.check(() -> candidates.addAll(
                    file.isFeature() ? FeatureReader.read(file.path(), includes) : yaml(file.path(), includes)));
            refused.put(file, own);
        }
        // Only now is it known which files are not scenarios because they are parts of one.
        refused.forEach((file, own) -> {
            if (file.named() || !includes.contains(file.path())) {
                own.list().forEach(problems::add);
            }
        });
        return candidates;
    }

    private static List<Candidate> yaml(Path file, Includes includes) {
        Node document = YamlFile.read(file, Position.of(file));
        includes.note(new Field("the scenario", document).mapping());
        Scenario.Heading heading = ScenarioReader.heading(document);
        return List.of(new Candidate(heading, () -> new ScenarioReader(includes).read(heading, document)));
    }
}
