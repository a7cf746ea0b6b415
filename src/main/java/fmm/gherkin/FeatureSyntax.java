package fmm.gherkin;

import fmm.numerics.Figures;
import fmm.scenario.InputException;
import fmm.scenario.Position;
import fmm.scenario.Problem;
import fmm.scenario.Problems;
import io.cucumber.gherkin.GherkinParser;
import io.cucumber.messages.types.Background;
import io.cucumber.messages.types.Envelope;
import io.cucumber.messages.types.Examples;
import io.cucumber.messages.types.Feature;
import io.cucumber.messages.types.FeatureChild;
import io.cucumber.messages.types.GherkinDocument;
import io.cucumber.messages.types.Location;
import io.cucumber.messages.types.ParseError;
import io.cucumber.messages.types.Rule;
import io.cucumber.messages.types.RuleChild;
import io.cucumber.messages.types.Scenario;
import io.cucumber.messages.types.Step;
import io.cucumber.messages.types.TableRow;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Refuses a feature file that does not parse, and what Cucumber would pass over in silence. */
final class FeatureSyntax {
    /** As Gherkin parts a row: a backslash escapes the next character. */
    private static final Pattern ESCAPE = Pattern.compile("\\\\.");

    /** With a background counted for each scenario, and an outline for each row. */
    private static final int MOST_STEPS = 200_000;

    private final Path file;
    private final List<String> lines;
    private final Problems problems = new Problems();
    private final FeatureLayout layout = new FeatureLayout(new TreeSet<>(), new HashMap<>());
    private long backgroundSteps;
    private long stepsToRun;

    private FeatureSyntax(Path file, String text) {
        this.file = file;
        lines = Stream.of(text.split("\n", -1)).map(String::strip).toList();
    }

    /** @param glue the steps to look for where Gherkin sees prose */
    static FeatureLayout require(Path file, String text, Glue glue) {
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
                .forEach(feature -> syntax.inspect(feature, glue));
        syntax.problems.throwIfAny();
        if (syntax.stepsToRun == 0) {
            throw new InputException(
                    new Position(file, 1),
                    "the feature has no scenario",
                    "Add one that starts with 'Scenario:', or remove the file.");
        }
        return syntax.layout;
    }

    static int line(Location location) {
        return location.getLine().intValue();
    }

    private void refuse(ParseError error) {
        int line = error.getSource().getLocation().map(FeatureSyntax::line).orElse(0);
        String detail = error.getMessage()
                .replaceFirst("^\\(\\d+:\\d+\\): ", "")
                .replaceFirst("expected: .*, got", "unexpected");
        throw new InputException(
                new Position(file, line),
                "this is not valid Gherkin: " + detail,
                line > 0 && line <= lines.size() && lines.get(line - 1).contains("|")
                        ? "Start and end each row with '|', give all rows as many cells, and put them under a step or 'Examples:'."
                        : "Start the file with 'Feature:', each scenario with 'Scenario:', an outline's rows with 'Examples:', and each step with Given, When, Then or And.");
    }

    private void inspect(Feature feature, Glue glue) {
        Keywords keywords = new Keywords(feature.getLanguage());
        List<Prose.Heading> headings = new ArrayList<>();
        headings.add(group(feature.getLocation(), feature.getName(), feature.getDescription()));
        for (FeatureChild child : feature.getChildren()) {
            child.getBackground().ifPresent(found -> headings.add(inspect(found)));
            child.getScenario().ifPresent(found -> headings.addAll(inspect(found, keywords)));
            child.getRule().ifPresent(found -> headings.addAll(inspect(found, keywords)));
        }
        Prose prose = new Prose(file, lines, keywords, glue);
        headings.stream().flatMap(prose::problems).forEach(problems::add);
    }

    private static Prose.Heading group(Location location, String name, String description) {
        return new Prose.Heading(Prose.Kind.FEATURE_OR_RULE, line(location), name, description, List.of(), Stream::of);
    }

    private List<Prose.Heading> inspect(Rule rule, Keywords keywords) {
        List<Prose.Heading> headings = new ArrayList<>();
        headings.add(group(rule.getLocation(), rule.getName(), rule.getDescription()));
        for (RuleChild child : rule.getChildren()) {
            child.getBackground().ifPresent(found -> headings.add(inspect(found)));
            child.getScenario().ifPresent(found -> headings.addAll(inspect(found, keywords)));
        }
        Prose.Heading last = headings.get(headings.size() - 1);
        if (last.kind() == Prose.Kind.BACKGROUND && !last.steps().isEmpty()) {
            add(
                    last.line(),
                    "no scenario of its rule follows this background, so it would not run",
                    "Add one, or remove it.");
        }
        return headings;
    }

    private Prose.Heading inspect(Background background) {
        int line = line(background.getLocation());
        layout.headings().add(line);
        backgroundSteps += background.getSteps().size();
        background.getSteps().forEach(this::inspect);
        return new Prose.Heading(
                Prose.Kind.BACKGROUND,
                line,
                background.getName(),
                background.getDescription(),
                background.getSteps(),
                Stream::of);
    }

    private List<Prose.Heading> inspect(Scenario scenario, Keywords keywords) {
        int line = line(scenario.getLocation());
        layout.headings().add(line);
        count(scenario);
        List<Step> steps = scenario.getSteps();
        if (steps.isEmpty()) {
            add(
                    line,
                    "this scenario has no steps",
                    "Add some, or remove it. Over an outline's rows, write 'Examples:'.");
        }
        steps.forEach(this::inspect);
        Outline outline = new Outline(file, scenario);
        List<Prose.Heading> headings = new ArrayList<>();
        headings.add(new Prose.Heading(
                Prose.Kind.SCENARIO, line, scenario.getName(), scenario.getDescription(), steps, outline::filled));
        for (Examples examples : scenario.getExamples()) {
            int start = line(examples.getLocation());
            if (examples.getTableBody().isEmpty()) {
                add(start, "these examples have no rows, so nothing would run", "Add a row under the header.");
            }
            requireLastBars(Stream.concat(examples.getTableHeader().stream(), examples.getTableBody().stream()));
            headings.add(new Prose.Heading(
                    Prose.Kind.EXAMPLES, start, examples.getName(), examples.getDescription(), steps, outline::filled));
        }
        if (!scenario.getExamples().isEmpty() || keywords.isOutline(scenario.getKeyword())) {
            outline.inspect(
                    problems::add,
                    (row, note) -> layout.notes()
                            .computeIfAbsent(row, first -> new ArrayList<>())
                            .add(note));
        }
        return headings;
    }

    private void inspect(Step step) {
        step.getDataTable().ifPresent(table -> requireLastBars(table.getRows().stream()));
        step.getDocString().ifPresent(text -> {
            int start = line(text.getLocation());
            if (Glue.defines(step.getText())) {
                add(
                        start,
                        "the step above takes no doc string, so this text would not be used",
                        "Remove it, or make it a comment with '#'.");
            }
            IntStream.range(start, lines.size())
                    .filter(index -> lines.get(index).startsWith(text.getDelimiter()))
                    .limit(1)
                    .filter(index -> isText(
                            lines.get(index).substring(text.getDelimiter().length())))
                    .forEach(index -> add(
                            index + 1,
                            "Gherkin drops the text after the end of this doc string",
                            "Put it on a line of its own."));
        });
    }

    private void requireLastBars(Stream<TableRow> rows) {
        rows.mapToInt(row -> line(row.getLocation()))
                .filter(line -> {
                    String row = ESCAPE.matcher(lines.get(line - 1)).replaceAll("_");
                    return isText(row.substring(row.lastIndexOf('|') + 1));
                })
                .findFirst()
                .ifPresent(line -> add(
                        line,
                        "this row has text after its last '|', which Gherkin drops",
                        "End each row with '|', or start a comment there with '#'."));
    }

    private static boolean isText(String rest) {
        String text = rest.replace('\u00a0', ' ').strip();
        return !text.isEmpty() && !text.startsWith("#");
    }

    private void count(Scenario scenario) {
        long rows = scenario.getExamples().stream()
                .mapToLong(examples -> examples.getTableBody().size())
                .sum();
        stepsToRun += Math.max(1, rows) * (backgroundSteps + scenario.getSteps().size());
        if (stepsToRun > MOST_STEPS) {
            throw new InputException(
                    new Position(file, line(scenario.getLocation())),
                    "by here the feature has more than " + Figures.count(MOST_STEPS, "step") + " to run",
                    "Split it, or put the products in a list of trades.");
        }
    }

    private void add(int line, String cause, String remedy) {
        problems.add(new Problem(new Position(file, line), cause, remedy));
    }
}
