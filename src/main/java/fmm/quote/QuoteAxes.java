package fmm.quote;

import fmm.market.DatedMarket;
import fmm.market.Market;
import fmm.market.Schedule;
import fmm.market.Tenor;
import fmm.trade.Booking;
import java.time.Period;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/** Places a trade's dates among the labels of quotes. */
final class QuoteAxes {
    private static final double DAYS_IN_A_YEAR = 365;

    /** Holidays move a swap's two ends against each other by up to this many years. */
    private static final double ADJUSTMENT = 6 / DAYS_IN_A_YEAR;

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

    /** The nodes' forwards differ from the option's as today's curve has it, so that they meet where it is on a node. */
    Point point(double term, double length, double forward, double strike, double shortestUsualTerm) {
        double basis = forward - swapRate(term, length);
        return new Point(
                term,
                length,
                forward,
                strike,
                shortestUsualTerm,
                (nodeTerm, nodeLength) -> basis + swapRate(nodeTerm, nodeLength));
    }

    /** With yearly periods, or one if it is shorter. */
    private double swapRate(double term, double length) {
        int periods = Math.max(1, (int) Math.rint(length));
        double annuity = 0;
        for (int k = 1; k <= periods; k++) {
            annuity += discount(term + length * k / periods) * length / periods;
        }
        return (discount(term) - discount(term + length)) / annuity;
    }

    /** A node may lie past the curve's end, where the last zero rate serves to place its strikes. */
    private double discount(double time) {
        Tenor tenor = market.tenor();
        if (booking != null) {
            DatedMarket dated = booking.market();
            double end = dated.today().time(dated.curve().end());
            double known = dated.projection(dated.asOf().plusDays(Math.round(Math.min(time, end) * DAYS_IN_A_YEAR)));
            return time <= end ? known : FastMath.pow(known, time / end);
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
