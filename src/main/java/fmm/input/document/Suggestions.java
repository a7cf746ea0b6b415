package fmm.input.document;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Remedies for a word that is not one of those allowed. */
public final class Suggestions {
    private static final int MOST_LISTED = 20;

    private Suggestions() {}

    public static String nearest(String word, Collection<String> allowed) {
        String lower = word.toLowerCase(Locale.ROOT);
        LevenshteinDistance distance = LevenshteinDistance.getDefaultInstance();
        return Collections.min(
                allowed,
                Comparator.comparingInt(candidate -> distance.apply(lower, candidate.toLowerCase(Locale.ROOT))));
    }

    public static String among(String word, Collection<String> allowed) {

        String guess = "Did you mean '" + nearest(word, allowed) + "'?";
        return allowed.size() == 1 || allowed.size() > MOST_LISTED
                ? guess
                : guess + " The choices are: " + String.join(", ", allowed) + ".";
    }
}
