package fmm.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** Quotes of one instrument by term and length, and linear interpolation between those nodes: first in the length. */
public final class QuoteSurface {
    /** Markets quote no swap shorter than this, and use its volatility for shorter ones. */
    private static final double SHORTEST_USUAL_LENGTH = 1;

    private final NavigableMap<Double, NavigableMap<Double, List<Quote>>> terms = new TreeMap<>();

    public QuoteSurface(List<Quote> quotes) {
        for (Quote quote : quotes) {
            terms.computeIfAbsent(quote.term(), term -> new TreeMap<>())
                    .computeIfAbsent(quote.length(), length -> new ArrayList<>())
                    .add(quote);
        }
    }

    boolean isEmpty() {
        return terms.isEmpty();
    }

    NavigableSet<Double> terms() {
        return terms.navigableKeySet();
    }

    double longestLength() {
        return terms.values().stream().mapToDouble(NavigableMap::lastKey).max().orElse(0);
    }

    public List<Quote> node(double term, double length) {
        return terms.getOrDefault(term, Collections.emptyNavigableMap()).getOrDefault(length, List.of());
    }

    /** Where each node has one quote. */
    public Optional<Interpolated> at(double term, double length, boolean extrapolates) {
        return at(term, length, extrapolates, 0, node -> Optional.of(Interpolated.of(node.get(0))));
    }

    /**
     * Empty if the nodes that have a value do not surround the point.
     *
     * @param shortestUsualTerm a first term up to this also serves for shorter ones
     */
    Optional<Interpolated> at(
            double term,
            double length,
            boolean extrapolates,
            double shortestUsualTerm,
            Function<List<Quote>, Optional<Interpolated>> read) {
        return Interpolated.along(
                terms,
                term,
                extrapolates || isShort(terms, term, shortestUsualTerm),
                row -> Interpolated.along(
                        row, length, extrapolates || isShort(row, length, SHORTEST_USUAL_LENGTH), read));
    }

    private static boolean isShort(NavigableMap<Double, ?> line, double at, double shortestUsual) {
        return !line.isEmpty() && at < line.firstKey() && line.firstKey() <= shortestUsual + Interpolated.SAME;
    }
}
