package fmm.quote;

import fmm.engine.analytic.HullWhiteSwaption;
import fmm.market.Market;
import fmm.market.Tenor;
import fmm.model.Covariance;
import fmm.model.HullWhite;
import fmm.model.Model;
import fmm.product.CapFloor;
import fmm.product.Option;
import fmm.product.Side;
import fmm.product.Swaption;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;

/** Fits Hull-White to quoted swaptions, which start at spot and pay yearly by the index's day count. */
final class QuotedSwaptions {
    private final QuoteLookup lookup;
    private final double meanReversion;
    private final QuoteCube cube;

    QuotedSwaptions(QuoteLookup lookup, double meanReversion) {
        this.lookup = lookup;
        this.meanReversion = meanReversion;
        cube = lookup.quotes.set().cube(Instrument.SWAPTION);
    }

    /**
     * The short rate's volatility for an option on some periods of the trade. Its swap is a sum of quoted ones, long where its
     * notional ends and short where that begins, and each counts as much as its value moves.
     *
     * @param near with a time value
     */
    double volatilityFor(Target near) {
        Market market = lookup.market;
        Tenor tenor = market.tenor();
        Option option = near.product();
        int start = option.start();
        List<Double> notionals = option instanceof CapFloor
                ? Collections.nCopies(option.end(), 1.0)
                : Objects.requireNonNull(lookup.booking).notionalsOn(tenor);
        double lead = Math.max(0, SwaptionQuote.wait(option, market) - lookup.axes.spotLag());
        requireQuotes(start, lead, lead + lookup.axes.length(start, option.end()));
        double exposure = HullWhite.fading(-meanReversion, lead) * market.discount(start);
        Map<Integer, Double> weights = new TreeMap<>();
        spread(lead, -notionals.get(start) * exposure, weights);
        for (int date = start + 1; date <= option.end(); date++) {
            exposure += market.discount(date)
                    * FastMath.exp(-meanReversion * (tenor.calendarTime(date - 1) - tenor.calendarTime(start)))
                    * HullWhite.fading(meanReversion, tenor.calendarTime(date) - tenor.calendarTime(date - 1));
            double step = notionals.get(date - 1) - (date == option.end() ? 0 : notionals.get(date));
            spread(lead + lookup.axes.length(start, date), step * exposure, weights);
        }
        double deviations = deviationsFromTheMoney(near);
        double sum = 0;
        for (Map.Entry<Integer, Double> weight : weights.entrySet()) {
            sum += weight.getValue() * fit(start, weight.getKey(), deviations);
        }
        return sum / weights.values().stream().reduce(0.0, Double::sum);
    }

    /** A swap that starts late ends with a longer quoted one than its own length. Up to a year of that may be held flat. */
    private void requireQuotes(int expiry, double lead, double length) {
        if (length > cube.longestLength() + SwaptionQuote.USUAL_WAIT && lead > SwaptionQuote.USUAL_WAIT) {
            if (lead > SwaptionQuote.LONGEST_WAIT) {
                double term = lookup.axes.term(expiry);
                double forward = lookup.axes.swapRate(term, length);
                lookup.read(
                        Instrument.SWAPTION,
                        Point.of(Math.max(term, cube.terms().first()), length, forward, forward));
            }
            lookup.note(
                    "The swap starts months after the decision and ends beyond the longest quoted one, whose fit is held flat");
        }
    }

    /** Over the two whole numbers of years around a length, as far as those are quoted. */
    private void spread(double length, double weight, Map<Integer, Double> weights) {
        double longest = Math.max(1, Math.floor(cube.longestLength()));
        double years = Math.max(1, Math.min(longest, length));
        double beyond = years - Math.floor(years);
        if (weight != 0) {
            weights.merge((int) years, weight * (1 - beyond), Double::sum);
        }
        if (weight != 0 && beyond > 0) {
            weights.merge((int) years + 1, weight * beyond, Double::sum);
        }
    }

    /** Where its strike lies, for a short rate's volatility of one. Swaptions that share this are exercised together. */
    private double deviationsFromTheMoney(Target target) {
        Market market = lookup.market;
        Option option = target.product();
        Model unit = HullWhite.on(market, meanReversion, 1);
        double forward = target.forward(market);
        double deviation = option instanceof CapFloor
                ? Math.sqrt(Covariance.variance(unit, option.end(), option.lastFixing()))
                        * (market.forward(option.end()) + unit.dynamics().shift(option.end()))
                        * market.termsOf(option.end()).weight()
                        / market.termsOf(option.end()).fixed()
                : HullWhiteSwaption.rateDeviation(unit, option.start(), option.end());
        Convention convention = option instanceof CapFloor ? lookup.quotes.convention() : target.convention();
        return convention.distance(forward, option.strike()) * convention.diffusion(forward) / deviation;
    }

    /** A quote that is held flat stays with the expiry that it was made for. */
    private double fit(int expiry, int years, double deviations) {
        double term = lookup.axes.term(expiry);
        double quotedTerm = cube.termWithin(term);
        double time = quotedTerm == term ? lookup.market.tenor().time(expiry) : quotedTerm * QuoteAxes.YEAR;
        Market quoted = lookup.axes.quoted(time, lookup.axes.spotLag(), years, 1);
        Model unit = HullWhite.on(quoted, meanReversion, 1);
        Convention convention = lookup.quotes.convention();
        double forward = quoted.swapRate(1, years + 1);
        Supplier<String> name = () -> Instrument.SWAPTION.describe(quotedTerm, years, Strike.ATM);
        convention.require(name, DoubleStream.of(forward));
        double strike = convention.moved(
                forward,
                deviations * HullWhiteSwaption.rateDeviation(unit, 1, years + 1) / convention.diffusion(forward));
        double volatility = lookup.beside(
                Instrument.SWAPTION, new Point(quotedTerm, years, forward, strike, 0, lookup.axes::swapRate));
        Target target = new Target("", new Swaption(Side.PAYER, 1, years + 1, strike), convention, volatility, "")
                .withTimeValue(quoted, Double.NEGATIVE_INFINITY);
        return HullWhiteSwaption.volatility(unit, target.product(), target.price(quoted));
    }
}
