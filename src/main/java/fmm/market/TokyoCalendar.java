package fmm.market;

import com.opengamma.strata.basics.date.HolidayCalendar;
import com.opengamma.strata.basics.date.HolidayCalendars;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.temporal.TemporalAdjusters;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Strata's Tokyo calendar with the equinoxes worked out for the years after 2030, where its own table stops. */
final class TokyoCalendar {
    static final String NAME = "JPTO";
    private static final int LAST_TABULATED_YEAR = 2030;

    /** The days of March and September on which the equinoxes fell in 1980, Japanese time, and their yearly drift. */
    private static final double VERNAL = 20.8431;

    private static final double AUTUMNAL = 23.2488;
    private static final double DRIFT = 0.242194;

    static final HolidayCalendar CORRECTED = correct();

    private TokyoCalendar() {}

    private static HolidayCalendar correct() {
        HolidayCalendar original = HolidayCalendars.of(NAME);
        Set<LocalDate> holidays = Calendars.holidaysOf(original);
        for (int year = LAST_TABULATED_YEAR + 1; year <= RateIndex.LAST_YEAR; year++) {
            holidays.removeAll(LocalDate.of(year, 3, 1)
                    .datesUntil(LocalDate.of(year, 4, 1))
                    .collect(Collectors.toSet()));
            holidays.removeAll(LocalDate.of(year, 9, 1)
                    .datesUntil(LocalDate.of(year, 10, 1))
                    .collect(Collectors.toSet()));
            holidays.addAll(inMarchAndSeptember(year));
        }
        return Calendars.of(original.getId(), holidays);
    }

    /** The equinoxes, moved off a Sunday; Respect for the Aged Day; and a day that lies between two holidays. */
    static Set<LocalDate> inMarchAndSeptember(int year) {
        LocalDate autumnal = equinox(year, Month.SEPTEMBER, AUTUMNAL);
        LocalDate aged = autumnal.with(TemporalAdjusters.dayOfWeekInMonth(3, DayOfWeek.MONDAY));
        Set<LocalDate> holidays =
                new HashSet<>(List.of(offSunday(equinox(year, Month.MARCH, VERNAL)), offSunday(autumnal), aged));
        if (aged.plusDays(2).equals(autumnal)) {
            holidays.add(aged.plusDays(1));
        }
        return holidays;
    }

    private static LocalDate equinox(int year, Month month, double dayIn1980) {
        return LocalDate.of(year, month, (int) (dayIn1980 + DRIFT * (year - 1980)) - (year - 1980) / 4);
    }

    private static LocalDate offSunday(LocalDate date) {
        return date.getDayOfWeek() == DayOfWeek.SUNDAY ? date.plusDays(1) : date;
    }
}
