package fmm.input.trade;

import com.opengamma.strata.basics.date.BusinessDayConvention;
import com.opengamma.strata.basics.date.HolidayCalendar;
import com.opengamma.strata.basics.schedule.SchedulePeriod;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.grammar.Dates;
import fmm.input.grammar.Periods;
import fmm.market.Calendars;
import fmm.market.Schedule;
import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the dates of one booked trade. */
record TradeDates(
        Fields fields,
        Schedule today,
        HolidayCalendar calendar,
        BusinessDayConvention adjustment,
        Dates.@Nullable Order order) {
    private static final int SHORTEST_MONTH = 28;

    /** The start of the index's standard swap that is agreed on a day. */
    LocalDate spotFrom(LocalDate day) {
        return today.index().spotFrom(day, calendar);
    }

    /** An unadjusted date, or a period from spot. */
    LocalDate fromSpot(Field field) {
        return from(spotFrom(today.asOf()), field);
    }

    /** A date or a period from today, adjusted. */
    LocalDate fromToday(Field field) {
        return adjustment.adjust(from(today.asOf(), field), calendar);
    }

    private LocalDate from(LocalDate origin, Field field) {
        if (field.text().equalsIgnoreCase("spot")) {
            return spotFrom(today.asOf());
        }
        return Dates.covered(
                field, Dates.looksLikeOne(field.text()) ? Dates.read(field, order) : origin.plus(period(field)));
    }

    private static Period period(Field field) {
        return Periods.parseOrYears(field.text())
                .flatMap(Periods.Label::onCalendar)
                .orElseThrow(() -> field.refuseText(
                        "which is neither a date nor a whole number of months",
                        "Write it like 2030-06-18, 18M or 5Y."));
    }

    /** @param date unadjusted */
    record End(LocalDate date, @Nullable Integer rollDay) {}

    End end(LocalDate start, boolean endOfMonth) {
        Field given = fields.either("end", "length");
        boolean isLength = given.name().equals("length");
        LocalDate end = isLength ? Dates.covered(given, start.plus(period(given))) : fromSpot(given);
        boolean wholeMonths = !Dates.looksLikeOne(given.text())
                && !given.text().equalsIgnoreCase("spot")
                && period(given).equals(period(given).withDays(0));
        LocalDate origin = isLength ? start : spotFrom(today.asOf());
        if (endOfMonth && wholeMonths && Calendars.endsItsMonth(calendar, origin)) {
            end = end.with(TemporalAdjusters.lastDayOfMonth());
        }
        if (!end.isAfter(start)) {
            throw given.refuseText(
                    "which does not lead past the start, " + start,
                    isLength
                            ? "Give a longer one."
                            : "Give a later date. A period counts from spot; 'length' counts from the start.");
        }
        return new End(
                end, wholeMonths && end.getDayOfMonth() < origin.getDayOfMonth() ? origin.getDayOfMonth() : null);
    }

    /** The adjusted starts of the fixed periods that {@code exercise} names, by their adjusted or unadjusted dates. */
    List<LocalDate> exerciseStarts(List<SchedulePeriod> fixed, List<SchedulePeriod> floating) {
        Field field = fields.required("exercise");
        NavigableSet<LocalDate> starts = new TreeSet<>();
        if (field.isMapping()) {
            Fields range = field.fields("a range of exercise dates", "from", "to");
            LocalDate from = periodStart(range.required("from"), fixed);
            LocalDate to = periodStart(range.required("to"), fixed);
            if (to.isBefore(from)) {
                throw range.required("to").refuseText("which is before 'from'", "Swap the two.");
            }
            fixed.stream()
                    .map(SchedulePeriod::getStartDate)
                    .filter(date -> !date.isBefore(from) && !date.isAfter(to))
                    .forEach(starts::add);
        } else {
            for (Field item : field.oneOrMore()) {
                if (!starts.add(periodStart(item, fixed))) {
                    throw item.refuseText("which is in the list already", "Give each date once.");
                }
            }
        }
        Set<LocalDate> floatingStarts =
                floating.stream().map(SchedulePeriod::getStartDate).collect(Collectors.toSet());
        starts.stream()
                .filter(date -> !floatingStarts.contains(date))
                .findFirst()
                .ifPresent(date -> {
                    throw field.refuse(
                            "has " + date + ", which lies inside a floating period",
                            "List the dates on which both legs start a period.");
                });
        return List.copyOf(starts);
    }

    /** A date that starts no period is refused, never snapped. */
    private LocalDate periodStart(Field field, List<SchedulePeriod> fixed) {
        LocalDate date = fromSpot(field);
        SchedulePeriod nearest = Collections.min(
                fixed,
                Comparator.comparingLong(period -> Math.abs(ChronoUnit.DAYS.between(period.getStartDate(), date))));
        // A start that is itself a period from spot may have lost its day to February.
        boolean clipped = !Dates.looksLikeOne(field.text())
                && YearMonth.from(date).equals(YearMonth.from(nearest.getUnadjustedStartDate()))
                && Math.min(
                                date.getDayOfMonth(),
                                nearest.getUnadjustedStartDate().getDayOfMonth())
                        >= SHORTEST_MONTH;
        if (!clipped
                && !nearest.getUnadjustedStartDate().equals(date)
                && !nearest.getStartDate().equals(adjustment.adjust(date, calendar))) {
            throw field.refuseText(
                    "which does not start a fixed period",
                    "The nearest start is " + nearest.getUnadjustedStartDate()
                            + ". Give the starts, and the days ahead under 'notice'.");
        }
        return nearest.getStartDate();
    }
}
