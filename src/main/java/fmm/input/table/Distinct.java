package fmm.input.table;

import fmm.input.document.Field;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;

/** Values by key, where a row may repeat an earlier one but not contradict it. */
public final class Distinct<K> {
    private record Given(double value, Field cell) {}

    private final Map<K, Given> given = new LinkedHashMap<>();

    /** @param what the key, for people */
    public void put(K key, double value, Field cell, String what) {
        Given earlier = given.putIfAbsent(key, new Given(value, cell));
        if (earlier != null && earlier.value() != value) {
            throw cell.refuseText(
                    "which conflicts with %s on line %s, also for %s"
                            .formatted(
                                    earlier.cell().text(),
                                    earlier.cell().position().line(),
                                    what),
                    "Remove one of the two.");
        }
    }

    public void forEach(BiConsumer<K, Double> action) {
        given.forEach((key, entry) -> action.accept(key, entry.value()));
    }
}
