package fmm.input.grammar;

import fmm.input.document.Field;
import fmm.market.Schedule;
import fmm.market.Tenor;
import fmm.numerics.Figures;
import fmm.scenario.InputException;
import java.time.LocalDate;
import java.time.Period;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The one grammar of times: T3, 0.75, 9M or a date.
 *
 * @param order of days and months, if the market states it
 */
public record Times(Tenor tenor, Dates.@Nullable Order order) {
    /** Only as wide as the rounding of a fraction such as 1/12. */
    public static final double SAME_TIME = 1e-9;

    private static final Pattern INDEX = Pattern.compile("T(\\d{1,9})", Pattern.CASE_INSENSITIVE);

    /** On a market without dates. */
    public static double years(Field field) {
        if (Dates.looksLikeOne(field.text()) && Numbers.parse(field.text()).isEmpty()) {
            throw field.refuseText(
                    "but this market has no calendar dates",
                    "Give the time in years, like 0.75 or 9M, or give the market 'as-of'.");
        }
        Periods.Label label = label(field);
        if (label.days() != 0) {
            throw field.refuseText(
                    "but this market has no calendar to count days on",
                    "Give the time in years or months, or give the market 'as-of'.");
        }
        return label.years();
    }

    /** On a market with dates: a date as it is, or the as-of date plus a period, adjusted. */
    public static LocalDate day(Field field, Schedule schedule, Dates.@Nullable Order order) {
        return Dates.looksLikeOne(field.text()) ? Dates.read(field, order) : schedule.after(period(field));
    }

    public static Period period(Field field) {
        return label(field)
                .onCalendar()
                .orElseThrow(() -> field.refuseText(
                        "which is not a whole number of months from today", "Write it like 9M or 2Y, or give a date."));
    }

    private static Periods.Label label(Field field) {
        return Periods.parseOrYears(field.text())
                .orElseThrow(() -> field.refuseText(
                        "which is not a time", "Write it like 0.75, 9M or 2Y, or name a tenor date like T3."));
    }

    /** The index of the tenor date that the field names. A time between two dates is refused, never snapped. */
    public int date(Field field) {
        Matcher index = INDEX.matcher(field.text());
        if (index.matches()) {
            int date = Integer.parseInt(index.group(1));
            if (date > tenor.periods()) {
                throw beyondTheEnd(field);
            }
            return date;
        }
        double years = time(field);
        if (years < -SAME_TIME) {
            throw field.refuseText(
                    "which is before today",
                    "Use " + describe(0)
                            + " or later. Periods that are already running need a dated market without 'tenor'.");
        }
        for (int date = 0; date <= tenor.periods(); date++) {
            if (Math.abs(tenor.time(date) - years) <= SAME_TIME) {
                return date;
            }
            if (tenor.time(date) > years) {
                throw field.refuseText(
                        "which is not on the tenor",
                        "Use " + describe(date - 1) + " or " + describe(date) + ", or add it to the tenor."
                                + monthEndHint());
            }
        }
        throw beyondTheEnd(field);
    }

    private String monthEndHint() {
        Schedule schedule = tenor.schedule();
        return schedule != null && schedule.startsAtMonthEnd() && !schedule.endOfMonth()
                ? " To roll on month ends, give the tenor 'end-of-month: true'."
                : "";
    }

    private double time(Field field) {
        Schedule schedule = tenor.schedule();
        if (schedule == null) {
            return years(field);
        }
        boolean isModelTime =
                !Dates.looksLikeOne(field.text()) && label(field).onCalendar().isEmpty();
        return isModelTime ? label(field).inYears() : schedule.time(day(field, schedule, order));
    }

    private InputException beyondTheEnd(Field field) {
        return field.refuseText(
                "which is past the tenor's end",
                "Use " + describe(tenor.periods()) + " or earlier, or lengthen the tenor.");
    }

    public String describe(int date) {
        Schedule schedule = tenor.schedule();
        return "T" + date + " ("
                + (schedule == null
                        ? Figures.precise(tenor.time(date))
                        : schedule.dates().get(date)) + ")";
    }
}
