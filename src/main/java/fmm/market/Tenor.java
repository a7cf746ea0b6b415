package fmm.market;

import java.time.Period;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The dates T0 = 0 to TN in years, and the year fraction that each period accrues. Period k, and
 * rate k with it, runs from date k - 1 to date k.
 *
 * @param schedule null on a market without calendar dates
 */
public record Tenor(
        List<Double> times, List<Double> accruals, @Nullable Schedule schedule) {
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
}
