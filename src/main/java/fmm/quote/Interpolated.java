package fmm.quote;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A volatility, or a spread over one, with the quotes that it rests on.
 *
 * @param flat whether a quote was held flat beyond the last one
 */
public record Interpolated(double volatility, List<Quote> from, boolean flat) {
    /** Labels such as 1M are fractions of a year, and must meet the tenor's times despite rounding. */
    static final double SAME = 1e-8;

    static Interpolated of(Quote quote) {
        return new Interpolated(quote.volatility(), List.of(quote), false);
    }

    Interpolated withVolatility(double other) {
        return new Interpolated(other, from, flat);
    }

    /** Resting on the quotes of both. */
    Interpolated and(Interpolated other, double combined) {
        return new Interpolated(
                combined,
                Stream.concat(from.stream(), other.from.stream()).distinct().toList(),
                flat || other.flat);
    }

    public String origin() {
        if (from.size() == 1 && !flat) {
            return Target.QUOTED;
        }
        return (flat ? "extrapolated flat from the " : "interpolated between the ")
                + from.stream().map(Quote::name).collect(Collectors.joining(", the "));
    }

    /**
     * Linear between the nearest nodes on either side that have a value; empty if one side has none.
     *
     * @param flat whether the other side's is then held flat
     */
    static <N> Optional<Interpolated> along(
            NavigableMap<Double, N> line, double at, boolean flat, Function<N, Optional<Interpolated>> read) {
        Map.Entry<Double, Interpolated> below =
                first(line.headMap(at + SAME, true).descendingMap(), read);
        if (below != null && below.getKey() >= at - SAME) {
            return Optional.of(below.getValue());
        }
        Map.Entry<Double, Interpolated> above = first(line.tailMap(at + SAME, false), read);
        if (below == null || above == null) {
            return Optional.ofNullable(below == null ? above : below)
                    .filter(nearest -> flat)
                    .map(Map.Entry::getValue)
                    .map(nearest -> new Interpolated(nearest.volatility, nearest.from, true));
        }
        Interpolated low = below.getValue();
        Interpolated high = above.getValue();
        double share = (at - below.getKey()) / (above.getKey() - below.getKey());
        return Optional.of(low.and(high, low.volatility + share * (high.volatility - low.volatility)));
    }

    private static <N> Map.@Nullable Entry<Double, Interpolated> first(
            Map<Double, N> nodes, Function<N, Optional<Interpolated>> read) {
        for (Map.Entry<Double, N> node : nodes.entrySet()) {
            Optional<Interpolated> value = read.apply(node.getValue());
            if (value.isPresent()) {
                return Map.entry(node.getKey(), value.get());
            }
        }
        return null;
    }
}
