package fmm.quote;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One instrument's quotes by term, length and strike. A volatility is the one at the money plus the smile's spread over
 * it, and each of the two is linear between its own nodes. Without quotes at the money, the smile holds the levels.
 */
public final class QuoteCube {
    private final QuoteSurface atTheMoney;
    private final QuoteSurface smiles;
    private final boolean extrapolates;

    /** @param extrapolates whether the outermost quotes are held flat beyond their range */
    public QuoteCube(List<Quote> quotes, boolean extrapolates) {
        Map<Boolean, List<Quote>> parts = quotes.stream()
                .collect(Collectors.partitioningBy(quote -> quote.strike().equals(Strike.ATM)));
        atTheMoney = new QuoteSurface(parts.getOrDefault(true, List.of()));
        smiles = new QuoteSurface(parts.getOrDefault(false, List.of()));
        this.extrapolates = extrapolates;
    }

    private QuoteCube(QuoteCube same) {
        atTheMoney = same.atTheMoney;
        smiles = same.smiles;
        extrapolates = true;
    }

    QuoteCube heldFlat() {
        return new QuoteCube(this);
    }

    /** The term itself, or beyond the quoted ones the outermost. */
    double termWithin(double term) {
        NavigableSet<Double> terms = terms();
        return Math.max(terms.first(), Math.min(terms.last(), term));
    }

    double longestLength() {
        return Math.max(atTheMoney.longestLength(), smiles.longestLength());
    }

    public boolean isEmpty() {
        return atTheMoney.isEmpty() && smiles.isEmpty();
    }

    public boolean hasSmile() {
        return !smiles.isEmpty();
    }

    NavigableSet<Double> terms() {
        NavigableSet<Double> terms = new TreeSet<>(atTheMoney.terms());
        terms.addAll(smiles.terms());
        return terms;
    }

    /** Empty if the quotes do not surround the point. Without a smile, any strike has the quote at the money. */
    public Optional<Interpolated> at(Point point) {
        if (atTheMoney.isEmpty()) {
            return spread(point);
        }
        Optional<Interpolated> level = level(point);
        if (point.isAtTheMoney() || !hasSmile()) {
            return level;
        }
        return level.flatMap(base -> spread(point).map(spread -> {
            double volatility = base.volatility() + spread.volatility();
            boolean onNode = base.from().size() == 1
                    && spread.from().size() == 1
                    && base.from().get(0).sharesNodeWith(spread.from().get(0));
            return onNode
                    ? new Interpolated(volatility, spread.from(), base.flat() || spread.flat())
                    : base.and(spread, volatility);
        }));
    }

    /** From the quotes at the money alone. */
    Optional<Interpolated> level(Point point) {
        return atTheMoney.at(
                point.term(),
                point.length(),
                extrapolates,
                point.shortestUsualTerm(),
                node -> Optional.of(Interpolated.of(node.get(0))));
    }

    private Optional<Interpolated> spread(Point point) {
        return smiles.at(point.term(), point.length(), extrapolates, point.shortestUsualTerm(), node -> {
            NavigableMap<Double, Interpolated> line = new TreeMap<>();
            Optional<Interpolated> level =
                    atTheMoney.at(node.get(0).term(), node.get(0).length(), true);
            double base = level.map(Interpolated::volatility).orElse(0.0);
            // A node's forward takes a whole swap to work out, and only strikes need it.
            double forward = node.stream().anyMatch(quote -> quote.strike().kind() == Strike.Kind.ABSOLUTE)
                    ? point.forwardOf(node.get(0))
                    : point.forward();
            node.forEach(quote -> line.put(
                    quote.strike().offsetFrom(forward),
                    Interpolated.of(quote).withVolatility(quote.volatility() - base)));
            level.ifPresent(middle -> line.put(0.0, new Interpolated(0, middle.from(), false)));
            return Interpolated.along(line, point.strike() - point.forward(), extrapolates, Optional::of);
        });
    }

    /** All the quotes with this one's term and length, by their offset from this forward. */
    NavigableMap<Double, Quote> smileOf(Quote quote, double forward) {
        NavigableMap<Double, Quote> smile = new TreeMap<>();
        Stream.of(smiles, atTheMoney)
                .flatMap(surface -> surface.node(quote.term(), quote.length()).stream())
                .forEach(each -> smile.put(each.strike().offsetFrom(forward), each));
        return smile;
    }

    /** All the quotes with this one's length and strike, by their term. */
    NavigableMap<Double, Quote> termStructureOf(Quote quote) {
        QuoteSurface surface = quote.strike().equals(Strike.ATM) ? atTheMoney : smiles;
        NavigableMap<Double, Quote> line = new TreeMap<>();
        surface.terms()
                .forEach(term -> surface.node(term, quote.length()).stream()
                        .filter(each -> each.strike().equals(quote.strike()))
                        .forEach(each -> line.put(term, each)));
        return line;
    }
}
