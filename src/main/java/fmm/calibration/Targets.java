package fmm.calibration;

import fmm.engine.PricingRefusal;
import fmm.market.Market;
import fmm.market.Tenor;
import fmm.product.CapFloor;
import fmm.product.Option;
import fmm.product.Side;
import fmm.product.Swaption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses the products to fit, and finds each one's volatility among the quotes. */
public final class Targets {
    private final Market market;
    private final List<Quote> quotes;
    private final Convention convention;
    private final boolean extrapolates;
    private final List<Target> found = new ArrayList<>();
    private final List<String> missing = new ArrayList<>();

    /** @param extrapolates whether the outermost quotes are held flat beyond their range */
    public Targets(Market market, List<Quote> quotes, Convention convention, boolean extrapolates) {
        this.market = market;
        this.quotes = quotes;
        this.convention = convention;
        this.extrapolates = extrapolates;
    }

    /** The at-the-money swaptions that end with the tenor. */
    public List<Target> coterminal() {
        return swaptions(expiry -> market.tenor().periods());
    }

    /**
     * Caplets if they are quoted, or else caps from today, or else the swaptions on one period, which are caplets too.
     *
     * @param strike null for each product's own forward
     */
    public List<Target> caplets(@Nullable Double strike) {
        int last = market.tenor().periods();
        if (has(Quote.Instrument.CAPLET)) {
            IntStream.range(1, last).forEach(expiry -> addOption(Quote.Instrument.CAPLET, expiry, expiry + 1, strike));
        } else if (has(Quote.Instrument.CAP)) {
            QuoteSurface caps = surface(quote -> quote.instrument() == Quote.Instrument.CAP);
            IntStream.rangeClosed(1, last)
                    .filter(end -> end == last || caps.quotesTerm(market.tenor().labelledYears(end)))
                    .forEach(end -> addOption(Quote.Instrument.CAP, 0, end, strike));
        } else if (strike == null) {
            return swaptions(expiry -> expiry + 1);
        } else {
            throw new PricingRefusal(
                    "the file quotes no caps or caplets", "Name a file that does, or use 'strike: atm'.");
        }
        return complete();
    }

    private List<Target> swaptions(IntUnaryOperator endOf) {
        if (!has(Quote.Instrument.SWAPTION)) {
            throw new PricingRefusal(
                    "the file quotes no at-the-money swaptions", "Name a file that does, or use 'calibrate: caplets'.");
        }
        QuoteSurface surface = surface(quote -> quote.instrument() == Quote.Instrument.SWAPTION);
        Tenor tenor = market.tenor();
        for (int expiry = 1; expiry < tenor.periods(); expiry++) {
            int end = endOf.applyAsInt(expiry);
            double term = tenor.labelledYears(expiry);
            double length = tenor.labelledYears(end) - term;
            add(
                    Quote.Instrument.SWAPTION.describe(term, length),
                    new Swaption(Side.PAYER, expiry, end, market.swapRate(expiry, end)),
                    surface.at(term, length));
        }
        return complete();
    }

    private void addOption(Quote.Instrument instrument, int start, int end, @Nullable Double strike) {
        boolean isCap = instrument == Quote.Instrument.CAP;
        double term = market.tenor().labelledYears(isCap ? end : start);
        double forward = market.swapRate(start, end);
        double struck = strike == null ? forward : strike;
        Optional<QuoteSurface.ReadContext> atTheMoney = strike == null
                ? surface(quote -> quote.instrument() == instrument && quote.across() == null)
                        .at(term, 0)
                : Optional.empty();
        // Out of the money, so that the price is all time value; by parity a floor has its cap's volatility.
        Side side = struck < forward ? Side.RECEIVER : Side.PAYER;
        add(
                instrument.describe(term, strike),
                new CapFloor(side, start, end, struck, isCap ? CapFloor.Looking.BACKWARD : CapFloor.Looking.FORWARD),
                atTheMoney.or(() -> surface(quote -> quote.instrument() == instrument && quote.across() != null)
                        .at(term, struck)));
    }

    private void add(String name, Option product, Optional<QuoteSurface.ReadContext> context) {
        DoubleStream forwards =
                product instanceof CapFloor cap ? cap.periods().mapToDouble(market::forward) : DoubleStream.empty();
        if (!convention.allows(product.strike()) || !forwards.allMatch(convention::allows)) {
            throw new PricingRefusal(
                    "the " + name
                            + " has a forward or a strike that is not above zero, where a Black volatility has no meaning",
                    "Use normal volatilities, or give the quotes' 'shift'.");
        }
        context.ifPresentOrElse(
                quoted -> found.add(new Target(name, product, convention, quoted.volatility(), quoted.origin())),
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

    private boolean has(Quote.Instrument instrument) {
        return quotes.stream().anyMatch(quote -> quote.instrument() == instrument);
    }

    private QuoteSurface surface(Predicate<Quote> chosen) {
        return new QuoteSurface(quotes.stream().filter(chosen).toList(), extrapolates);
    }
}
