package fmm.gherkin;

import fmm.scenario.Position;
import fmm.scenario.Problem;
import io.cucumber.messages.types.Step;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds steps and rows in a heading's name and description, where Gherkin takes anything for prose and drops it. */
final class Prose {
    private static final Pattern ENGLISH_KEYWORD = Pattern.compile("given|when|then", Pattern.CASE_INSENSITIVE);
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}\\p{Cf}]+");
    private static final Pattern SENTENCE_END = Pattern.compile("[.!?\\u3002][)\"']?$");

    /** Not the bars of an absolute value inside a sentence. */
    private static final Pattern ROW = Pattern.compile("^\\|.*\\|$|^\\| | \\|$|^[^ |]*+\\|[^ ]*+$");

    private static final int LONGEST_KEYWORD = 40;

    /** What the prose stands under. */
    enum Kind {
        FEATURE_OR_RULE,
        BACKGROUND,
        SCENARIO,
        EXAMPLES
    }

    /** @param filled the forms that a text takes with an outline's placeholders filled in */
    record Heading(
            Kind kind,
            int line,
            String name,
            String description,
            List<Step> steps,
            Function<String, Stream<String>> filled) {}

    /** @param inSentence whether a full stop ends it, or a later line of its paragraph */
    private record Line(int number, String text, boolean inSentence, boolean continues) {}

    private final Path file;
    private final List<String> lines;
    private final Keywords keywords;
    private final Glue glue;

    Prose(Path file, List<String> lines, Keywords keywords, Glue glue) {
        this.file = file;
        this.lines = lines;
        this.keywords = keywords;
        this.glue = glue;
    }

    /** The first in the name, and the first in the description. */
    Stream<Problem> problems(Heading heading) {
        List<Line> description = description(heading);
        return Stream.concat(
                inName(heading).stream(),
                IntStream.range(0, description.size())
                        .mapToObj(i -> inDescription(heading, description, i))
                        .flatMap(Optional::stream)
                        .limit(1));
    }

    private Optional<Problem> inName(Heading heading) {
        String name = tidy(heading.name());
        if (name.endsWith(" |")
                || (heading.kind() == Kind.EXAMPLES && ROW.matcher(name).find())) {
            return problem(
                    heading.line(),
                    "this heading ends in what looks like a row, but Gherkin reads it as the name",
                    "Put the row on a line of its own, or reword the name.");
        }
        return keywords.steps().stream()
                .flatMap(keyword -> Stream.of(name.indexOf(keyword), name.lastIndexOf(keyword))
                        .filter(start -> start >= 0)
                        .map(start -> name.substring(start + keyword.length())))
                .filter(words -> heading.filled().apply(words).anyMatch(glue::knows))
                // A name may well quote one of its own steps.
                .filter(words -> heading.steps().stream()
                        .noneMatch(step -> step.getText().equalsIgnoreCase(words)))
                .findFirst()
                .flatMap(words -> problem(
                        heading.line(),
                        "this heading ends in the step '" + words + "', but Gherkin reads it as the name",
                        "Put the step on a line of its own, or reword the name."));
    }

    private Optional<Problem> inDescription(Heading heading, List<Line> description, int index) {
        Line line = description.get(index);
        if (ROW.matcher(line.text()).find()
                || (heading.kind() == Kind.EXAMPLES && line.text().contains(" | "))) {
            return problem(
                    line.number(),
                    "this looks like a row of a table, but Gherkin reads it as description",
                    "Start and end it with '|', under its step or 'Examples:'; or make it a comment with '#'.");
        }
        if (heading.filled().apply(line.text()).anyMatch(this::holdsKnownStep)
                || startsLikeStep(heading.kind(), description, index)) {
            return problem(
                    line.number(),
                    "this looks like a step, but Gherkin reads it as description",
                    "Start it with a keyword such as " + keywords.someSteps()
                            + " and a plain space, under a scenario's or a background's heading; or reword it.");
        }
        // Under any other heading, the steps of a lost scenario are themselves description, or run as written.
        if (heading.kind() == Kind.BACKGROUND && !line.inSentence() && keywords.couldHeadScenario(line.text())) {
            return problem(
                    line.number(),
                    "this looks like a scenario's heading, but Gherkin reads it as description",
                    "Check its spelling and its colon, or reword it.");
        }
        return Optional.empty();
    }

    /** After nothing, any one word, or what could be a keyword. After other words it is part of a sentence. */
    private boolean holdsKnownStep(String line) {
        return IntStream.range(0, Math.min(line.length(), LONGEST_KEYWORD)).anyMatch(cut -> {
            String before = line.substring(0, cut).strip();
            if (cut > 0 && line.charAt(cut - 1) != ' ') {
                return keywords.couldBeJoinedKeyword(before) && glue.knows(line.substring(cut));
            }
            return glue.knows(line.substring(cut)) && (!before.contains(" ") || keywords.couldBeStepKeyword(before));
        });
    }

    /** For steps that are not known: those with a second slip, and a team's own under Cucumber's runner. */
    private boolean startsLikeStep(Kind kind, List<Line> description, int index) {
        Line line = description.get(index);
        boolean stepsFollow = kind == Kind.BACKGROUND || kind == Kind.SCENARIO;
        if (stepsFollow && ENGLISH_KEYWORD.matcher(line.text()).lookingAt()) {
            return true;
        }
        if (line.inSentence() || line.continues()) {
            return false;
        }
        if (kind != Kind.FEATURE_OR_RULE) {
            return keywords.startsStep(line.text()) || keywords.startsWithSlip(line.text());
        }
        // A user story can have one line that starts with "When" or "And".
        return keywords.startsGiven(line.text())
                || (index + 1 < description.size()
                        && keywords.startsStep(line.text())
                        && keywords.startsStep(description.get(index + 1).text()));
    }

    private List<Line> description(Heading heading) {
        List<String> texts = heading.description().lines().map(Prose::tidy).toList();
        boolean[] inSentence = new boolean[texts.size() + 1];
        for (int i = texts.size() - 1; i >= 0; i--) {
            inSentence[i] =
                    SENTENCE_END.matcher(texts.get(i)).find() || (!texts.get(i).isEmpty() && inSentence[i + 1]);
        }
        List<Line> found = new ArrayList<>();
        int number = heading.line();
        for (int i = 0; i < texts.size(); i++) {
            String text = texts.get(i);
            if (text.isEmpty()) {
                continue;
            }
            // The description leaves out the comments among its lines.
            do {
                number++;
            } while (number < lines.size() && !tidy(lines.get(number - 1)).equals(text));
            boolean continues = i > 0
                    && !texts.get(i - 1).isEmpty()
                    && !SENTENCE_END.matcher(texts.get(i - 1)).find()
                    && !Character.isUpperCase(text.charAt(0));
            found.add(new Line(number, text, inSentence[i], continues));
        }
        return found;
    }

    private static String tidy(String line) {
        return SPACE.matcher(line).replaceAll(" ").strip();
    }

    private Optional<Problem> problem(int line, String cause, String remedy) {
        return Optional.of(new Problem(new Position(file, line), cause, remedy));
    }
}
