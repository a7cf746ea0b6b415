package fmm.market;

import com.opengamma.strata.basics.ImmutableReferenceData;
import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.date.HolidayCalendar;
import com.opengamma.strata.basics.date.HolidayCalendarId;
import com.opengamma.strata.basics.date.HolidayCalendars;
import com.opengamma.strata.basics.date.ImmutableHolidayCalendar;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Holiday calendars, by Strata's names. */
public final class Calendars {
    public static final String US_SETTLEMENT = "US-SET";
    public static final String US_GOVERNMENT_BONDS = "US-GOV";

    private Calendars() {}

    /** Empty if there is none of that name. */
    public static Optional<HolidayCalendar> named(String name) {
        return switch (name) {
            case TokyoCalendar.NAME -> Optional.of(TokyoCalendar.CORRECTED);
            case NewYorkCalendars.BANKS_NAME -> Optional.of(NewYorkCalendars.BANKS);
            case NewYorkCalendars.FED_NAME -> Optional.of(NewYorkCalendars.FED);
            case US_SETTLEMENT -> Optional.of(SettlementCalendar.UNITED_STATES);
            case US_GOVERNMENT_BONDS -> Optional.of(GovernmentBondCalendar.UNITED_STATES);
            default -> HolidayCalendars.extendedEnum().find(name);
        };
    }

    /** For Strata to look calendars up in. The index's own has the market's further holidays, and so has its twin in ORE. */
    public static ReferenceData on(DatedMarket market) {
        Map<HolidayCalendarId, HolidayCalendar> ours = new HashMap<>();
        Stream.of(
                        TokyoCalendar.NAME,
                        NewYorkCalendars.BANKS_NAME,
                        NewYorkCalendars.FED_NAME,
                        US_SETTLEMENT,
                        US_GOVERNMENT_BONDS)
                .forEach(
                        name -> ours.put(HolidayCalendarId.of(name), named(name).orElseThrow()));
        Set<LocalDate> further = market.fixingDays().furtherHolidays();
        if (market.index() == RateIndex.SOFR && !further.isEmpty()) {
            ours.put(
                    HolidayCalendarId.of(US_GOVERNMENT_BONDS),
                    GovernmentBondCalendar.UNITED_STATES.combinedWith(of(HolidayCalendarId.of("Further"), further)));
        }
        ours.put(HolidayCalendarId.of(market.index().calendar()), market.today().calendar());
        return ImmutableReferenceData.of(ours).combinedWith(ReferenceData.standard());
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
