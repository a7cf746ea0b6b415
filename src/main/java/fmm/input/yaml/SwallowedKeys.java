package fmm.input.yaml;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import fmm.numerics.Figures;
import fmm.numerics.Lazy;
import fmm.scenario.Position;
import fmm.scenario.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.events.ScalarEvent;

/** Finds a key or a check that wrong indentation, or an open quotation mark, has made part of a text of several lines. */
final class SwallowedKeys {
    private static final Pattern LINE_BREAK = Pattern.compile("\\r\\n|[\\n\\r\\u0085\\u2028\\u2029]");
    private static final Pattern KEY = Pattern.compile("(?:- +)?[\"']?([A-Za-z][\\w-]*+)[\"']? *:\\s*(.*)");
    private static final Pattern BRACES =
            Pattern.compile("(?:- +|[^:{]++: *)?(?:&\\S++ +)?\\[?\\{ *[\"']?([\\w-]++)[\"']? *:.*");
    private static final Pattern ITEM = Pattern.compile("- +(?:(?:delta|vega)(?: R\\d+)?|\\*[\\w-]+)|<<: *\\*.*");

    /** Not the rest of a sentence. */
    private static final Pattern VALUE =
            Pattern.compile("[\\[{&*\"'].*|\\S*[^\\s.]|(?=.*\\d)\\S+ (?:\\S+ )?\\S*[^\\s.]");

    /** A scenario that lost one of these is refused for lacking it. */
    private static final Set<String> HARMLESS = Set.of("format", "name", "description", "market", "model", "products");

    /** Keys can be in any letter case, but other capitalised ones are far more often labels in prose. */
    private static final Set<String> IN_ANY_CASE = Set.of("tags", "sensitivities", "false-alarm");

    private static final int LONGEST_LINE = 2000;
    private static final int LONGEST_QUOTED = 60;
    private static final Supplier<Set<String>> KEYS = Lazy.of(SwallowedKeys::keysOfSchema);

    private final Path file;
    private final Supplier<List<String>> lines;

    SwallowedKeys(Path file, String text) {
        this.file = file;
        lines = Lazy.of(() -> List.of(LINE_BREAK.split(text, -1)));
    }

    Optional<Problem> in(ScalarEvent scalar) {
        int first = scalar.getStartMark().getLine();
        int last = scalar.getEndMark().getLine();
        for (int index = first + 1; index <= last && index < lines.get().size(); index++) {
            String whole = lines.get().get(index);
            int end = Math.min(index == last ? scalar.getEndMark().getColumn() : LONGEST_LINE, LONGEST_LINE);
            String line = whole.substring(0, Math.min(end, whole.length()))
                    .replaceFirst("\\s#.*", "")
                    .strip();
            if (looksLikeSetting(line)) {
                return Optional.of(new Problem(
                        new Position(file, index + 1),
                        "'%s' looks like a setting, but YAML reads it as part of the text that starts on line %s"
                                .formatted(Figures.shortened(line, LONGEST_QUOTED), first + 1),
                        "Indent it like the keys that it belongs with, and close any quotation mark; or reword it."));
            }
        }
        return Optional.empty();
    }

    private static boolean looksLikeSetting(String line) {
        Matcher braces = BRACES.matcher(line);
        if (ITEM.matcher(line).matches()
                || (braces.matches() && KEYS.get().contains(braces.group(1).toLowerCase(Locale.ROOT)))) {
            return true;
        }
        Matcher entry = KEY.matcher(line);
        if (!entry.matches()) {
            return false;
        }
        String key = entry.group(1);
        String value = entry.group(2);
        boolean inAnyCase = value.startsWith("[") || IN_ANY_CASE.contains(key.toLowerCase(Locale.ROOT));
        return (value.isEmpty() || VALUE.matcher(value).matches())
                && !HARMLESS.contains(key.toLowerCase(Locale.ROOT))
                && KEYS.get().contains(inAnyCase ? key.toLowerCase(Locale.ROOT) : key);
    }

    /** The schema is the one list of all keys, and a test holds it to the readers. */
    private static Set<String> keysOfSchema() {
        try (InputStream schema = SwallowedKeys.class.getResourceAsStream("/fmm/cli/starter/scenario.schema.json")) {
            Set<String> keys = new HashSet<>();
            new ObjectMapper()
                    .readTree(schema)
                    .findValues("properties")
                    .forEach(properties -> collect(properties, keys));
            return keys;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void collect(JsonNode properties, Set<String> keys) {
        properties.fieldNames().forEachRemaining(keys::add);
        properties.findValues("properties").forEach(inner -> collect(inner, keys));
    }
}
