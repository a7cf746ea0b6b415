package fmm.input.document;

import fmm.scenario.Problem;
import fmm.scenario.Problems;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The booked trades that could not be read. They are kept apart from other problems, as they do not refuse their scenario. */
public final class RefusedTrades {
    private final Problems problems = new Problems();
    private final Set<String> names = new HashSet<>();

    /** @param reasons empty if it was not refused */
    public void add(String name, List<Problem> reasons) {
        if (!reasons.isEmpty()) {
            names.add(name);
            reasons.forEach(problems::add);
        }
    }

    public List<Problem> problems() {
        return problems.list();
    }

    public Set<String> names() {
        return Set.copyOf(names);
    }
}
