package fmm.calibration;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The quotes of one kind of instrument, and linear interpolation between them: first across, then in the term. */
final class QuoteSurface {
    /** Labels such as 1M are fractions of a year, and must meet the tenor's times despite rounding. */
    private static final double SAME = 1e-8;

    /** Markets quote no swap shorter than this, and use its volatility for shorter ones. */
    private static final double SHORTEST_USUAL_LENGTH = 1;

    /** @param flat whether a quote was held flat beyond the last one */
    record ReadContext(double volatility, List<Quote> from, boolean flat) {
        String origin() {
            if (from.size() == 1 && !flat) {
                return Target.QUOTED;
            }
            return (flat ? "extrapolated flat from the " : "interpolated between the ")
                    + from.stream().map(Quote::name).collect(Collectors.joining(", the "));
        }
    }

    private final NavigableMap<Double, NavigableMap<Double, ReadContext>> terms = new TreeMap<>();
    private final boolean extrapolates;

    QuoteSurface(List<Quote> quotes, boolean extrapolates) {
        this.extrapolates = extrapolates;
        for (Quote quote : quotes) {
            terms.computeIfAbsent(quote.term(), term -> new TreeMap<>())
                    .put(
                            Objects.requireNonNullElse(quote.across(), 0.0),
                            new ReadContext(quote.volatility(), List.of(quote), false));
        }
    }

    boolean quotesTerm(double term) {
        return !terms.subMap(term - SAME, term + SAME).isEmpty();
    }

    /** Empty if the quotes do not surround the point. */
    Optional<ReadContext> at(double term, double across) {
        NavigableMap<Double, ReadContext> column = new TreeMap<>();
        terms.forEach((quoted, row) -> {
            boolean shortSwap = row.firstEntry().getValue().from().get(0).instrument() == Quote.Instrument.SWAPTION
                    && across < row.firstKey()
                    && row.firstKey() <= SHORTEST_USUAL_LENGTH;
            interpolate(row, across, extrapolates || shortSwap).ifPresent(context -> column.put(quoted, context));
        });
        return interpolate(column, term, extrapolates);
    }

    private static Optional<ReadContext> interpolate(NavigableMap<Double, ReadContext> line, double at, boolean flat) {
        Map.Entry<Double, ReadContext> below = line.floorEntry(at + SAME);
        Map.Entry<Double, ReadContext> above = line.ceilingEntry(at - SAME);
        if (below == null || above == null) {
            return Optional.ofNullable(below == null ? above : below)
                    .filter(nearest -> flat)
                    .map(nearest -> new ReadContext(
                            nearest.getValue().volatility(), nearest.getValue().from(), true));
        }
        if (below.getKey() >= above.getKey()) {
            return Optional.of(below.getValue());
        }
        ReadContext low = below.getValue();
        ReadContext high = above.getValue();
        double share = (at - below.getKey()) / (above.getKey() - below.getKey());
        return Optional.of(new ReadContext(
                low.volatility() + share * (high.volatility() - low.volatility()),
                Stream.concat(low.from().stream(), high.from().stream()).toList(),
                low.flat() || high.flat()));
    }
}
