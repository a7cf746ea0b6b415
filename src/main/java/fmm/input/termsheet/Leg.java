package fmm.input.termsheet;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.date.BusinessDayAdjustment;
import com.opengamma.strata.basics.date.BusinessDayConventions;
import com.opengamma.strata.basics.date.DayCount;
import com.opengamma.strata.basics.date.HolidayCalendarIds;
import com.opengamma.strata.basics.schedule.SchedulePeriod;
import fmm.input.document.Field;
import fmm.trade.AccrualPeriod;
import fmm.trade.Contract;
import fmm.trade.RollRules;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rules of one leg.
 *
 * @param currency where it is named
 * @param conventions for the report, under the keys of a floating leg
 */
public record Leg(
        Field currency,
        Periods periods,
        Payment payment,
        DayCount dayCount,
        BiFunction<List<SchedulePeriod>, ReferenceData, List<Double>> notionals,
        List<Contract.Term> conventions) {

    /** @param element that states them */
    public record Periods(Field element, Function<ReferenceData, List<SchedulePeriod>> rule) {
        public List<SchedulePeriod> on(ReferenceData calendars) {
            List<SchedulePeriod> periods;
            try {
                periods = rule.apply(calendars);
            } catch (IllegalArgumentException | UnsupportedOperationException noSchedule) {
                throw element.refuse(
                        "gives no schedule, as its dates, frequency, roll day and stubs do not fit together",
                        "Correct them.");
            }
            if (periods.size() > RollRules.MOST_PERIODS) {
                throw element.refuse(
                        "has more than " + RollRules.MOST_PERIODS + " periods", "Check its dates and frequency.");
            }
            return periods;
        }
    }

    /** A period is paid some business days, or else some calendar time, after its end. */
    public record Payment(int businessDays, Period delay, BusinessDayAdjustment adjustment) {
        public LocalDate after(LocalDate end, ReferenceData calendars) {
            return businessDays > 0
                    ? adjustment.getCalendar().resolve(calendars).shift(end, businessDays)
                    : adjustment.adjust(end.plus(delay), calendars);
        }

        List<Contract.Term> conventions() {
            return List.of(
                    new Contract.Term(
                            "payment-lag", delay.isZero() ? String.valueOf(businessDays) : words(delay), true),
                    new Contract.Term("payments", words(adjustment), true));
        }
    }

    public static String words(Period period) {
        return period.normalized().toString().substring(1);
    }

    public static String words(BusinessDayAdjustment adjustment) {
        boolean none = adjustment.getConvention().equals(BusinessDayConventions.NO_ADJUST)
                || adjustment.getCalendar().equals(HolidayCalendarIds.NO_HOLIDAYS);
        return none
                ? "none"
                : adjustment
                                .getConvention()
                                .getName()
                                .replaceAll("(?<=.)(?=[A-Z])", "-")
                                .toLowerCase(Locale.ROOT) + " on "
                        + adjustment.getCalendar().getName();
    }

    /** With the notionals as amounts. */
    List<AccrualPeriod> coupons(ReferenceData calendars) {
        List<SchedulePeriod> dates = periods.on(calendars);
        List<Double> amounts = notionals.apply(dates, calendars);
        return IntStream.range(0, dates.size())
                .mapToObj(i ->
                        AccrualPeriod.of(dates.get(i), end -> payment.after(end, calendars), dayCount, amounts.get(i)))
                .toList();
    }

    /** Its own, and those of its day count and payments. */
    List<Contract.Term> allConventions() {
        return Stream.of(
                        conventions,
                        List.of(new Contract.Term("day-count", dayCount.getName(), true)),
                        payment.conventions())
                .flatMap(List::stream)
                .toList();
    }
}
