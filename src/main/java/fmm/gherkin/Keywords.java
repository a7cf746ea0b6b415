package fmm.gherkin;

import fmm.numerics.Lazy;
import io.cucumber.gherkin.GherkinDialect;
import io.cucumber.gherkin.GherkinDialects;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** The keywords of a feature's language, and the words that could be slips for them. */
final class Keywords {
    private static final Pattern ACCENT_OR_SIGN = Pattern.compile("[\\u0300-\\u036f\\s\\p{Z}\\p{P}\\p{Cf}\\d]");

    /** One slip from an English keyword, and far more often the start of a sentence. */
    private static final Set<String> ORDINARY = Set.of("the", "they", "them", "than", "thin", "ten", "give", "gives");

    private static final int SHORTEST_GUESSED = 4;
    private static final int MOST_WORDS = 5;

    private static final Supplier<List<String>> OF_ANY_LANGUAGE = Lazy.of(
            () -> folded(GherkinDialects.getDialects().stream().flatMap(other -> other.getStepKeywords().stream())));

    private final GherkinDialect dialect;
    private final List<String> steps;

    /** Folded, and with the English ones, which slip into any language. */
    private final List<String> foldedSteps;

    private final List<String> unspaced;

    Keywords(String language) {
        dialect = GherkinDialects.getDialect(language).orElseThrow();
        // A star also starts an item of a list in prose.
        steps = dialect.getStepKeywords().stream()
                .filter(keyword -> !keyword.startsWith("*"))
                .toList();
        unspaced = folded(steps.stream().filter(keyword -> !keyword.endsWith(" ")));
        foldedSteps = folded(Stream.concat(
                steps.stream(), GherkinDialects.getDialect("en").orElseThrow().getStepKeywords().stream()));
    }

    /** Each with the space after it, if the language has one. */
    List<String> steps() {
        return steps;
    }

    /** For a message. */
    String someSteps() {
        return String.join(
                ", ",
                Stream.of(dialect.getGivenKeywords(), dialect.getWhenKeywords(), dialect.getThenKeywords())
                        .map(all ->
                                all.stream().filter(steps::contains).findFirst().orElse("*"))
                        .map(keyword -> "'" + keyword.strip() + "'")
                        .toList());
    }

    boolean startsStep(String line) {
        return steps.stream().anyMatch(line::startsWith);
    }

    boolean startsGiven(String line) {
        return dialect.getGivenKeywords().stream().filter(steps::contains).anyMatch(line::startsWith);
    }

    boolean isOutline(String keyword) {
        return dialect.getScenarioOutlineKeywords().contains(keyword)
                && !dialect.getScenarioKeywords().contains(keyword);
    }

    /** Generous, as it is asked only about words that a known step follows. */
    boolean couldBeStepKeyword(String words) {
        String typed = fold(words);
        String first = fold(words.split(" ", -1)[0]);
        return typed.isEmpty()
                || foldedSteps.stream()
                        .anyMatch(keyword -> isWithin(typed, keyword, Math.max(1, keyword.length() / 3))
                                || (keyword.length() >= SHORTEST_GUESSED
                                        && words.chars().filter(c -> c == ' ').count() < 2
                                        && isSlip(first, keyword)))
                || OF_ANY_LANGUAGE.get().stream().anyMatch(keyword -> isWithin(typed, keyword, keyword.length() / 8));
    }

    /** For text that a step follows without a space, which is how Chinese and Japanese are written. */
    boolean couldBeJoinedKeyword(String start) {
        String typed = fold(start);
        return typed.isEmpty()
                || foldedSteps.contains(typed)
                || unspaced.stream().anyMatch(keyword -> isWithin(typed, keyword, 1));
    }

    /** Strict, as nothing else says that the line is a step. */
    boolean startsWithSlip(String line) {
        List<String> words = List.of(line.split(" ", MOST_WORDS + 1));
        return IntStream.range(1, words.size())
                .mapToObj(count -> fold(String.join("", words.subList(0, count))))
                .anyMatch(typed -> foldedSteps.stream().anyMatch(keyword -> isSlip(typed, keyword)));
    }

    /** Whether the line is a scenario's heading but for a slip or the colon. */
    boolean couldHeadScenario(String line) {
        List<String> headings = Stream.concat(
                        dialect.getScenarioKeywords().stream(), dialect.getScenarioOutlineKeywords().stream())
                .filter(keyword -> !keyword.equals("Example"))
                .toList();
        int colon = line.indexOf(':');
        return headings.stream().anyMatch(keyword -> line.startsWith(keyword + " "))
                || (colon > 0
                        && folded(headings.stream()).stream()
                                .anyMatch(keyword ->
                                        isWithin(fold(line.substring(0, colon)), keyword, keyword.length() / 4)));
    }

    private static boolean isSlip(String typed, String keyword) {
        return !ORDINARY.contains(typed) && isWithin(typed, keyword, keyword.length() < SHORTEST_GUESSED ? 0 : 1);
    }

    private static boolean isWithin(String typed, String keyword, int slips) {
        return new LevenshteinDistance(slips).apply(typed, keyword) >= 0 || isTransposed(typed, keyword);
    }

    private static boolean isTransposed(String typed, String keyword) {
        return keyword.length() > 2
                && typed.length() == keyword.length()
                && IntStream.range(1, typed.length())
                        .anyMatch(i -> keyword.equals(typed.substring(0, i - 1)
                                + typed.charAt(i)
                                + typed.charAt(i - 1)
                                + typed.substring(i + 1)));
    }

    private static List<String> folded(Stream<String> keywords) {
        return keywords.map(Keywords::fold)
                .filter(keyword -> !keyword.isEmpty())
                .distinct()
                .toList();
    }

    private static String fold(String words) {
        return ACCENT_OR_SIGN
                .matcher(Normalizer.normalize(words, Normalizer.Form.NFD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
