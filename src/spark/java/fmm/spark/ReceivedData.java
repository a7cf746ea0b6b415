package fmm.spark;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.broadcast.Broadcast;

/** The market data as an executor has it: each object is fetched and read once, for all the tasks of its process. */
record ReceivedData(Map<Long, Broadcast<byte[]>> broadcasts) implements MarketData {
    private static final Map<Long, Object> BY_NUMBER = new ConcurrentHashMap<>();
    private static final Map<Object, Long> NUMBERS = Collections.synchronizedMap(new IdentityHashMap<>());

    /** So that a result which holds market data goes back without it. */
    @Override
    public long numberOf(Object data) {
        return NUMBERS.getOrDefault(data, UNNUMBERED);
    }

    @Override
    public Object get(long number) {
        return BY_NUMBER.computeIfAbsent(number, unseen -> {
            Object data =
                    Wire.read(Objects.requireNonNull(broadcasts.get(number)).value(), NONE);
            NUMBERS.put(data, number);
            return data;
        });
    }
}
