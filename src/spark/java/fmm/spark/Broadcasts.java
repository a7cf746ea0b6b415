package fmm.spark;

import fmm.report.Digests;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/** The driver's market data. Each object is broadcast when a task first names it, and never again; nor is a copy of it. */
final class Broadcasts implements MarketData {
    private final JavaSparkContext spark;
    private final IdentityHashMap<Object, Long> numbers = new IdentityHashMap<>();
    private final Map<String, Long> numbersByDigest = new HashMap<>();
    private final Map<Long, Object> originals = new HashMap<>();
    private final Map<Long, Broadcast<byte[]>> sent = new HashMap<>();

    Broadcasts(JavaSparkContext spark) {
        this.spark = spark;
    }

    @Override
    public synchronized long numberOf(Object data) {
        return numbers.computeIfAbsent(data, unseen -> {
            byte[] bytes = Wire.write(data, NONE);
            return numbersByDigest.computeIfAbsent(Digests.of(bytes), digest -> send(data, bytes));
        });
    }

    private long send(Object data, byte[] bytes) {
        Broadcast<byte[]> broadcast = spark.broadcast(bytes);
        originals.put(broadcast.id(), data);
        sent.put(broadcast.id(), broadcast);
        return broadcast.id();
    }

    @Override
    public synchronized Object get(long number) {
        return Objects.requireNonNull(originals.get(number));
    }

    /** By number. An executor fetches only those that it needs. */
    synchronized Map<Long, Broadcast<byte[]>> all() {
        return Map.copyOf(sent);
    }
}
