package fmm.gherkin;

import fmm.numerics.Figures;
import fmm.scenario.InputException;
import fmm.scenario.Position;
import fmm.scenario.Problem;
import fmm.scenario.Problems;
import io.cucumber.gherkin.GherkinParser;
import io.cucumber.messages.types.Background;
import io.cucumber.messages.types.Envelope;
import io.cucumber.messages.types.Feature;
import io.cucumber.messages.types.FeatureChild;
import io.cucumber.messages.types.GherkinDocument;
import io.cucumber.messages.types.Location;
import io.cucumber.messages.types.ParseError;
import io.cucumber.messages.types.RuleChild;
import io.cucumber.messages.types.Scenario;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Refuses a feature file that does not parse, and what Cucumber would pass over in silence. */
final class FeatureSyntax {
    private static final Pattern KEYWORD = Pattern.compile("given|when|then", Pattern.CASE_INSENSITIVE);

    /** With a background counted for each scenario, and an outline for each row. */
    private static final int MOST_STEPS = 200_000;

    private final Path file;
    private final List<String> lines;
    private final Problems problems = new Problems();
    private long backgroundSteps;
    private long stepsToRun;

    private FeatureSyntax(Path file, String text) {
        this.file = file;
        lines = text.lines().map(String::strip).toList();
    }

    static void require(Path file, String text) {
        FeatureSyntax syntax = new FeatureSyntax(file, text);
        List<Envelope> parsed = GherkinParser.builder()
                .includePickles(false)
                .includeSource(false)
                .build()
                .parse(file.toString(), text.getBytes(StandardCharsets.UTF_8))
                .toList();
        parsed.stream()
                .flatMap(envelope -> envelope.getParseError().stream())
                .findFirst()
                .ifPresent(syntax::refuse);
        parsed.stream()
                .flatMap(envelope -> envelope.getGherkinDocument().flatMap(GherkinDocument::getFeature).stream())
                .forEach(syntax::inspect);
        syntax.problems.throwIfAny();
        if (syntax.stepsToRun == 0) {
            throw new InputException(
                    new Position(file, 1),
                    "the feature has no scenario",
                    "Add one that starts with 'Scenario:', or remove the file.");
        }
    }

    private void refuse(ParseError error) {
        int line = error.getSource()
                .getLocation()
                .map(location -> location.getLine().intValue())
                .orElse(0);
        String detail = error.getMessage()
                .replaceFirst("^\\(\\d+:\\d+\\): ", "")
                .replaceFirst("expected: .*, got", "unexpected");
        throw new InputException(
                new Position(file, line),
                "this is not valid Gherkin: " + detail,
                "Start the file with 'Feature:', each scenario with 'Scenario:', and each step with Given, When, Then or And.");
    }

    private void inspect(Feature feature) {
        inspectProse(feature.getDescription(), feature.getLocation(), false);
        for (FeatureChild child : feature.getChildren()) {
            inspect(child.getBackground(), child.getScenario());
            child.getRule().ifPresent(rule -> {
                inspectProse(rule.getDescription(), rule.getLocation(), false);
                for (RuleChild inRule : rule.getChildren()) {
                    inspect(inRule.getBackground(), inRule.getScenario());
                }
            });
        }
    }

    private void inspect(Optional<Background> background, Optional<Scenario> scenario) {
        background.ifPresent(found -> {
            inspectProse(found.getDescription(), found.getLocation(), true);
            backgroundSteps += found.getSteps().size();
        });
        scenario.ifPresent(this::count);
        scenario.ifPresent(found -> {
            inspectProse(found.getDescription(), found.getLocation(), true);
            if (found.getSteps().isEmpty()) {
                add(
                        found.getLocation().getLine().intValue(),
                        "this scenario has no steps",
                        "Add some, or remove it. Over an outline's rows, write 'Examples:'.");
            }
            found.getExamples().stream()
                    .filter(examples -> examples.getTableBody().isEmpty())
                    .forEach(examples -> add(
                            examples.getLocation().getLine().intValue(),
                            "these examples have no rows, so nothing would run",
                            "Add a row under the header."));
        });
    }

    private void count(Scenario scenario) {
        long rows = scenario.getExamples().stream()
                .mapToLong(examples -> examples.getTableBody().size())
                .sum();
        stepsToRun += Math.max(1, rows) * (backgroundSteps + scenario.getSteps().size());
        if (stepsToRun > MOST_STEPS) {
            throw new InputException(
                    new Position(file, scenario.getLocation().getLine().intValue()),
                    "by here the feature has more than " + Figures.count(MOST_STEPS, "step") + " to run",
                    "Split it, or put the products in a list of trades.");
        }
    }

    /** Gherkin takes a step after a misspelt keyword or heading for description, and drops it. */
    private void inspectProse(String description, Location start, boolean stepsFollow) {
        int first = start.getLine().intValue();
        description
                .lines()
                .map(String::strip)
                .filter(line -> readsAsStep(line)
                        || (stepsFollow && KEYWORD.matcher(line).lookingAt()))
                .findFirst()
                .ifPresent(
                        line -> add(
                                first + 1 + lines.subList(first, lines.size()).indexOf(line),
                                "this looks like a step, but Gherkin reads it as description",
                                "Start it with Given, When or Then and a plain space, under a 'Scenario:' or 'Background:'; or reword it."));
    }

    private static boolean readsAsStep(String line) {
        String afterFirstWord = line.replaceFirst("^\\S+\\s+", "");
        return Glue.defines(line) || Glue.defines(afterFirstWord);
    }

    private void add(int line, String cause, String remedy) {
        problems.add(new Problem(new Position(file, line), cause, remedy));
    }
}
