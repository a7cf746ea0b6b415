package fmm.spark;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Registration;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import com.esotericsoftware.kryo.util.DefaultInstantiatorStrategy;
import com.opengamma.strata.basics.date.HolidayCalendar;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import org.objenesis.strategy.StdInstantiatorStrategy;

/** Plain data as bytes, with every number's bits kept. It carries fmm's own types, collections and dates, and no others. For any thread. */
final class Wire {
    private static final int FIRST_BUFFER = 4096;
    private static final Queue<Codec> IDLE = new ConcurrentLinkedQueue<>();

    private Wire() {}

    static byte[] write(Object value, MarketData market) {
        return with(market, codec -> {
            Output output = new Output(FIRST_BUFFER, -1);
            codec.writeClassAndObject(output, value);
            return output.toBytes();
        });
    }

    static Object read(byte[] bytes, MarketData market) {
        return with(market, codec -> codec.readClassAndObject(new Input(bytes)));
    }

    private static <T> T with(MarketData market, Function<Codec, T> work) {
        Codec codec = Objects.requireNonNullElseGet(IDLE.poll(), Codec::new);
        codec.market = market;
        T result = work.apply(codec);
        codec.market = MarketData.NONE;
        IDLE.add(codec);
        return result;
    }

    private static final class Codec extends Kryo {
        private static final ClassValue<Class<?>> WRITTEN_AS = new ClassValue<>() {
            @Override
            protected Class<?> computeValue(Class<?> type) {
                return writtenAs(type);
            }
        };

        private MarketData market = MarketData.NONE;

        Codec() {
            setClassLoader(Wire.class.getClassLoader());
            setRegistrationRequired(false);
            setReferences(true);
            setOptimizedGenerics(false);
            setInstantiatorStrategy(new DefaultInstantiatorStrategy(new StdInstantiatorStrategy()));
            register(List.class, new Containers.OfItems(ArrayList::new));
            register(Set.class, new Containers.OfItems(LinkedHashSet::new));
            register(Map.class, new Containers.OfEntries(LinkedHashMap::new));
            register(NavigableMap.class, new Containers.OfEntries(TreeMap::new));
            for (Class<?> type : MarketData.TYPES) {
                register(
                        type,
                        new ByNumber(
                                type == HolidayCalendar.class ? new JavaSerializer() : getDefaultSerializer(type)));
            }
        }

        @Override
        @SuppressWarnings("rawtypes") // As Kryo declares it.
        public Registration getRegistration(Class type) {
            return super.getRegistration(WRITTEN_AS.get(type));
        }

        /** A collection goes by its interface, as its class may differ between JDKs. */
        private static Class<?> writtenAs(Class<?> type) {
            for (Class<?> kind : List.of(List.class, Set.class, NavigableMap.class, Map.class, HolidayCalendar.class)) {
                if (kind.isAssignableFrom(type)) {
                    return kind;
                }
            }
            boolean isPlain = type.isPrimitive()
                    || type.isArray()
                    || List.of("java.lang", "java.time").contains(type.getPackageName())
                    || type == Optional.class
                    || (type.getName().startsWith("fmm.")
                            && !type.getName().startsWith("fmm.shaded.")
                            && !type.isSynthetic());
            if (!isPlain) {
                throw new IllegalArgumentException(type.getName() + " is not plain data");
            }
            return type;
        }

        private final class ByNumber extends Serializer<Object> {
            private final Serializer<Object> inFull;

            @SuppressWarnings("unchecked") // It is only given objects of the type that it is registered for.
            ByNumber(Serializer<?> inFull) {
                this.inFull = (Serializer<Object>) inFull;
            }

            @Override
            public void write(Kryo kryo, Output output, Object data) {
                long number = market.numberOf(data);
                output.writeVarLong(number, false);
                if (number == MarketData.UNNUMBERED) {
                    inFull.write(kryo, output, data);
                }
            }

            @Override
            public Object read(Kryo kryo, Input input, Class<?> type) {
                long number = input.readVarLong(false);
                return number == MarketData.UNNUMBERED ? inFull.read(kryo, input, type) : market.get(number);
            }
        }
    }
}
