package fmm.scenario;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** What a list of trades says of each beside its terms, such as its desk. No price depends on it. */
public final class Labels {
    private static final int MOST_GROUPS = 50;

    private final Map<String, Map<String, String>> byHeading = new LinkedHashMap<>();

    /** While the scenario is being read. */
    public void put(String heading, String trade, String value) {
        if (!value.isEmpty()) {
            byHeading.computeIfAbsent(heading, absent -> new HashMap<>()).put(trade, value);
        }
    }

    /** By heading and then by trade. */
    public Map<String, Map<String, String>> all() {
        return Collections.unmodifiableMap(byHeading);
    }

    /** Those that sort the trades into a few groups, unlike a comment or a second identifier. */
    public Map<String, Map<String, String>> groupings() {
        Map<String, Map<String, String>> few = new LinkedHashMap<>(byHeading);
        few.values().removeIf(values -> {
            long groups = values.values().stream().distinct().count();
            return groups > MOST_GROUPS || groups == values.size();
        });
        return few;
    }
}
