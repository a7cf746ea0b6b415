package fmm.gherkin;

import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/**
 * What a feature's text shows, and Cucumber does not tell the steps.
 *
 * @param headings the lines of the backgrounds and scenarios
 * @param notes by the line of the example that they are about
 */
record FeatureLayout(TreeSet<Integer> headings, Map<Integer, List<String>> notes) {
    /** For a feature whose text is out of reach. */
    static FeatureLayout unknown() {
        return new FeatureLayout(new TreeSet<>(), Map.of());
    }

    boolean underOneHeading(int line, int other) {
        Integer heading = headings.floor(line);
        return heading != null && heading.equals(headings.floor(other));
    }
}
