package fmm.gherkin;

import fmm.input.document.Node;
import fmm.input.document.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The settings that follow "with" in a step, such as "2e6 paths, 10 steps and seed 3". */
final class Phrases {
    /** Words for one setting; {@code X} in them stands for its value, unless that is fixed. */
    record Phrase(String words, String key, @Nullable String fixedValue) {
        Phrase(String words, String key) {
            this(words, key, null);
        }

        Optional<String> valueIn(String text) {
            Matcher matcher = Pattern.compile(
                            words.replace("X", "(\"[^\"]*\"|\\S+)").replaceFirst("s$", "s?"), Pattern.CASE_INSENSITIVE)
                    .matcher(text);
            return matcher.matches()
                    ? Optional.of(fixedValue == null ? matcher.group(1).replaceAll("^\"|\"$", "") : fixedValue)
                    : Optional.empty();
        }
    }

    /** A comma needs a space after it, so that a decimal comma stays in its number. Text in quotes is never split. */
    private static final Pattern SEPARATOR = Pattern.compile("(?i)(?:,? and |, )(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)");

    /** How the keys start that belong under {@code columns}. */
    private static final String COLUMNS = "columns.";

    /** The one setting that can be given again. */
    private static final String IGNORE = "ignore";

    private Phrases() {}

    /** These, and those that say how a table is written. */
    static List<Phrase> forFile(Phrase... own) {
        return Stream.concat(
                        Stream.of(own),
                        Stream.of(
                                new Phrase("sheet X", "sheet"),
                                new Phrase("unit X", "unit"),
                                new Phrase("a decimal X", "decimal"),
                                new Phrase("X dates", "date-order"),
                                new Phrase("X ignored", IGNORE)))
                .toList();
    }

    /** For each of a file's keys, the words that name its column. */
    static List<Phrase> forFileWithColumns(List<String> keys, Phrase... own) {
        return forFile(Stream.concat(
                        Stream.of(own), keys.stream().map(key -> new Phrase("the " + key + " under X", COLUMNS + key)))
                .toArray(Phrase[]::new));
    }

    static String lower(String words) {
        return words.toLowerCase(Locale.ROOT);
    }

    static List<String> split(String list) {
        return SEPARATOR.splitAsStream(list).map(String::strip).toList();
    }

    static Node.Mapping read(@Nullable String text, List<Phrase> known, Draft draft) {
        Node.Mapping settings = draft.mapping();
        List<String> ignored = new ArrayList<>();
        for (String part : text == null ? List.<String>of() : split(text)) {
            Phrase phrase = known.stream()
                    .filter(candidate -> candidate.valueIn(part).isPresent())
                    .findFirst()
                    .orElseThrow(() -> draft.refuse(
                            "'" + part + "' is not a setting of this step",
                            Suggestions.among(
                                    part, known.stream().map(Phrase::words).toList())));
            if (phrase.key().equals(IGNORE)) {
                ignored.add(phrase.valueIn(part).orElseThrow());
                settings = settings.with(IGNORE, draft.list(ignored));
                continue;
            }
            if (settings.find(phrase.key()).isPresent()) {
                throw draft.refuse("'" + phrase.key() + "' is given twice in this step", "Keep one.");
            }
            settings = settings.withText(phrase.key(), phrase.valueIn(part).orElseThrow());
        }
        Node.Mapping columns = draft.mapping();
        for (Node.Entry entry : settings.entries()) {
            if (entry.key().startsWith(COLUMNS)) {
                columns = columns.with(entry.key().substring(COLUMNS.length()), entry.value());
                settings = settings.without(entry.key()).with("columns", columns);
            }
        }
        return settings;
    }

    /** From words like "swaps, caps and floors". */
    static Node.Sequence productTypes(String words, Draft draft) {
        return draft.list(split(words).stream()
                .map(type -> lower(type).replaceFirst("s$", ""))
                .toList());
    }
}
