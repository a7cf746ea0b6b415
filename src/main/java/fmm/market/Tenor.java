package fmm.market;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The dates T0 = 0 to TN in years, and the year fraction that each period accrues. Period k, and
 * rate k with it, runs from date k - 1 to date k.
 */
public record Tenor(List<Double> times, List<Double> accruals) {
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
                        .toList());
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
}
