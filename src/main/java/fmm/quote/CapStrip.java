package fmm.quote;

import com.opengamma.strata.basics.date.BusinessDayConventions;
import com.opengamma.strata.basics.date.HolidayCalendar;
import com.opengamma.strata.basics.schedule.Frequency;
import com.opengamma.strata.basics.schedule.StubConvention;
import fmm.engine.PricingRefusal;
import fmm.engine.analytic.ImpliedVolatility;
import fmm.market.DatedMarket;
import fmm.market.Market;
import fmm.market.PeriodTerms;
import fmm.market.Tenor;
import fmm.model.Covariance;
import fmm.model.HullWhite;
import fmm.model.Model;
import fmm.numerics.Roots;
import fmm.product.CapFloor;
import fmm.product.ProductType;
import fmm.product.Side;
import fmm.trade.AccrualPeriod;
import fmm.trade.Booking;
import fmm.trade.Contract;
import fmm.trade.FloatingRate;
import fmm.trade.Rights;
import fmm.trade.RollRules;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The caplet volatilities at one strike that give back the quoted caps, shortest first. They are constant between two
 * quoted maturities.
 */
final class CapStrip {
    /** In years: holidays move a period's ends by less, so a caplet that reaches no further past a maturity lies before it. */
    private static final double SLACK = 7 / 365.0;

    private static final int MONTHS_IN_A_CAPLET = 3;

    static final double YEARS_IN_A_CAPLET = MONTHS_IN_A_CAPLET / 12.0;

    /** As a volatility, far beyond any market's. */
    static final double HIGHEST_SHORT_RATE = 0.5;

    private final QuoteLookup lookup;
    private final Convention convention;
    private final double strike;

    /** Whose periods are those of the quoted caps. */
    private final Market market;

    private final int start;

    /** By the time at which their last caplet ends. */
    private final NavigableMap<Double, Double> stripped = new TreeMap<>();

    /** By period. */
    private final double[] volatilities;

    /** By period, the standard deviation of its log growth for a short rate's volatility of one; null if the volatilities are the formula's. */
    private final double @Nullable [] growthDeviations;

    /**
     * @param until the time at which the trade's last caplet ends
     * @param meanReversion of Hull-White, if the volatilities are to be its short rate's
     */
    CapStrip(QuoteLookup lookup, double strike, double until, @Nullable Double meanReversion) {
        this.lookup = lookup;
        this.strike = strike;
        convention = lookup.quotes.convention();
        Booking booking = lookup.booking;
        NavigableSet<Double> maturities =
                lookup.quotes.set().cube(Instrument.CAP).terms();
        double reach = until - SLACK;
        market = booking == null
                ? lookup.market
                : standardCap(
                        booking, Math.max(until + SLACK, Objects.requireNonNullElse(maturities.ceiling(until), until)));
        Tenor tenor = market.tenor();
        start = tenor.firstRate() - 1;
        volatilities = new double[tenor.periods() + 1];
        growthDeviations = meanReversion == null ? null : growthDeviations(HullWhite.on(market, meanReversion, 1));
        int done = start;
        for (int end = start + 1; end <= tenor.periods() && (done == start || tenor.time(done) < reach); end++) {
            double term = booking == null ? tenor.labelledYears(end) : (end - start) * MONTHS_IN_A_CAPLET / 12.0;
            Double next = maturities.ceiling(term - Interpolated.SAME);
            if (end == tenor.periods()
                    || (next == null ? tenor.time(end) >= reach : next <= term + Interpolated.SAME)) {
                strip(done, end, term);
                done = end;
            }
        }
    }

    private static double[] growthDeviations(Model unit) {
        return IntStream.rangeClosed(0, unit.tenor().periods())
                .mapToDouble(k -> k == 0 ? 0 : Math.sqrt(Covariance.variance(unit, k, k)))
                .toArray();
    }

    /** From spot, quarterly and looking backward, to a maturity in years or as far as the curves go. */
    private static Market standardCap(Booking booking, double years) {
        DatedMarket dated = booking.market();
        HolidayCalendar calendar = dated.today().calendar();
        LocalDate spot = dated.today().spot();
        long periods = (long) Math.ceil(years * 12 / MONTHS_IN_A_CAPLET);
        RollRules rules = new RollRules(
                spot,
                spot.plusMonths(MONTHS_IN_A_CAPLET * periods),
                StubConvention.SHORT_FINAL,
                false,
                null,
                BusinessDayConventions.MODIFIED_FOLLOWING,
                calendar,
                dated.index().paymentLag());
        LocalDate last = Collections.min(
                List.of(dated.curve().end(), dated.discountCurve().end()));
        List<AccrualPeriod> leg =
                rules.leg(rules.periods(Frequency.P3M), dated.index().dayCount(), period -> 1).stream()
                        .filter(period -> !period.end().isAfter(last))
                        .map(period -> period.payment().isAfter(last) ? period.paidOn(last) : period)
                        .toList();
        if (leg.isEmpty()) {
            throw new PricingRefusal(
                    "the curve ends before the first caplet of a quoted cap does", "Use a longer curve.");
        }
        return new Booking(
                        new Contract(
                                ProductType.CAP, false, leg, List.of(), FloatingRate.PLAIN, Rights.NONE, List.of()),
                        dated,
                        booking.template())
                .periods();
    }

    private void strip(int from, int end, double term) {
        Supplier<String> name = () -> Instrument.CAP.describe(term, 0, Strike.absolute(strike));
        convention.require(
                name,
                DoubleStream.concat(
                        DoubleStream.of(strike),
                        IntStream.rangeClosed(start + 1, end).mapToDouble(market::forward)));
        Interpolated flat = lookup.read(
                Instrument.CAP,
                Point.of(term, 0, market.swapRate(start, end), strike),
                (arbitrage, read) -> butterflies(arbitrage, read, end, term));
        double quoted = timeValue(start, end, k -> flat.volatility(), null);
        double wanted = quoted - timeValue(start, from, k -> volatilities[k], growthDeviations);
        DoubleUnaryOperator excess = volatility -> timeValue(from, end, k -> volatility, growthDeviations) - wanted;
        double highest = growthDeviations == null ? 100 * flat.volatility() : HIGHEST_SHORT_RATE;
        double found =
                flat.volatility() * (growthDeviations == null ? 1 : convention.diffusion(market.swapRate(start, end)));
        // Far enough from the money no caplet has a time value, and any volatility gives the cap back.
        if ((from > start || growthDeviations != null) && quoted > 0 && excess.applyAsDouble(found) != 0) {
            if (wanted <= 0 || excess.applyAsDouble(highest) <= 0) {
                throw new PricingRefusal(
                        "no caplet volatility reaches the quote of the %s (%s) once the shorter caps have theirs, which is calendar arbitrage"
                                .formatted(name.get(), convention.show(flat.volatility())),
                        "Check that quote and its neighbours.");
            }
            found = Roots.between(excess, 0, highest);
        }
        Arrays.fill(volatilities, from + 1, end + 1, found);
        stripped.put(market.tenor().time(end), found);
    }

    private List<String> butterflies(Arbitrage arbitrage, Interpolated flat, int end, double term) {
        double annuity = market.annuity(start, end);
        Arbitrage.Pricer pricer = (quote, side, struck) -> convention.price(
                        market, new CapFloor(side, start, end, struck, CapFloor.Looking.BACKWARD), quote.volatility())
                / annuity;
        return flat.from().stream()
                .filter(quote -> Math.abs(quote.term() - term) <= Interpolated.SAME)
                .flatMap(quote -> arbitrage.butterflies(quote, market.swapRate(start, end), pricer).stream())
                .toList();
    }

    /** Each caplet on the side that is out of the money, which keeps the digits. */
    private double timeValue(int from, int to, IntToDoubleFunction volatility, double @Nullable [] ofGrowth) {
        Tenor tenor = market.tenor();
        return market.accrued(from, to, k -> {
            PeriodTerms terms = market.termsOf(k);
            double struck = terms.breakEven(strike);
            Side side = struck < market.forward(k) ? Side.RECEIVER : Side.PAYER;
            Convention formula = ofGrowth == null ? convention : new Convention(false, 1 / tenor.accrual(k));
            double root = ofGrowth == null
                    ? Math.sqrt(ImpliedVolatility.years(tenor, k, CapFloor.Looking.BACKWARD, 1))
                    : ofGrowth[k];
            return terms.weight() * formula.price(side, market.forward(k), struck, volatility.applyAsDouble(k) * root);
        });
    }

    /** Of a caplet between two times. One that spans a quoted maturity takes each side's variance for its share of the time. */
    double between(double from, double to) {
        double trim = Math.min(SLACK, (to - from) / 3);
        double reached = from + trim;
        double variance = 0;
        while (reached < to - trim) {
            Map.Entry<Double, Double> piece =
                    Objects.requireNonNullElse(stripped.higherEntry(reached), stripped.lastEntry());
            double next = piece.getKey().equals(stripped.lastKey()) ? to - trim : Math.min(to - trim, piece.getKey());
            variance += piece.getValue() * piece.getValue() * (next - reached);
            reached = next;
        }
        return Math.sqrt(variance / (to - from - 2 * trim));
    }
}
