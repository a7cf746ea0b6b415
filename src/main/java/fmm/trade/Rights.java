package fmm.trade;

import com.opengamma.strata.basics.date.HolidayCalendar;
import com.opengamma.strata.basics.date.HolidayCalendars;
import java.time.LocalDate;
import java.util.List;

/**
 * When the holder of a swaption may enter its swap.
 *
 * @param notice the business days by which each date of the swap is decided ahead; zero for a European
 * @param calendar of those days
 */
public record Rights(List<Right> dates, int notice, HolidayCalendar calendar) {
    public static final Rights NONE = new Rights(List.of(), 0, HolidayCalendars.NO_HOLIDAYS);

    /** The right to decide on one day for all periods from a start on. */
    public record Right(LocalDate decision, LocalDate start) {}

    public List<Right> leftOn(LocalDate today) {
        return dates.stream().filter(right -> !right.decision().isBefore(today)).toList();
    }

    /** For any date of the swap, whether or not it can be entered then. */
    LocalDate decisionFor(LocalDate date) {
        return dates.stream()
                .filter(right -> right.start().equals(date))
                .map(Right::decision)
                .findFirst()
                .orElseGet(() -> calendar.shift(date, -notice));
    }
}
