package fmm.market;

import java.time.Period;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * The dates T0 = 0 to TN in years, and the year fraction that each period accrues. Period k, and
 * rate k with it, runs from date k - 1 to date k.
 *
 * @param schedule null on a market without calendar dates
 * @param own null unless it is one booked trade's
 */
public record Tenor(
        List<Double> times,
        List<Double> accruals,
        @Nullable Schedule schedule,
        @Nullable Own own) {
    /**
     * What sets a trade's own tenor apart. Under notice a date is reached, and the choice on it made, before it comes.
     *
     * @param calendarTimes when each date comes
     * @param leadIn whether the first period only leads up to the trade. Its rate then only discounts, and stands still.
     * @param observed by period for a cap or a floor, and otherwise empty
     */
    public record Own(List<Double> calendarTimes, boolean leadIn, List<Observed> observed) {
        public Own(List<Double> calendarTimes, boolean leadIn) {
            this(calendarTimes, leadIn, List.of());
        }
    }

    /**
     * How a coupon reads the days of a period. Each is a share of the period's length.
     *
     * @param past the days before today that it has read too
     * @param held the days at its end that take one fixing: those of a lockout, and the last free one
     * @param locked those days without the last free one
     */
    public record Observed(double past, double held, double locked) {
        public static final Observed WHOLLY = new Observed(0, 0, 0);

        /**
         * What the period's rate has its volatility multiplied by inside the period. The decay of one that has begun goes on
         * from where it is, and a lockout takes away the variance of its days.
         */
        public double volatilityFactor(double decayPower) {
            return past == 0 && locked == 0
                    ? 1
                    : FastMath.pow(1 + past, 1 - decayPower)
                            * Math.sqrt(1 - locked * FastMath.pow(held, 2 * decayPower));
        }
    }

    public Tenor(List<Double> times, List<Double> accruals, @Nullable Schedule schedule) {
        this(times, accruals, schedule, null);
    }

    public Tenor {
        times = List.copyOf(times);
        accruals = List.copyOf(accruals);
    }

    /** A tenor whose periods accrue their own length. */
    public static Tenor of(List<Double> times) {
        return new Tenor(
                times,
                IntStream.range(1, times.size())
                        .mapToObj(k -> times.get(k) - times.get(k - 1))
                        .toList(),
                null);
    }

    public int periods() {
        return accruals.size();
    }

    public double time(int date) {
        return times.get(date);
    }

    public double accrual(int period) {
        return accruals.get(period - 1);
    }

    public double length(int period) {
        return time(period) - time(period - 1);
    }

    /** The years to a date as markets label it: 4 for the date four years on, wherever holidays have moved it. */
    public double labelledYears(int date) {
        int months = (int) Math.round(12 * time(date));
        return schedule != null
                        && schedule.after(Period.ofMonths(months))
                                .equals(schedule.dates().get(date))
                ? months / 12.0
                : time(date);
    }

    /** When a date comes, which is when it is reached unless notice is given. */
    public double calendarTime(int date) {
        return own == null ? time(date) : own.calendarTimes().get(date);
    }

    public Observed observed(int period) {
        return own == null || own.observed().isEmpty()
                ? Observed.WHOLLY
                : own.observed().get(period - 1);
    }

    /** The first that moves. */
    public int firstRate() {
        return own != null && own.leadIn() ? 2 : 1;
    }

    public String dateName(int date) {
        return own == null || schedule == null
                ? "T" + date
                : schedule.dates().get(date).toString();
    }

    public String rateName(int rate) {
        return own == null ? "R" + rate : "the rate from " + dateName(rate - 1) + " to " + dateName(rate);
    }
}
