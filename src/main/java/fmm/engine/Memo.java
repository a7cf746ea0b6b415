package fmm.engine;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleSupplier;

/** Costly parts of an engine's work, kept so that its second run need not repeat its first. For any thread. */
public final class Memo {
    public static final Memo NONE = new Memo(0);

    private final int capacity;
    private final Map<Record, Double> known = new ConcurrentHashMap<>();

    public Memo(int capacity) {
        this.capacity = capacity;
    }

    /** @param key must hold all that the value depends on */
    public double get(Record key, DoubleSupplier work) {
        Double kept = known.get(key);
        if (kept != null) {
            return kept;
        }
        double value = work.getAsDouble();
        if (known.size() < capacity) {
            known.put(key, value);
        }
        return value;
    }
}
