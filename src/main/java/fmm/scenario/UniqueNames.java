package fmm.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Numbers repeated names, because a CI server or a baseline keeps one of each, and a pass must not hide a failure. */
public final class UniqueNames {
    /** XML and JUnit hand on each of these as a space, or as a mark that stands for any of them. */
    private static final Pattern BLURRED = Pattern.compile("\\r\\n|[\\p{Cc}\\p{Cs}\\uFFFD-\\uFFFF]");

    private UniqueNames() {}

    /** The first of each name keeps it, and the nth gets {@code #n}; or a higher number, if that name is taken. */
    public static List<String> of(List<String> names) {
        Set<String> taken = new HashSet<>();
        names.forEach(name -> taken.add(asSeen(name)));
        Map<String, Integer> counts = new HashMap<>();
        List<String> unique = new ArrayList<>(names);
        List<Integer> displaced = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            int count = counts.merge(asSeen(names.get(i)), 1, Integer::sum);
            if (count > 1) {
                unique.set(i, names.get(i) + " #" + count);
                if (!taken.add(asSeen(unique.get(i)))) {
                    displaced.add(i);
                }
            }
        }
        // Last, so that they move no other name.
        for (int i : displaced) {
            do {
                unique.set(i, names.get(i) + " #" + counts.merge(asSeen(names.get(i)), 1, Integer::sum));
            } while (!taken.add(asSeen(unique.get(i))));
        }
        return List.copyOf(unique);
    }

    /** Equal for names that a reader of the report could not tell apart. */
    public static String asSeen(String name) {
        return BLURRED.matcher(name).replaceAll(" ").strip();
    }
}
