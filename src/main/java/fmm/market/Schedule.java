package fmm.market;

import com.opengamma.strata.basics.date.BusinessDayConventions;
import com.opengamma.strata.basics.date.HolidayCalendar;
import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The calendar dates of a tenor, from the as-of date on.
 *
 * @param endOfMonth whether whole months from the last business day of a month lead to the last of another
 */
public record Schedule(RateIndex index, HolidayCalendar calendar, boolean endOfMonth, List<LocalDate> dates) {
    private static final int MOST_BUSINESS_DAYS = 3;
    private static final double DAYS_IN_A_YEAR = 365;

    public Schedule {
        dates = List.copyOf(dates);
    }

    public Schedule(RateIndex index, List<LocalDate> dates) {
        this(index, index.businessDays(), false, dates);
    }

    public Schedule on(List<LocalDate> otherDates) {
        return new Schedule(index, calendar, endOfMonth, otherDates);
    }

    public Schedule withEndOfMonth(boolean rollsOnMonthEnds) {
        return new Schedule(index, calendar, rollsOnMonthEnds, dates);
    }

    public boolean startsAtMonthEnd() {
        return Calendars.endsItsMonth(calendar, asOf());
    }

    public LocalDate asOf() {
        return dates.get(0);
    }

    /** When the index's standard swap starts. */
    public LocalDate spot() {
        return index.spotFrom(asOf(), calendar);
    }

    /** Model time, which is Act/365F whatever the index accrues by. */
    public double time(LocalDate date) {
        return (double) ChronoUnit.DAYS.between(asOf(), date) / DAYS_IN_A_YEAR;
    }

    /** By the modified following rule. A few days, as in ON and TN, are business days. */
    public LocalDate after(Period period) {
        LocalDate date = asOf().plus(period);
        long days = ChronoUnit.DAYS.between(asOf(), date);
        if (days <= MOST_BUSINESS_DAYS) {
            return calendar.shift(asOf(), (int) days);
        }
        return endOfMonth && period.equals(period.withDays(0)) && startsAtMonthEnd()
                ? calendar.lastBusinessDayOfMonth(date)
                : BusinessDayConventions.MODIFIED_FOLLOWING.adjust(date, calendar);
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
