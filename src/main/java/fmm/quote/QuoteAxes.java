package fmm.quote;

import fmm.market.DailyCurve;
import fmm.market.DatedMarket;
import fmm.market.Market;
import fmm.market.PeriodTerms;
import fmm.market.Schedule;
import fmm.market.Tenor;
import fmm.trade.Booking;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/** Places a trade's dates among the labels of quotes. */
final class QuoteAxes {
    private static final double DAYS_IN_A_YEAR = 365;

    /** Holidays move a swap's two ends against each other by up to this many years. */
    private static final double ADJUSTMENT = 6 / DAYS_IN_A_YEAR;

    /** A labelled year, in model time. */
    static final double YEAR = 365.25 / DAYS_IN_A_YEAR;

    private final Market market;
    private final @Nullable Booking booking;

    QuoteAxes(Market market, @Nullable Booking booking) {
        this.market = market;
        this.booking = booking;
    }

    /** In years to when a tenor date is reached: whole months on the days that labels stand for, and linear between those. */
    double term(int date) {
        Tenor tenor = market.tenor();
        if (booking == null) {
            return tenor.labelledYears(date);
        }
        Schedule today = booking.market().today();
        double time = tenor.time(date);
        IntToDoubleFunction timeOf = months -> today.time(today.after(Period.ofMonths(months)));
        int months = (int) (12 * time) + 1;
        while (timeOf.applyAsDouble(months) > time) {
            months--;
        }
        double before = timeOf.applyAsDouble(months);
        return months == 0
                ? Math.min(time, 1.0 / 12)
                : (months + (time - before) / (timeOf.applyAsDouble(months + 1) - before)) / 12;
    }

    /** In years, which are whole months if only holidays keep them from it. */
    double length(int start, int end) {
        Tenor tenor = market.tenor();
        if (booking == null) {
            return tenor.labelledYears(end) - tenor.labelledYears(start);
        }
        double years = (tenor.calendarTime(end) - tenor.calendarTime(start)) * DAYS_IN_A_YEAR / 365.25;
        double whole = Math.rint(12 * years) / 12;
        return whole > 0 && Math.abs(years - whole) <= ADJUSTMENT ? whole : years;
    }

    /**
     * @param asQuoted whether the option's swap has the quoted conventions. Its forward is then the best there is for a node that it
     *     stands on, and the other nodes' differ from it as today's curve has it.
     */
    Point point(double term, double length, double forward, double strike, double shortestUsualTerm, boolean asQuoted) {
        double basis = asQuoted || booking == null ? forward - swapRate(term, length) : 0;
        return new Point(
                term,
                length,
                forward,
                strike,
                shortestUsualTerm,
                (nodeTerm, nodeLength) -> basis + swapRate(nodeTerm, nodeLength));
    }

    /** Of a quoted swaption: with yearly periods, or one if it is shorter. */
    double swapRate(double term, double length) {
        int periods = Math.max(1, (int) Math.rint(length));
        if (booking != null) {
            return quoted(term * YEAR, spotLag(), periods, length / periods).swapRate(1, periods + 1);
        }
        double annuity = 0;
        for (int k = 1; k <= periods; k++) {
            annuity += discount(term + length * k / periods) * length / periods;
        }
        return (discount(term) - discount(term + length)) / annuity;
    }

    /** In years, with the weekends that it spans on average. */
    double spotLag() {
        return dated().index().spotLag() * 1.4 / DAYS_IN_A_YEAR;
    }

    private DatedMarket dated() {
        return Objects.requireNonNull(booking).market();
    }

    /**
     * The periods of a quoted instrument, after one that leads up to it. Holidays are left out, as they do not move its volatility.
     *
     * @param decision a time
     * @param wait from then to its start
     * @param years of each period
     */
    Market quoted(double decision, double wait, int periods, double years) {
        DatedMarket dated = dated();
        double accruing = dated.index().accrual(dated.asOf(), dated.asOf().plusDays((long) DAYS_IN_A_YEAR));
        List<Double> dates = new ArrayList<>(List.of(0.0));
        List<Double> accruals = new ArrayList<>();
        List<Double> forwards = new ArrayList<>();
        List<PeriodTerms> terms = new ArrayList<>();
        double reached = Math.max(decision, 1 / DAYS_IN_A_YEAR);
        for (int k = 0; k <= periods; k++) {
            double time = reached + wait + k * years * YEAR;
            double accrual = (time - dates.get(k)) * accruing;
            double basis = discount(time, dated.discountCurve(), dated::discount) / discount(time);
            forwards.add((discount(dates.get(k)) / discount(time) - 1) / accrual);
            terms.add(k == 0 ? PeriodTerms.NONE : new PeriodTerms(basis, 0, basis));
            accruals.add(accrual);
            dates.add(time);
        }
        List<Double> times = new ArrayList<>(dates);
        times.set(1, reached);
        return new Market(new Tenor(times, accruals, null, new Tenor.Own(dates, true)), forwards, terms, List.of());
    }

    private double discount(double time, DailyCurve curve, ToDoubleFunction<LocalDate> byDate) {
        DatedMarket dated = dated();
        double end = dated.today().time(curve.end());
        double days = Math.min(time, end) * DAYS_IN_A_YEAR;
        LocalDate day = dated.asOf().plusDays((long) days);
        double known = byDate.applyAsDouble(day);
        if (day.isBefore(curve.end())) {
            known *= FastMath.pow(byDate.applyAsDouble(day.plusDays(1)) / known, days % 1);
        }
        return time <= end ? known : FastMath.pow(known, time / end);
    }

    /** A node may lie past the curve's end, where the last zero rate serves to place its strikes. */
    private double discount(double time) {
        Tenor tenor = market.tenor();
        if (booking != null) {
            return discount(time, dated().curve(), dated()::projection);
        }
        int date = 1;
        while (date < tenor.periods() && tenor.time(date) < time) {
            date++;
        }
        return market.discount(date)
                * FastMath.pow(
                        1 + tenor.accrual(date) * market.forward(date), (tenor.time(date) - time) / tenor.length(date));
    }
}
