package fmm.calibration;

import fmm.engine.PricingRefusal;
import fmm.market.Market;
import fmm.market.Tenor;
import fmm.product.CapFloor;
import fmm.product.Option;
import fmm.product.Side;
import fmm.product.Swaption;
import fmm.quote.Instrument;
import fmm.quote.Interpolated;
import fmm.quote.MarketQuotes;
import fmm.quote.Point;
import fmm.quote.Quote;
import fmm.quote.QuoteCube;
import fmm.quote.QuoteSet;
import fmm.quote.QuoteSurface;
import fmm.quote.Strike;
import fmm.quote.Target;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses the products that one model on a shared tenor is fitted to, and finds each one's volatility among the quotes. */
final class TenorTargets {
    private static final double SAME = 1e-8;

    private final Market market;
    private final MarketQuotes quotes;
    private final QuoteSet set;
    private final List<Target> found = new ArrayList<>();
    private final List<String> missing = new ArrayList<>();

    TenorTargets(Market market, MarketQuotes quotes) {
        this.market = market;
        this.quotes = quotes;
        set = quotes.set();
    }

    /** The at-the-money swaptions that end with the tenor. */
    List<Target> coterminal() {
        return swaptions(expiry -> market.tenor().periods());
    }

    /** The quoted at-the-money swaptions that expire and end on tenor dates. */
    List<Target> matrix() {
        Tenor tenor = market.tenor();
        NavigableMap<Double, Integer> dates = new TreeMap<>();
        IntStream.rangeClosed(1, tenor.periods()).forEach(date -> dates.put(tenor.labelledYears(date), date));
        DoubleFunction<Collection<Integer>> on =
                years -> dates.subMap(years - SAME, years + SAME).values();
        set.of(Instrument.SWAPTION)
                .filter(quote -> quote.strike().equals(Strike.ATM))
                .forEach(quote -> on.apply(quote.term())
                        .forEach(expiry ->
                                on.apply(quote.term() + quote.length()).forEach(end -> addSwaption(expiry, end))));
        if (found.isEmpty()) {
            throw new PricingRefusal(
                    "no at-the-money swaption in it both expires and ends on a date of the tenor",
                    "Give the tenor the dates of the quotes, such as 'every: 1Y'.");
        }
        return complete();
    }

    /**
     * Caplets if they are quoted, or else caps from today, or else the swaptions on one period, which are caplets too.
     *
     * @param strike null for each product's own forward
     */
    List<Target> caplets(@Nullable Double strike) {
        int last = market.tenor().periods();
        if (!set.cube(Instrument.CAPLET).isEmpty()) {
            IntStream.range(1, last).forEach(expiry -> addOption(Instrument.CAPLET, expiry, expiry + 1, strike));
        } else if (!set.cube(Instrument.CAP).isEmpty()) {
            IntStream.rangeClosed(1, last)
                    .filter(end -> end == last
                            || set.of(Instrument.CAP)
                                    .anyMatch(cap ->
                                            Math.abs(cap.term() - market.tenor().labelledYears(end)) <= SAME))
                    .forEach(end -> addOption(Instrument.CAP, 0, end, strike));
        } else if (strike == null) {
            return swaptions(expiry -> expiry + 1);
        } else {
            throw new PricingRefusal(
                    "the file quotes no caps or caplets", "Name a file that does, or use 'strike: atm'.");
        }
        return complete();
    }

    private List<Target> swaptions(IntUnaryOperator endOf) {
        if (set.cube(Instrument.SWAPTION).isEmpty()) {
            throw new PricingRefusal(
                    "the file quotes no at-the-money swaptions", "Name a file that does, or use 'calibrate: caplets'.");
        }
        IntStream.range(1, market.tenor().periods()).forEach(expiry -> addSwaption(expiry, endOf.applyAsInt(expiry)));
        return complete();
    }

    private void addSwaption(int expiry, int end) {
        double term = market.tenor().labelledYears(expiry);
        double length = market.tenor().labelledYears(end) - term;
        double forward = market.swapRate(expiry, end);
        add(
                Instrument.SWAPTION.describe(term, length, Strike.ATM),
                new Swaption(Side.PAYER, expiry, end, forward),
                set.cube(Instrument.SWAPTION).at(Point.of(term, length, forward, forward)));
    }

    private void addOption(Instrument instrument, int start, int end, @Nullable Double strike) {
        boolean isCap = instrument == Instrument.CAP;
        double term = market.tenor().labelledYears(isCap ? end : start);
        double forward = market.swapRate(start, end);
        double struck = strike == null ? forward : strike;
        Optional<Interpolated> atTheMoney = new QuoteSurface(set.of(instrument)
                        .filter(quote -> strike == null && quote.strike().equals(Strike.ATM))
                        .toList())
                .at(term, 0, set.extrapolates());
        // Out of the money, so that the price is all time value; by parity a floor has its cap's volatility.
        Side side = struck < forward ? Side.RECEIVER : Side.PAYER;
        List<Quote> byStrike = set.of(instrument)
                .filter(quote -> quote.strike().kind() == Strike.Kind.ABSOLUTE)
                .toList();
        QuoteCube cube = byStrike.isEmpty() ? set.cube(instrument) : new QuoteCube(byStrike, set.extrapolates());
        add(
                instrument.describe(term, 0, strike == null ? Strike.ATM : Strike.absolute(strike)),
                new CapFloor(side, start, end, struck, isCap ? CapFloor.Looking.BACKWARD : CapFloor.Looking.FORWARD),
                atTheMoney.or(() -> cube.at(Point.of(term, 0, forward, struck)).filter(any -> cube.hasSmile())));
    }

    private void add(String name, Option product, Optional<Interpolated> read) {
        DoubleStream forwards =
                product instanceof CapFloor cap ? cap.periods().mapToDouble(market::forward) : DoubleStream.empty();
        quotes.convention().require(() -> name, DoubleStream.concat(DoubleStream.of(product.strike()), forwards));
        read.map(quoted -> quotes.moved(quoted, () -> name))
                .ifPresentOrElse(
                        quoted -> found.add(
                                new Target(name, product, quotes.convention(), quoted.volatility(), quoted.origin())),
                        () -> missing.add(name));
    }

    private List<Target> complete() {
        if (!missing.isEmpty()) {
            throw new PricingRefusal(
                    "there is no quote for the " + String.join(", the ", missing)
                            + ", and none around to interpolate between",
                    "Add them to the file, shorten the tenor, or set 'extrapolate: flat' under 'quotes'.");
        }
        if (found.isEmpty()) {
            throw new PricingRefusal(
                    "a tenor of one period has no option that expires after today", "Give it two periods or more.");
        }
        return List.copyOf(found);
    }
}
