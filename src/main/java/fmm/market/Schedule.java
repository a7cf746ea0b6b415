package fmm.market;

import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;

/** The calendar dates of a tenor, from the as-of date on. */
public record Schedule(RateIndex index, List<LocalDate> dates) {
    private static final double DAYS_IN_A_YEAR = 365;

    public Schedule {
        dates = List.copyOf(dates);
    }

    public LocalDate asOf() {
        return dates.get(0);
    }

    /** Model time, which is Act/365F whatever the index accrues by. */
    public double time(LocalDate date) {
        return (double) ChronoUnit.DAYS.between(asOf(), date) / DAYS_IN_A_YEAR;
    }

    public LocalDate after(Period period) {
        return index.after(asOf(), period);
    }

    public Tenor tenor() {
        return new Tenor(
                dates.stream().map(this::time).toList(),
                IntStream.range(1, dates.size())
                        .mapToObj(k -> index.accrual(dates.get(k - 1), dates.get(k)))
                        .toList(),
                this);
    }
}
