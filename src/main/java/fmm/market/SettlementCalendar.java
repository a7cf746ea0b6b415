package fmm.market;

import com.opengamma.strata.basics.date.HolidayCalendar;
import com.opengamma.strata.basics.date.HolidayCalendarId;
import com.opengamma.strata.basics.date.HolidayCalendars;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.util.Set;
import java.util.stream.Stream;

/** What QuantLib and ORE mean by the calendar of the United States: New York's, but a Saturday holiday closes the Friday too. */
final class SettlementCalendar {
    private static final int FIRST_JUNETEENTH = 2022;
    static final HolidayCalendar UNITED_STATES = build();

    private SettlementCalendar() {}

    private static HolidayCalendar build() {
        Set<LocalDate> holidays = Calendars.holidaysOf(HolidayCalendars.of("USNY"));
        for (int year = RateIndex.FIRST_YEAR + 1; year <= RateIndex.LAST_YEAR; year++) {
            Stream.of(
                            LocalDate.of(year, 1, 1),
                            LocalDate.of(year, 6, 19),
                            LocalDate.of(year, 7, 4),
                            LocalDate.of(year, 11, 11),
                            LocalDate.of(year, 12, 25))
                    .filter(date -> date.getDayOfWeek() == DayOfWeek.SATURDAY)
                    .filter(date -> date.getMonth() != Month.JUNE || date.getYear() >= FIRST_JUNETEENTH)
                    .forEach(date -> holidays.add(date.minusDays(1)));
        }
        return Calendars.of(HolidayCalendarId.of(Calendars.US_SETTLEMENT), holidays);
    }
}
