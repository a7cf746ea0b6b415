package fmm.market;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An index's business days, numbered through, so that lags and compounding are arithmetic on their numbers. */
public final class FixingDays {
    /** Room for the longest lags beyond the years that trades can have. */
    private static final int SPARE_YEARS = 12;

    private final Set<LocalDate> holidays;
    private final int[] epochDays;
    private final double daysInYear;

    /** @param holidays those that the schedule's calendar has beyond the index's */
    public FixingDays(Schedule today, Set<LocalDate> holidays) {
        this.holidays = holidays;
        epochDays = today.calendar()
                .businessDays(
                        LocalDate.of(RateIndex.FIRST_YEAR - SPARE_YEARS, 1, 1),
                        LocalDate.of(RateIndex.LAST_YEAR + SPARE_YEARS, 1, 1))
                .mapToInt(day -> (int) day.toEpochDay())
                .toArray();
        daysInYear =
                Math.rint(1 / today.index().accrual(today.asOf(), today.asOf().plusDays(1)));
    }

    public Set<LocalDate> furtherHolidays() {
        return holidays;
    }

    /** Of the date, or else of the next business day. */
    public int number(LocalDate date) {
        int found = Arrays.binarySearch(epochDays, (int) date.toEpochDay());
        return found >= 0 ? found : -found - 1;
    }

    /** Of the date, or else of the business day before it. */
    public int numberOnOrBefore(LocalDate date) {
        return number(date.plusDays(1)) - 1;
    }

    public LocalDate date(int number) {
        return LocalDate.ofEpochDay(epochDays[number]);
    }

    int epochDay(int number) {
        return epochDays[number];
    }

    /** By the index's day count. */
    public double accrual(int from, int to) {
        return (epochDays[to] - epochDays[from]) / daysInYear;
    }

    /** Of as much of those days as lies between two dates. */
    public double accrual(int from, int to, LocalDate earliest, LocalDate latest) {
        return (double) (Math.min(epochDays[to], latest.toEpochDay())
                        - Math.max(epochDays[from], earliest.toEpochDay()))
                / daysInYear;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof FixingDays twin && Arrays.equals(epochDays, twin.epochDays));
    }

    @Override
    public int hashCode() {
        return epochDays.length;
    }
}
