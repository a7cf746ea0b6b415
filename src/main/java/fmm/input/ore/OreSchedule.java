package fmm.input.ore;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.date.BusinessDayAdjustment;
import com.opengamma.strata.basics.date.BusinessDayConvention;
import com.opengamma.strata.basics.date.BusinessDayConventions;
import com.opengamma.strata.basics.date.HolidayCalendarId;
import com.opengamma.strata.basics.date.HolidayCalendarIds;
import com.opengamma.strata.basics.schedule.SchedulePeriod;
import fmm.input.termsheet.Leg;
import fmm.input.termsheet.Values;
import fmm.input.xml.XmlElement;
import fmm.market.Calendars;
import fmm.trade.Contract;
import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A schedule by ORE's rules, which are QuantLib's, or by its list of dates.
 *
 * @param unadjusted ascending
 * @param frequency for people
 */
record OreSchedule(
        List<LocalDate> unadjusted,
        BusinessDayAdjustment adjustment,
        BusinessDayAdjustment last,
        boolean forward,
        @Nullable MonthEnds monthEnds,
        String frequency,
        boolean statesAdjustment) {
    /** @param seed the dates between the start and the end are month ends if this one ends its month */
    record MonthEnds(LocalDate seed, BusinessDayAdjustment adjustment) {}

    private enum Rule {
        FORWARD,
        BACKWARD,
        ZERO
    }

    private static final Map<String, Rule> RULES =
            Map.of("Forward", Rule.FORWARD, "Backward", Rule.BACKWARD, "Zero", Rule.ZERO);

    /** @param data holds one {@code Rules} or one {@code Dates} */
    static OreSchedule read(XmlElement data) {
        Optional<XmlElement> dates = data.optional("Dates");
        if (dates.isPresent() && data.optional("Rules").isPresent()) {
            throw data.refuse("joins several schedules, which are not read", "Give its dates as one list.");
        }
        return dates.isPresent() ? listed(dates.get()) : byRules(data.required("Rules"));
    }

    /** ORE's guide says that these stay unadjusted by default, but its code adjusts them. */
    private static OreSchedule listed(XmlElement list) {
        BusinessDayAdjustment adjustment = BusinessDayAdjustment.of(
                OreWords.convention(list, "Convention", BusinessDayConventions.MODIFIED_FOLLOWING),
                OreWords.calendar(list, "Calendar", HolidayCalendarIds.NO_HOLIDAYS));
        List<LocalDate> dates = list.required("Dates").all("Date").stream()
                .map(date -> Values.date(date.field()))
                .toList();
        requireAscending(dates, list);
        boolean stated = list.optional("Convention").isPresent()
                || list.optional("Calendar").isEmpty();
        return new OreSchedule(dates, adjustment, adjustment, false, null, "as listed", stated);
    }

    private static void requireAscending(List<LocalDate> dates, XmlElement where) {
        if (dates.isEmpty() || !dates.equals(dates.stream().sorted().toList())) {
            throw where.refuse("has its dates out of order, or none", "Correct them.");
        }
    }

    private static OreSchedule byRules(XmlElement rules) {
        LocalDate start = Values.date(rules.required("StartDate").field());
        LocalDate end = Values.date(rules.required("EndDate").field());
        LocalDate first = rules.optional("FirstDate")
                .map(date -> Values.date(date.field()))
                .orElse(start);
        LocalDate last = rules.optional("LastDate")
                .map(date -> Values.date(date.field()))
                .orElse(end);
        requireAscending(List.of(start, first, last, end), rules);
        Stream.of("RemoveFirstDate", "RemoveLastDate", "AdjustEndDateToPreviousMonthEnd")
                .forEach(flag -> OreWords.requireOff(rules, flag, "such changes to a schedule"));
        Rule rule = rules.optional("Rule").map(word -> Values.word(word, RULES)).orElse(Rule.FORWARD);
        XmlElement stated = rules.required("Tenor");
        Period tenor = stated.text().equals("1T") ? Period.ZERO : OreWords.period(stated);
        boolean inMonths = tenor.equals(tenor.withDays(0));
        if (!inMonths && !stated.text().matches("(?i)\\d+W") && rule != Rule.ZERO) {
            throw stated.refuseText("but periods that are counted in days are not read", "List the dates instead.");
        }
        boolean once = rule == Rule.ZERO || tenor.isZero();
        NavigableSet<LocalDate> dates = new TreeSet<>(once ? List.of(start, end) : List.of(start, first, last, end));
        LocalDate seed = rule == Rule.BACKWARD ? last : first;
        boolean endOfMonth = OreWords.ifOn(rules, "EndOfMonth").isPresent() && inMonths;
        boolean byLastDays = endOfMonth && seed.getDayOfMonth() == seed.lengthOfMonth();
        IntStream.iterate(1, k -> !once, k -> k + 1)
                .mapToObj(k -> seed.plus(tenor.multipliedBy(rule == Rule.BACKWARD ? -k : k)))
                .map(date -> byLastDays ? date.with(TemporalAdjusters.lastDayOfMonth()) : date)
                .takeWhile(date -> date.isAfter(first) && date.isBefore(last))
                .forEach(dates::add);
        HolidayCalendarId calendar = OreWords.calendar(rules, "Calendar", HolidayCalendarIds.NO_HOLIDAYS);
        BusinessDayConvention convention =
                OreWords.convention(rules, "Convention", BusinessDayConventions.MODIFIED_FOLLOWING);
        BusinessDayConvention atMonthEnds = OreWords.convention(
                rules,
                "EndOfMonthConvention",
                convention.equals(BusinessDayConventions.NO_ADJUST) ? convention : BusinessDayConventions.PRECEDING);
        return new OreSchedule(
                List.copyOf(dates),
                BusinessDayAdjustment.of(convention, calendar),
                BusinessDayAdjustment.of(OreWords.convention(rules, "TermConvention", convention), calendar),
                rule == Rule.FORWARD,
                endOfMonth ? new MonthEnds(seed, BusinessDayAdjustment.of(atMonthEnds, calendar)) : null,
                once ? "term" : Leg.words(tenor) + " from " + seed + (endOfMonth ? " (end of month)" : ""),
                rules.optional("Calendar").isPresent());
    }

    /** A date that adjustment takes as far as a neighbour is dropped. */
    List<LocalDate> dates(ReferenceData calendars) {
        MonthEnds ends = monthEnds;
        UnaryOperator<LocalDate> adjusted =
                ends != null && Calendars.endsItsMonth(adjustment.getCalendar().resolve(calendars), ends.seed())
                        ? date -> ends.adjustment().adjust(date.with(TemporalAdjusters.lastDayOfMonth()), calendars)
                        : date -> adjustment.adjust(date, calendars);
        LocalDate start = adjustment.adjust(unadjusted.get(0), calendars);
        LocalDate end = last.adjust(unadjusted.get(unadjusted.size() - 1), calendars);
        Stream<LocalDate> between = unadjusted.stream()
                .limit(unadjusted.size() - 1L)
                .skip(1)
                // Counting forward, a date that the end's own adjustment takes to the end stands for it.
                .filter(date -> !forward || !last.adjust(date, calendars).equals(end))
                .map(adjusted)
                .filter(date -> date.isAfter(start) && date.isBefore(end));
        return Stream.of(Stream.of(start), between, Stream.of(end))
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }

    List<SchedulePeriod> periods(ReferenceData calendars) {
        List<LocalDate> dates = dates(calendars);
        return IntStream.range(1, Math.max(2, dates.size()))
                .mapToObj(k -> SchedulePeriod.of(dates.get(k - 1), dates.get(Math.min(k, dates.size() - 1))))
                .toList();
    }

    List<Contract.Term> conventions() {
        return List.of(
                new Contract.Term("frequency", frequency, true),
                new Contract.Term("adjustment", Leg.words(adjustment), statesAdjustment));
    }
}
