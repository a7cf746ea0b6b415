package fmm.input.document;

import fmm.numerics.Figures;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Remedies for a word that is not one of those allowed. */
public final class Suggestions {
    private static final int MOST_LISTED = 20;

    private static final int LONGEST_COMPARED = 200;

    private static final Map<String, String> OUR_WORD_FOR = Map.of(
            "min",
            "low",
            "lower",
            "low",
            "max",
            "high",
            "upper",
            "high",
            "type",
            "method",
            "vol",
            "volatility",
            "corr",
            "correlation",
            "maturity",
            "end",
            "position",
            "side");

    private Suggestions() {}

    public static String nearest(String word, Collection<String> allowed) {
        String lower = comparable(word);
        LevenshteinDistance distance = LevenshteinDistance.getDefaultInstance();
        return Collections.min(
                allowed,
                Comparator.comparingInt(candidate -> distance.apply(lower, candidate.toLowerCase(Locale.ROOT))));
    }

    /** The allowed word that this one could be a slip for; stricter than a hint, as it can silence a missing key. */
    public static Optional<String> close(String word, Collection<String> allowed) {
        LevenshteinDistance distance = new LevenshteinDistance(2);
        return allowed.isEmpty()
                ? Optional.empty()
                : Optional.of(nearest(word, allowed))
                        .filter(guess -> distance.apply(word, guess) >= 0
                                && (guess.length() > 3 || distance.apply(word, guess) == 1));
    }

    public static String among(String word, Collection<String> allowed) {
        String lower = comparable(word);
        Optional<String> synonym = Optional.ofNullable(OUR_WORD_FOR.get(lower)).filter(allowed::contains);
        String guess = synonym.orElseGet(() -> nearest(word, allowed));
        if (allowed.size() == 1 || allowed.size() > MOST_LISTED) {
            return question(guess);
        }
        String choices = "The choices are: " + String.join(", ", allowed) + ".";
        // A wild guess would steer the user to a key with another meaning.
        return synonym.isPresent() || resembles(lower, comparable(guess)) ? question(guess) + " " + choices : choices;
    }

    private static boolean resembles(String one, String other) {
        return 2 * LevenshteinDistance.getDefaultInstance().apply(one, other) <= Math.max(one.length(), other.length());
    }

    private static String comparable(String word) {
        return Figures.shortened(word, LONGEST_COMPARED).toLowerCase(Locale.ROOT);
    }

    public static String question(String guess) {
        return "Did you mean '" + guess + "'?";
    }
}
