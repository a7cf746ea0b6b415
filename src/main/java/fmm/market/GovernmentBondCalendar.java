package fmm.market;

import com.opengamma.strata.basics.date.HolidayCalendar;
import com.opengamma.strata.basics.date.HolidayCalendarId;
import com.opengamma.strata.basics.date.HolidayCalendars;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.util.Set;

/**
 * What QuantLib and ORE mean by the US government bond market: SOFR's calendar, but open on a Good Friday that brings
 * the payroll figures.
 */
final class GovernmentBondCalendar {
    private static final int FIRST_YEAR_OPEN = 1996;
    static final HolidayCalendar UNITED_STATES = build();

    private GovernmentBondCalendar() {}

    private static HolidayCalendar build() {
        Set<LocalDate> holidays = Calendars.holidaysOf(HolidayCalendars.of("USGS"));
        holidays.removeIf(day -> day.getYear() >= FIRST_YEAR_OPEN
                && day.getMonth() == Month.APRIL
                && day.getDayOfWeek() == DayOfWeek.FRIDAY
                && day.getDayOfMonth() <= 7);
        return Calendars.of(HolidayCalendarId.of(Calendars.US_GOVERNMENT_BONDS), holidays);
    }
}
