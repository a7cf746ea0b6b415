package fmm.trade;

import com.opengamma.strata.basics.ImmutableReferenceData;
import com.opengamma.strata.basics.date.BusinessDayAdjustment;
import com.opengamma.strata.basics.date.BusinessDayConvention;
import com.opengamma.strata.basics.date.DayCount;
import com.opengamma.strata.basics.date.HolidayCalendar;
import com.opengamma.strata.basics.date.HolidayCalendarId;
import com.opengamma.strata.basics.schedule.Frequency;
import com.opengamma.strata.basics.schedule.PeriodicSchedule;
import com.opengamma.strata.basics.schedule.RollConvention;
import com.opengamma.strata.basics.schedule.RollConventions;
import com.opengamma.strata.basics.schedule.SchedulePeriod;
import com.opengamma.strata.basics.schedule.StubConvention;
import fmm.market.Calendars;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How a trade's dates follow from its first and last.
 *
 * @param start unadjusted, as is the end
 * @param rollDay of the month, where a short month has clipped it off the end; otherwise null
 * @param paymentLag in business days
 */
public record RollRules(
        LocalDate start,
        LocalDate end,
        StubConvention stub,
        boolean endOfMonth,
        @Nullable Integer rollDay,
        BusinessDayConvention adjustment,
        HolidayCalendar calendar,
        int paymentLag) {
    public static final int MOST_PERIODS = 600;

    /** Strata looks a calendar up by name, and ours may have further holidays. */
    private static final HolidayCalendarId CALENDAR = HolidayCalendarId.of("Booked");

    /** A stub that adjustment shrinks to nothing joins its neighbour. */
    public List<SchedulePeriod> periods(Frequency frequency) {
        try {
            List<SchedulePeriod> periods = PeriodicSchedule.builder()
                    .startDate(start)
                    .endDate(end)
                    .frequency(frequency)
                    .businessDayAdjustment(BusinessDayAdjustment.of(adjustment, CALENDAR))
                    .stubConvention(stub)
                    .rollConvention(frequency.isMonthBased() ? roll() : null)
                    .build()
                    .createSchedule(ImmutableReferenceData.of(CALENDAR, calendar), true)
                    .getPeriods();
            if (periods.size() > MOST_PERIODS) {
                throw new BookingRefusal(
                        "has more than " + MOST_PERIODS + " periods", "Check its dates and frequency.");
            }
            return periods;
        } catch (IllegalArgumentException noSchedule) {
            throw new BookingRefusal(
                    "has no schedule from %s to %s, as its dates fall together once they are adjusted"
                            .formatted(start, end),
                    "Check its dates and frequency.");
        }
    }

    /** Null for the day of the date that the others are counted from. */
    private @Nullable RollConvention roll() {
        LocalDate anchor = stub.isCalculateBackwards() ? end : start;
        if (endOfMonth && Calendars.endsItsMonth(calendar, anchor)) {
            return RollConventions.EOM;
        }
        return rollDay != null && stub.isCalculateBackwards() ? RollConvention.ofDayOfMonth(rollDay) : null;
    }

    public LocalDate adjusted(LocalDate date) {
        return adjustment.adjust(date, calendar);
    }

    /** The unadjusted date some periods after its start, or before its end. */
    public LocalDate rolled(LocalDate from, Frequency frequency, int periods) {
        LocalDate date = from.plus(frequency.getPeriod().multipliedBy(periods));
        if (!frequency.isMonthBased()) {
            return date;
        }
        if (endOfMonth && Calendars.endsItsMonth(calendar, from)) {
            return RollConventions.EOM.adjust(date);
        }
        return rollDay != null && periods < 0
                ? RollConvention.ofDayOfMonth(rollDay).adjust(date)
                : date;
    }

    /** @param regularEnd a whole number of periods after the start */
    public RollRules regularUntil(LocalDate regularEnd) {
        boolean clipped = regularEnd.getDayOfMonth() == regularEnd.lengthOfMonth()
                && regularEnd.getDayOfMonth() < start.getDayOfMonth();
        return new RollRules(
                start,
                regularEnd,
                stub,
                endOfMonth && Calendars.endsItsMonth(calendar, start),
                clipped ? start.getDayOfMonth() : null,
                adjustment,
                calendar,
                paymentLag);
    }

    /** @param notional by period, as a share of the trade's */
    public List<AccrualPeriod> leg(List<SchedulePeriod> periods, DayCount dayCount, IntToDoubleFunction notional) {
        return IntStream.range(0, periods.size())
                .mapToObj(i -> AccrualPeriod.of(
                        periods.get(i), end -> calendar.shift(end, paymentLag), dayCount, notional.applyAsDouble(i)))
                .toList();
    }
}
