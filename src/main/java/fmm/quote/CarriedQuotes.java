package fmm.quote;

import fmm.engine.PricingRefusal;
import fmm.engine.analytic.ClosedFormEngine;
import fmm.market.Market;
import fmm.market.Tenor;
import fmm.model.HullWhite;
import fmm.numerics.Roots;
import fmm.product.CapFloor;
import fmm.product.Option;
import fmm.product.Side;
import fmm.product.Swaption;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;

/**
 * The volatilities of a booked option's own rates, where Hull-White is fitted to the quoted instruments and then prices the option's
 * parts. A fit to these is a fit to those instruments.
 */
final class CarriedQuotes {
    private final QuoteLookup lookup;
    private final Market market;
    private final double meanReversion;

    CarriedQuotes(QuoteLookup lookup) {
        this.lookup = lookup;
        market = lookup.market;
        meanReversion = Objects.requireNonNull(lookup.quotes.meanReversion());
    }

    /** @param lent its parts with the quoted volatilities as they are */
    List<Target> of(Option option, List<Target> lent) {
        ToDoubleFunction<Target> shortRate = switch (lookup.instrumentFor(option)) {
            case SWAPTION -> new QuotedSwaptions(lookup, meanReversion)::volatilityFor;
            case CAPLET -> this::fromCaplets;
            case CAP -> fromCaps(option);
        };
        return lent.stream()
                .map(target ->
                        target.product() instanceof Swaption && SwaptionQuote.isAsQuoted(target.product(), lookup)
                                ? target
                                : carried(target, shortRate))
                .toList();
    }

    private Target carried(Target lent, ToDoubleFunction<Target> shortRate) {
        Target near = lent.withTimeValue(market, Double.NEGATIVE_INFINITY);
        double volatility = shortRate.applyAsDouble(near);
        OptionalDouble implied = volatility > 0
                ? near.convention()
                        .volatility(
                                market,
                                near.product(),
                                ClosedFormEngine.exactPrice(
                                        HullWhite.on(market, meanReversion, volatility), near.product()))
                : OptionalDouble.empty();
        lookup.note("Hull-White is fitted to the quoted instruments, and gives the volatility of the trade's own rate");
        return lent.with(
                implied.orElseThrow(() -> new PricingRefusal(
                        "the quotes around " + lent.withQuote()
                                + " leave Hull-White no volatility that their formula can state for it",
                        "Check those quotes and its notionals, or set 'fit-to: trade' under 'volatility'.")),
                "carried over by Hull-White from about " + lent.convention().show(lent.volatility()) + ", as "
                        + lent.origin());
    }

    private ToDoubleFunction<Target> fromCaps(Option cap) {
        Tenor tenor = market.tenor();
        CapStrip strip = new CapStrip(lookup, quarterly(cap), tenor.time(cap.end()), meanReversion);
        return caplet -> strip.between(
                tenor.time(caplet.product().start()),
                tenor.time(caplet.product().end()));
    }

    /** Its strike before any spread, as a rate that compounds to the same over quoted periods. */
    private double quarterly(Option cap) {
        double strike = cap.strike() - lookup.spread();

        double accrual = lookup.usualAccrual();
        return accrual < 2 * CapStrip.YEARS_IN_A_CAPLET - 0.1 || strike * accrual <= -1
                ? strike
                : FastMath.expm1(FastMath.log1p(strike * accrual) * CapStrip.YEARS_IN_A_CAPLET / accrual)
                        / CapStrip.YEARS_IN_A_CAPLET;
    }

    /** The mean over the quoted caplets that its period spans. They are quarterly, and look the way that it does. */
    private double fromCaplets(Target target) {
        CapFloor caplet = (CapFloor) target.product();
        Tenor tenor = market.tenor();
        QuoteCube cube = lookup.quotes.set().cube(Instrument.CAPLET);
        Convention convention = lookup.quotes.convention();
        double first = lookup.axes.term(caplet.start());
        int count = (int) Math.max(1, Math.rint(tenor.length(caplet.end()) / CapStrip.YEARS_IN_A_CAPLET));
        double strike = market.termsOf(caplet.end()).breakEven(caplet.strike());
        double distance = convention.distance(market.forward(caplet.end()), strike);
        double sum = 0;
        for (int n = 0; n < count; n++) {
            double term = cube.termWithin(first + n * CapStrip.YEARS_IN_A_CAPLET);
            Market quoted = lookup.axes.quoted(term * QuoteAxes.YEAR, 0, 1, CapStrip.YEARS_IN_A_CAPLET);
            double forward = quoted.forward(2);
            convention.require(() -> Instrument.CAPLET.describe(term, 0, Strike.ATM), DoubleStream.of(forward));
            double struck = convention.moved(forward, distance);
            double volatility = lookup.beside(Instrument.CAPLET, Point.of(term, 0, forward, struck));
            Target near = new Target(
                            "", new CapFloor(Side.PAYER, 1, 2, struck, caplet.looking()), convention, volatility, "")
                    .withTimeValue(quoted, Double.NEGATIVE_INFINITY);
            double price = near.price(quoted);
            DoubleUnaryOperator excess = level ->
                    ClosedFormEngine.exactPrice(HullWhite.on(quoted, meanReversion, level), near.product()) - price;
            sum += excess.applyAsDouble(CapStrip.HIGHEST_SHORT_RATE) > 0
                    ? Roots.between(excess, 0, CapStrip.HIGHEST_SHORT_RATE)
                    : Double.NaN;
        }
        return sum / count;
    }
}
