package fmm.input.document;

import fmm.numerics.Figures;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Remedies for a word that is not one of those allowed. */
public final class Suggestions {
    private static final int MOST_LISTED = 20;

    private static final int LONGEST_COMPARED = 200;

    private Suggestions() {}

    public static String nearest(String word, Collection<String> allowed) {
        String lower = Figures.shortened(word, LONGEST_COMPARED).toLowerCase(Locale.ROOT);
        LevenshteinDistance distance = LevenshteinDistance.getDefaultInstance();
        return Collections.min(
                allowed,
                Comparator.comparingInt(candidate -> distance.apply(lower, candidate.toLowerCase(Locale.ROOT))));
    }

    /** The allowed word that this one could be a slip for. */
    public static Optional<String> close(String word, Collection<String> allowed) {
        LevenshteinDistance distance = new LevenshteinDistance(2);
        return allowed.isEmpty()
                ? Optional.empty()
                : Optional.of(nearest(word, allowed))
                        .filter(guess -> distance.apply(word, guess) >= 0
                                && (guess.length() > 3 || distance.apply(word, guess) == 1));
    }

    public static String among(String word, Collection<String> allowed) {

        String guess = "Did you mean '" + nearest(word, allowed) + "'?";
        return allowed.size() == 1 || allowed.size() > MOST_LISTED
                ? guess
                : guess + " The choices are: " + String.join(", ", allowed) + ".";
    }
}
