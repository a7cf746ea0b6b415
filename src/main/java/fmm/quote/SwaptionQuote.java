package fmm.quote;

import fmm.engine.PricingRefusal;
import fmm.market.Market;
import fmm.product.Option;
import fmm.trade.AccrualPeriod;
import fmm.trade.Booking;
import fmm.trade.Contract;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The market's volatility for a European swaption at its own strike. */
final class SwaptionQuote {
    /** Markets quote no swaption that expires sooner than this, in years. */
    private static final double SHORTEST_USUAL_EXPIRY = 1.0 / 12;

    /** In years, on average. It allows for a long stub. */
    private static final double LONGEST_FIXED_PERIOD = 1.6;

    /** In years, from a decision to its swap's start. */
    private static final double USUAL_WAIT = 0.125;

    private static final double LONGEST_WAIT = 1.03;

    /** In days. Holidays move a yearly period's length by no more, and a long weekend a spot lag. */
    private static final int ADJUSTMENT = 6;

    private static final String STATE_IT =
            "Fit hull-white dynamics, or price it in a scenario that states the model's volatility.";

    private SwaptionQuote() {}

    /** An amortising swap is a sum of plain ones that end where its notional steps, so it takes the mean of their quotes by their annuities. */
    static Target of(Option european, QuoteLookup lookup) {
        Market market = lookup.market;
        QuoteAxes axes = lookup.axes;
        Convention quoted = lookup.quotes.convention();
        int start = european.start();
        int end = european.end();
        double spread = lookup.spread()
                * market.accrued(start, end, k -> market.termsOf(k).weight())
                / market.annuity(start, end);
        double forward = market.swapRate(start, end) - spread;
        double strike = european.strike() - spread;
        double term = axes.term(start);
        String name = Instrument.SWAPTION.describe(term, axes.length(start, end), Strike.absolute(european.strike()));
        quoted.require(() -> name, DoubleStream.of(forward, strike));
        List<Double> notionals = Collections.nCopies(end, 1.0);
        if (lookup.booking != null) {
            if (!lookup.carries()) {
                requireLikeTheQuoted(lookup.booking.contract(), wait(european, market), lookup);
            }
            notionals = lookup.booking.notionalsOn(market.tenor());
        }
        boolean asQuoted = isAsQuoted(european, lookup);
        List<Interpolated> bullets = new ArrayList<>();
        double weighted = 0;
        double annuity = 0;
        for (int date = start + 1; date <= end; date++) {
            double step = notionals.get(date - 1) - (date == end ? 0 : notionals.get(date));
            if (step != 0) {
                Interpolated bullet = lookup.read(
                        Instrument.SWAPTION,
                        axes.point(term, axes.length(start, date), forward, strike, SHORTEST_USUAL_EXPIRY, asQuoted));
                double weight = step * market.accrued(start, date, k -> 1);
                bullets.add(bullet);
                weighted += weight * bullet.volatility();
                annuity += weight;
            }
        }
        Convention convention = new Convention(quoted.normal(), quoted.shift() - spread);
        if (bullets.size() == 1) {
            return new Target(
                    name,
                    european,
                    convention,
                    bullets.get(0).volatility(),
                    bullets.get(0).origin());
        }
        if (!(weighted > 0)) {
            throw new PricingRefusal(
                    "the quotes of the plain swaptions that make up the " + name + " leave it no volatility",
                    "Check them, and its notionals.");
        }
        if (!lookup.carries()) {
            lookup.note(
                    "A swap whose notional changes takes the mean quote of the plain swaps that it is the sum of, weighted by their annuities and at its own distance from the money");
        }
        return new Target(
                name, european, convention, weighted / annuity, "averaged over " + bullets.size() + " plain swaptions");
    }

    static double wait(Option european, Market market) {
        return market.tenor().calendarTime(european.start()) - market.tenor().time(european.start());
    }

    /** Whether its swap starts at spot, and pays yearly by the index's day count on one notional. */
    static boolean isAsQuoted(Option european, QuoteLookup lookup) {
        Booking booking = lookup.booking;
        if (booking == null) {
            return true;
        }
        LocalDate start =
                Objects.requireNonNull(lookup.market.tenor().schedule()).dates().get(european.start());
        Predicate<AccrualPeriod> entered = period -> !period.start().isBefore(start);
        List<AccrualPeriod> fixed =
                booking.contract().fixed().stream().filter(entered).toList();
        return 365 * wait(european, lookup.market) < ADJUSTMENT
                && Stream.concat(
                                        fixed.stream(),
                                        booking.contract().floating().stream().filter(entered))
                                .map(AccrualPeriod::notional)
                                .distinct()
                                .count()
                        == 1
                && fixed.stream()
                        .allMatch(period -> Math.abs(ChronoUnit.DAYS.between(period.start(), period.end()) - 365)
                                        <= ADJUSTMENT
                                && period.accrual() == booking.market().index().accrual(period.start(), period.end()));
    }

    /** Whether its swap is the sum or the difference of quoted swaps with other lengths. */
    static boolean mixesRates(Option european, Market market, Booking booking) {
        return wait(european, market) > USUAL_WAIT
                || booking.notionalsOn(market.tenor()).stream()
                                .skip(european.start())
                                .distinct()
                                .count()
                        > 1;
    }

    /** A quote is for a swap that starts at its expiry and pays yearly. A rate that is far from such a one has another volatility. */
    private static void requireLikeTheQuoted(Contract contract, double wait, QuoteLookup lookup) {
        List<AccrualPeriod> fixed = contract.fixed();
        if (fixed.stream().map(AccrualPeriod::accrual).reduce(0.0, Double::sum) > LONGEST_FIXED_PERIOD * fixed.size()) {
            throw new PricingRefusal(
                    "its fixed leg pays less often than yearly, so no quoted volatility is that of its rate", STATE_IT);
        }
        if (wait > LONGEST_WAIT) {
            throw new PricingRefusal(
                    "its swap starts more than a year after the decision, and no such mid-curve swaption is quoted",
                    STATE_IT);
        }
        if (wait > USUAL_WAIT) {
            lookup.note("The swap starts months after the decision, but takes the quote of one that starts then");
        }
    }
}
