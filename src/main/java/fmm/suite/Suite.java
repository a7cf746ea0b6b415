package fmm.suite;

import fmm.gherkin.FeatureReader;
import fmm.gherkin.Glue;
import fmm.input.Includes;
import fmm.input.ScenarioReader;
import fmm.input.document.Field;
import fmm.input.document.Node;
import fmm.input.document.Sources;
import fmm.input.yaml.YamlFile;
import fmm.run.Runner;
import fmm.run.SourceNames;
import fmm.scenario.Candidate;
import fmm.scenario.Position;
import fmm.scenario.Problem;
import fmm.scenario.Problems;
import fmm.scenario.Scenario;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * The scenarios of one run. One that is refused does not stop the others.
 *
 * @param filteredOut scenarios that the tags excluded
 * @param files the scenario and feature files in which scenarios were found
 * @param sources all the files that were read
 */
public record Suite(
        List<Scenario> scenarios,
        List<Problem> problems,
        List<Scenario.Heading> filteredOut,
        List<Path> files,
        Sources sources,
        SourceNames names) {

    /** @param prepare adapts a scenario to the command, or refuses it */
    public static Suite load(List<Path> arguments, TagFilter tags, UnaryOperator<Scenario> prepare) {
        Problems problems = new Problems();
        List<InputFiles.InputFile> files = InputFiles.expand(arguments, problems);
        return load(files, Sources.onDisk(), SourceNames.of(Path.of(""), arguments), tags, prepare, problems);
    }

    /** From the copies in a report. */
    public static Suite reload(List<Path> files, Sources copies, SourceNames names, TagFilter tags) {
        List<InputFiles.InputFile> named =
                files.stream().map(file -> new InputFiles.InputFile(file, true)).toList();
        return load(named, copies, names, tags, Scenario::requireChecks, new Problems());
    }

    private static Suite load(
            List<InputFiles.InputFile> files,
            Sources sources,
            SourceNames names,
            TagFilter tags,
            UnaryOperator<Scenario> prepare,
            Problems problems) {
        List<Scenario> scenarios = new ArrayList<>();
        List<Scenario.Heading> filteredOut = new ArrayList<>();
        Set<Path> fruitful = new LinkedHashSet<>();
        for (Candidate candidate : candidates(files, new Includes(sources), problems)) {
            Position position = candidate.heading().position();
            fruitful.add(position.file());
            if (!tags.accepts(candidate.heading().tags())) {
                filteredOut.add(candidate.heading());
                continue;
            }
            problems.isolate(position, () -> {
                Scenario scenario = prepare.apply(candidate.reader().get());
                Runner.admit(scenario);
                scenarios.add(scenario);
            });
        }
        return new Suite(
                List.copyOf(scenarios),
                problems.list(),
                List.copyOf(filteredOut),
                List.copyOf(fruitful),
                sources,
                names);
    }

    public List<Path> features() {
        return files.stream().filter(InputFiles::isFeature).toList();
    }

    private static List<Candidate> candidates(List<InputFiles.InputFile> files, Includes includes, Problems problems) {
        List<Candidate> candidates = new ArrayList<>();
        Map<InputFiles.InputFile, Problems> refused = new LinkedHashMap<>();
        for (InputFiles.InputFile file : files) {
            Path path = file.path();
            Problems own = new Problems();
            own.isolate(
                    Position.of(path),
                    () -> candidates.addAll(
                            InputFiles.isFeature(path)
                                    ? FeatureReader.read(path, includes, Glue.STANDARD)
                                    : yaml(path, includes)));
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
        Problems problems = new Problems();
        Node document = YamlFile.read(includes.sources(), file, Position.of(file), problems);
        includes.note(new Field("the scenario", document).mapping());
        return List.of(ScenarioReader.candidate(document, includes, problems));
    }
}
