package fmm.spark;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.Collection;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Writes any collection or map in its own order, views and sublists too, and reads it back as a plain one. */
final class Containers {
    private Containers() {}

    static final class OfItems extends Serializer<Collection<Object>> {
        private final IntFunction<Collection<Object>> ofSize;

        OfItems(IntFunction<Collection<Object>> ofSize) {
            this.ofSize = ofSize;
        }

        @Override
        public void write(Kryo kryo, Output output, Collection<Object> items) {
            output.writeVarInt(items.size(), true);
            items.forEach(item -> kryo.writeClassAndObject(output, item));
        }

        @Override
        public Collection<Object> read(Kryo kryo, Input input, Class<? extends Collection<Object>> type) {
            int size = input.readVarInt(true);
            Collection<Object> items = ofSize.apply(size);
            for (int i = 0; i < size; i++) {
                items.add(kryo.readClassAndObject(input));
            }
            return items;
        }
    }

    static final class OfEntries extends Serializer<Map<Object, Object>> {
        private final Supplier<Map<Object, Object>> empty;

        OfEntries(Supplier<Map<Object, Object>> empty) {
            this.empty = empty;
        }

        @Override
        public void write(Kryo kryo, Output output, Map<Object, Object> entries) {
            if (entries instanceof NavigableMap<?, ?> sorted && sorted.comparator() != null) {
                throw new IllegalArgumentException("a map with an order of its own is not plain data");
            }
            output.writeVarInt(entries.size(), true);
            entries.forEach((key, value) -> {
                kryo.writeClassAndObject(output, key);
                kryo.writeClassAndObject(output, value);
            });
        }

        @Override
        public Map<Object, Object> read(Kryo kryo, Input input, Class<? extends Map<Object, Object>> type) {
            Map<Object, Object> entries = empty.get();
            for (int left = input.readVarInt(true); left > 0; left--) {
                entries.put(kryo.readClassAndObject(input), kryo.readClassAndObject(input));
            }
            return entries;
        }
    }
}
