package fmm.market;

import com.opengamma.strata.basics.date.HolidayCalendar;
import com.opengamma.strata.basics.date.HolidayCalendarId;
import com.opengamma.strata.basics.date.HolidayCalendars;
import com.opengamma.strata.basics.date.ImmutableHolidayCalendar;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Holiday calendars, by Strata's names. */
public final class Calendars {
    private Calendars() {}

    /** Empty if there is none of that name. */
    public static Optional<HolidayCalendar> named(String name) {
        if (name.equals(TokyoCalendar.NAME)) {
            return Optional.of(TokyoCalendar.CORRECTED);
        }
        return HolidayCalendars.extendedEnum().find(name);
    }

    public static HolidayCalendar withHolidays(HolidayCalendar calendar, Set<LocalDate> further) {
        if (further.isEmpty()) {
            return calendar;
        }
        Set<LocalDate> holidays = holidaysOf(calendar);
        holidays.addAll(further);
        return of(calendar.getId(), holidays);
    }

    /** Whether no business day of its month follows the date. */
    public static boolean endsItsMonth(HolidayCalendar calendar, LocalDate date) {
        return !date.isBefore(calendar.lastBusinessDayOfMonth(date));
    }

    /** Whether the calendars know the holidays of its year. */
    public static boolean cover(LocalDate date) {
        return date.getYear() >= RateIndex.FIRST_YEAR && date.getYear() <= RateIndex.LAST_YEAR;
    }

    static Set<LocalDate> holidaysOf(HolidayCalendar calendar) {
        return calendar.holidays(LocalDate.of(RateIndex.FIRST_YEAR, 1, 1), LocalDate.of(RateIndex.LAST_YEAR + 1, 1, 1))
                .collect(Collectors.toCollection(HashSet::new));
    }

    static HolidayCalendar of(HolidayCalendarId id, Set<LocalDate> holidays) {
        return ImmutableHolidayCalendar.of(id, holidays, DayOfWeek.SATURDAY, DayOfWeek.SUNDAY);
    }
}
