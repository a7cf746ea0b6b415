package fmm.market;

import com.opengamma.strata.basics.date.HolidayCalendar;
import com.opengamma.strata.basics.date.HolidayCalendarId;
import com.opengamma.strata.basics.date.HolidayCalendars;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.util.Set;

/** Strata's, but open on the Friday before a Saturday Juneteenth, as the Federal Reserve is before any Saturday holiday. */
final class NewYorkCalendars {
    static final String BANKS_NAME = "USNY";
    static final String FED_NAME = "NYFD";
    static final HolidayCalendar BANKS = correct(BANKS_NAME);
    static final HolidayCalendar FED = correct(FED_NAME);

    private NewYorkCalendars() {}

    private static HolidayCalendar correct(String name) {
        Set<LocalDate> holidays = Calendars.holidaysOf(HolidayCalendars.of(name));
        holidays.removeIf(day ->
                day.getMonth() == Month.JUNE && day.getDayOfMonth() == 18 && day.getDayOfWeek() == DayOfWeek.FRIDAY);
        return Calendars.of(HolidayCalendarId.of(name), holidays);
    }
}
