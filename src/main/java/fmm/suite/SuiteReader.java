package fmm.suite;

import fmm.gherkin.FeatureReader;
import fmm.input.ScenarioReader;
import fmm.input.context.Includes;
import fmm.input.context.ReadContext;
import fmm.input.document.Field;
import fmm.input.document.Node;
import fmm.input.document.Sources;
import fmm.input.yaml.YamlFile;
import fmm.run.Admission;
import fmm.run.SourceNames;
import fmm.scenario.Candidate;
import fmm.scenario.Position;
import fmm.scenario.Problems;
import fmm.scenario.Scenario;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Reads the scenarios that the tags choose.
 *
 * @param prepare adapts a scenario to the command, or refuses it
 * @param threads that share the search for what engines would refuse
 */
public record SuiteReader(TagFilter tags, UnaryOperator<Scenario> prepare, Extensions extensions, int threads) {
    public SuiteReader(TagFilter tags, UnaryOperator<Scenario> prepare, Extensions extensions) {
        this(tags, prepare, extensions, 1);
    }

    public SuiteReader(TagFilter tags, UnaryOperator<Scenario> prepare) {
        this(tags, prepare, Extensions.NONE);
    }

    /** @param arguments files and folders */
    public Suite read(List<Path> arguments) {
        Problems problems = new Problems();
        List<InputFiles.InputFile> files = InputFiles.expand(arguments, problems);
        return read(files, Sources.onDisk(), SourceNames.of(Path.of(""), arguments), problems);
    }

    /** From files that need not be on the disk, such as the copies in a report. */
    public Suite read(List<Path> files, Sources sources, SourceNames names) {
        return read(
                files.stream().map(file -> new InputFiles.InputFile(file, true)).toList(),
                sources,
                names,
                new Problems());
    }

    private Suite read(List<InputFiles.InputFile> files, Sources sources, SourceNames names, Problems problems) {
        List<Scenario> scenarios = new ArrayList<>();
        List<Scenario.Heading> filteredOut = new ArrayList<>();
        Set<Path> fruitful = new LinkedHashSet<>();
        List<Candidate> candidates = candidates(files, new Includes(sources), problems);
        for (Candidate candidate : candidates) {
            Position position = candidate.heading().position();
            fruitful.add(position.file());
            if (candidate.tagsKnown() && !tags.accepts(candidate.heading().tags())) {
                filteredOut.add(candidate.heading());
                continue;
            }
            problems.isolate(position, () -> {
                Scenario read = candidate.reader().get();
                read.origins().refusals().forEach(problems::add);
                Scenario scenario = Admission.of(prepare.apply(read), threads);
                scenario.origins().refusals().forEach(problems::add);
                scenarios.add(scenario);
            });
        }
        return new Suite(
                List.copyOf(scenarios),
                problems.list(),
                tags.warnings(candidates.stream()
                        .flatMap(candidate -> candidate.heading().tags().stream())
                        .toList()),
                List.copyOf(filteredOut),
                List.copyOf(fruitful),
                sources,
                names,
                tags,
                extensions);
    }

    private List<Candidate> candidates(List<InputFiles.InputFile> files, Includes includes, Problems problems) {
        Supplier<ReadContext> newContext = () -> {
            ReadContext context = new ReadContext(includes);
            extensions.pricers().forEach(context::plugIn);
            return context;
        };
        List<Candidate> candidates = new ArrayList<>();
        Map<InputFiles.InputFile, Problems> refused = new LinkedHashMap<>();
        for (InputFiles.InputFile file : files) {
            Path path = file.path();
            Problems own = new Problems();
            own.isolate(
                    Position.of(path),
                    () -> candidates.addAll(
                            InputFiles.isFeature(path)
                                    ? FeatureReader.read(path, includes.sources(), newContext, extensions.glue())
                                    : yaml(path, newContext.get())));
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

    private static List<Candidate> yaml(Path file, ReadContext context) {
        Problems problems = new Problems();
        Node document = YamlFile.parse(context.includes().sources().text(file, Position.of(file)), file, problems);
        context.includes().note(new Field("the scenario", document).mapping());
        return List.of(ScenarioReader.candidate(document, context, problems));
    }
}
