package fmm.explain;

import fmm.market.Tenor;
import fmm.product.CapFloor;
import fmm.product.Option;
import fmm.product.Swaption;
import fmm.quote.Instrument;
import fmm.quote.MarketQuotes;
import fmm.quote.Quote;
import fmm.quote.QuoteSet;
import fmm.quote.Strike;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The ways in which a system may have read the wrong volatility off the cube. Each is another set of quotes. */
final class QuoteMistakes {
    /** In years: an expiry or a length that is this near to a node's is the node's. */
    private static final double ON_THE_NODE = 0.03;

    private final SetUp right;
    private final MarketQuotes quotes;
    private final Option option;
    private final List<Quote> read;

    private QuoteMistakes(SetUp right, MarketQuotes quotes, Option option) {
        this.right = right;
        this.quotes = quotes;
        this.option = option;
        read = quotes.set().quotes().stream()
                .filter(quote -> (quote.instrument() == Instrument.SWAPTION) != (option instanceof CapFloor))
                .toList();
    }

    static List<Mistake> of(SetUp right) {
        return right.quotes() != null
                        && right.trade().product() instanceof Option option
                        && !right.trade().decided()
                ? new QuoteMistakes(right, right.quotes(), option).all()
                : List.of();
    }

    private List<Mistake> all() {
        List<Mistake> all = new ArrayList<>();
        all.add(mistake(Cause.AT_THE_MONEY_QUOTE, "the quote at the money", this::atTheMoney));
        if (quotes.meanReversion() != null) {
            all.add(new Mistake(
                    Cause.QUOTE_CONVENTIONS,
                    "the quoted volatility for its own rate, whatever its conventions",
                    () -> right.with(quotes.carriedUnder(null))));
        }
        String term = option instanceof CapFloor ? "maturity" : "expiry";
        for (boolean up : List.of(false, true)) {
            String which = up ? "the next " : "the previous ";
            all.add(mistake(
                    Cause.NEIGHBOURING_QUOTE,
                    "the quotes of " + which + term,
                    () -> slipped(
                            Quote::term,
                            up,
                            (quote, to) -> new Quote(
                                    quote.instrument(), to, quote.length(), quote.strike(), quote.volatility()))));
            if (!(option instanceof CapFloor)) {
                all.add(mistake(
                        Cause.NEIGHBOURING_QUOTE,
                        "the quotes of " + which + "swap length",
                        () -> slipped(
                                Quote::length,
                                up,
                                (quote, to) -> new Quote(
                                        quote.instrument(), quote.term(), to, quote.strike(), quote.volatility()))));
            }
        }
        if (option instanceof Swaption) {
            all.addAll(nodesAround());
        }
        return all;
    }

    private Mistake mistake(Cause cause, String detail, Supplier<List<Quote>> others) {
        return new Mistake(
                cause,
                detail,
                () -> right.with(
                        quotes.with(new QuoteSet(quotes.set().files(), quotes.convention(), others.get(), true))));
    }

    /** As if the labels along one axis had slipped by one, so that each node shows its neighbour's quotes. */
    private List<Quote> slipped(ToDoubleFunction<Quote> axis, boolean up, BiFunction<Quote, Double, Quote> relabel) {
        NavigableSet<Double> nodes = nodes(axis);
        return read.stream()
                .flatMap(quote -> Stream.ofNullable(
                                up ? nodes.lower(axis.applyAsDouble(quote)) : nodes.higher(axis.applyAsDouble(quote)))
                        .map(node -> relabel.apply(quote, node)))
                .toList();
    }

    private NavigableSet<Double> nodes(ToDoubleFunction<Quote> axis) {
        return read.stream().map(axis::applyAsDouble).collect(Collectors.toCollection(TreeSet::new));
    }

    /** For a European between nodes: one of them taken as it is. */
    private List<Mistake> nodesAround() {
        Tenor tenor = right.market().tenor();
        double expiry = tenor.time(option.start());
        List<Double> terms = around(nodes(Quote::term), expiry);
        List<Double> lengths = around(nodes(Quote::length), tenor.time(option.end()) - expiry);
        if (terms.size() * lengths.size() < 2) {
            return List.of();
        }
        return terms.stream()
                .flatMap(term -> lengths.stream()
                        .map(length -> mistake(
                                Cause.NEIGHBOURING_QUOTE,
                                "the quote of the "
                                        + new Quote(Instrument.SWAPTION, term, length, Strike.ATM, 0)
                                                .name()
                                                .replace(" at the money", ""),
                                () -> read.stream()
                                        .filter(quote -> quote.term() == term && quote.length() == length)
                                        .toList())))
                .toList();
    }

    private static List<Double> around(NavigableSet<Double> nodes, double value) {
        List<Double> both = Stream.of(nodes.floor(value), nodes.higher(value))
                .filter(Objects::nonNull)
                .toList();
        return both.stream()
                .filter(node -> Math.abs(node - value) < ON_THE_NODE)
                .findFirst()
                .map(List::of)
                .orElse(both);
    }

    /** Where a node is quoted by strike alone, as caps are, its smile is read at the option's own forward. */
    private List<Quote> atTheMoney() {
        double forward = right.market().swapRate(option.start(), option.end());
        Map<List<Object>, List<Quote>> smiles = read.stream()
                .collect(Collectors.groupingBy(
                        quote -> List.of(quote.instrument(), quote.term(), quote.length()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return smiles.values().stream()
                .map(smile -> new Quote(
                        smile.get(0).instrument(),
                        smile.get(0).term(),
                        smile.get(0).length(),
                        Strike.ATM,
                        atTheMoney(smile, forward)))
                .toList();
    }

    private static double atTheMoney(List<Quote> smile, double forward) {
        NavigableMap<Double, Double> byOffset = new TreeMap<>();
        smile.forEach(quote -> byOffset.put(quote.strike().offsetFrom(forward), quote.volatility()));
        Map.Entry<Double, Double> below = Objects.requireNonNullElse(byOffset.floorEntry(0.0), byOffset.firstEntry());
        Map.Entry<Double, Double> above = Objects.requireNonNullElse(byOffset.ceilingEntry(0.0), below);
        return below.equals(above)
                ? below.getValue()
                : below.getValue()
                        - below.getKey() * (above.getValue() - below.getValue()) / (above.getKey() - below.getKey());
    }
}
