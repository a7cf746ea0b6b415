package fmm.gherkin;

import fmm.input.document.Sources;
import fmm.numerics.Figures;
import fmm.scenario.InputException;
import fmm.scenario.Position;
import fmm.scenario.Problems;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A feature's text, with the letter case of its keywords and the spaces in its steps put as Gherkin wants them. */
record FeatureText(String text, FeatureLayout layout) {
    private static final Pattern STEP = Pattern.compile("(given|when|then|and|but)\\s+(.*)", Pattern.CASE_INSENSITIVE);
    private static final Pattern UNQUOTED_SPACE = Pattern.compile("(\"[^\"]*\")|\\s+");
    private static final List<String> HEADINGS =
            List.of("Feature", "Background", "Scenario", "Scenario Outline", "Examples", "Rule");

    private static final int LONGEST_LINE = 20_000;
    private static final int MOST_LINES = 100_000;

    /** @throws InputException if it is not a usable feature even so */
    static FeatureText read(Path file, Sources sources) {
        String written = sources.text(file, Position.of(file));
        requireModestSize(file, written);
        String text = map(written, FeatureText::tidyStep);
        // Headings only if it fails, since in a feature that is right as it stands, "scenario: ..." is description.
        return new Problems()
                .attempt(() -> checked(file, text))
                .orElseGet(() -> checked(file, map(text, FeatureText::tidyHeading)));
    }

    private static FeatureText checked(Path file, String text) {
        return new FeatureText(text, FeatureSyntax.require(file, text, Glue.STANDARD));
    }

    /** The steps' patterns take longer than in proportion to a line's length. */
    private static void requireModestSize(Path file, String text) {
        Iterator<String> lines = text.lines().iterator();
        for (int line = 1; lines.hasNext(); line++) {
            if (lines.next().length() > LONGEST_LINE || line > MOST_LINES) {
                throw new InputException(
                        new Position(file, line),
                        "a feature can have up to %s of %s"
                                .formatted(Figures.count(MOST_LINES, "line"), Figures.count(LONGEST_LINE, "character")),
                        "Split it, or move its data to a scenario file.");
            }
        }
    }

    private static String map(String text, UnaryOperator<String> change) {
        return text.lines().map(change).collect(Collectors.joining("\n", "", "\n"));
    }

    private static String tidyStep(String line) {
        Matcher step = STEP.matcher(line.strip());
        if (!step.matches()) {
            return line;
        }
        String words = UNQUOTED_SPACE.matcher(step.group(2)).replaceAll(found -> found.group(1) == null ? " " : "$1");
        String keyword = step.group(1).substring(0, 1).toUpperCase(Locale.ROOT)
                + step.group(1).substring(1).toLowerCase(Locale.ROOT);
        return Glue.defines(words) ? line.substring(0, line.indexOf(step.group(1))) + keyword + " " + words : line;
    }

    private static String tidyHeading(String line) {
        int colon = line.indexOf(':');
        return HEADINGS.stream()
                .filter(heading -> colon > 0 && line.substring(0, colon).strip().equalsIgnoreCase(heading))
                .findFirst()
                .map(heading -> heading + line.substring(colon))
                .orElse(line);
    }
}
