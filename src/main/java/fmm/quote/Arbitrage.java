package fmm.quote;

import fmm.product.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the quotes that contradict their neighbours. Only those that something rests on are looked at. */
record Arbitrage(QuoteCube cube, Convention convention) {
    /** In rate, as a butterfly that is worth less than nothing by under 0.001bp is no more than the quotes' rounding. */
    private static final double NEGLIGIBLE = 1e-7;

    /** Prices a quoted option for a unit annuity. */
    interface Pricer {
        double price(Quote quote, Side side, double strike);
    }

    /** For swaptions and caplets, as findings. */
    List<String> among(Interpolated read, Point point) {
        List<String> found = new ArrayList<>();
        for (Quote quote : read.from()) {
            double forward = point.forwardOf(quote);
            found.addAll(butterflies(
                    quote,
                    forward,
                    (each, side, strike) ->
                            convention.price(side, forward, strike, each.volatility() * Math.sqrt(each.term()))));
            NavigableMap<Double, Quote> line = cube.termStructureOf(quote);
            Stream.ofNullable(line.lowerEntry(quote.term()))
                    .forEach(earlier -> calendar(earlier.getValue(), quote).ifPresent(found::add));
            Stream.ofNullable(line.higherEntry(quote.term()))
                    .forEach(later -> calendar(quote, later.getValue()).ifPresent(found::add));
        }
        return found;
    }

    /** Those of neighbouring strikes that have this quote in them, and the spreads between two that cost less than nothing. */
    List<String> butterflies(Quote quote, double forward, Pricer pricer) {
        NavigableMap<Double, Quote> smile = cube.smileOf(quote, forward);
        smile.keySet()
                .removeIf(offset -> !convention.normal() && Math.min(0, offset) + forward + convention.shift() <= 0);
        List<Quote> quotes = List.copyOf(smile.values());
        List<Double> strikes =
                smile.keySet().stream().map(offset -> forward + offset).toList();
        int place = quotes.indexOf(quote);
        List<String> found = new ArrayList<>();
        for (int i = Math.max(0, place - 2); place >= 0 && i <= place && i + 2 < quotes.size(); i++) {
            Side side = strikes.get(i + 1) < forward ? Side.RECEIVER : Side.PAYER;
            double[] prices = IntStream.range(i, i + 3)
                    .mapToDouble(n -> pricer.price(quotes.get(n), side, strikes.get(n)))
                    .toArray();
            double share = (strikes.get(i + 1) - strikes.get(i)) / (strikes.get(i + 2) - strikes.get(i));
            double butterfly = (1 - share) * prices[0] + share * prices[2] - prices[1];
            double spread = prices[1] - prices[side == Side.PAYER ? 2 : 0];
            if (Math.min(butterfly, spread) < -NEGLIGIBLE) {
                found.add(TradeQuotes.ARBITRAGE + "butterfly arbitrage around " + shown(quotes.get(i + 1)));
            }
        }
        return found;
    }

    private Optional<String> calendar(Quote earlier, Quote later) {
        return later.volatility() * Math.sqrt(later.term())
                        < earlier.volatility() * Math.sqrt(earlier.term()) * (1 - Interpolated.SAME)
                ? Optional.of(TradeQuotes.ARBITRAGE + "calendar arbitrage, as the variance falls from " + shown(earlier)
                        + " to " + shown(later))
                : Optional.empty();
    }

    private String shown(Quote quote) {
        return "the " + quote.name() + " (" + convention.show(quote.volatility()) + ")";
    }
}
