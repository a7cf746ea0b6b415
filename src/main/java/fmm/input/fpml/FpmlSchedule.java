package fmm.input.fpml;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.date.AdjustableDate;
import com.opengamma.strata.basics.date.BusinessDayAdjustment;
import com.opengamma.strata.basics.schedule.Frequency;
import com.opengamma.strata.basics.schedule.PeriodicSchedule;
import com.opengamma.strata.basics.schedule.RollConvention;
import com.opengamma.strata.basics.schedule.RollConventions;
import com.opengamma.strata.basics.schedule.SchedulePeriod;
import com.opengamma.strata.basics.schedule.StubConvention;
import fmm.input.document.Field;
import fmm.input.termsheet.Leg;
import fmm.input.termsheet.Values;
import fmm.input.xml.XmlElement;
import fmm.trade.Contract;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a stream's {@code calculationPeriodDates}, and holds its payment dates to them. */
final class FpmlSchedule {
    private static final Map<String, StubConvention> STUBS = Map.of(
            "ShortInitial", StubConvention.SHORT_INITIAL,
            "LongInitial", StubConvention.LONG_INITIAL,
            "ShortFinal", StubConvention.SHORT_FINAL,
            "LongFinal", StubConvention.LONG_FINAL);

    private final FpmlDates dates;
    private final XmlElement calculation;
    private final XmlElement payments;
    private final XmlElement frequency;

    FpmlSchedule(XmlElement stream, FpmlDates dates) {
        this.dates = dates;
        calculation = stream.required("calculationPeriodDates");
        payments = stream.required("paymentDates");
        frequency = calculation.required("calculationPeriodFrequency");
    }

    /** Of another frequency in the stream. */
    void requireSame(XmlElement other, String what) {
        if (!FpmlDates.period(other).equals(FpmlDates.period(frequency))) {
            throw other.refuse(
                    "is not that of the calculation periods, and " + what + " are not priced",
                    "Value the trade apart.");
        }
    }

    Leg.Payment payment() {
        requireSame(payments.required("paymentFrequency"), "payments for several periods");
        XmlElement relativeTo = payments.required("payRelativeTo");
        if (!relativeTo.text().equals("CalculationPeriodEndDate")) {
            throw relativeTo.refuseText("but only payments at a period's end are priced", "Value the trade apart.");
        }
        return dates.later(
                payments.optional("paymentDaysOffset").orElse(null), payments.required("paymentDatesAdjustments"));
    }

    Leg.Periods periods() {
        AdjustableDate start = dates.date(calculation.required("effectiveDate"));
        AdjustableDate end = dates.date(calculation.required("terminationDate"));
        Period every = FpmlDates.period(frequency);
        if (every.isNegative()
                || (every.isZero() && !frequency.required("period").text().equals("T"))) {
            throw frequency.refuse("is not above zero", "Correct it.");
        }
        Optional<LocalDate> firstRegular = optionalDate(calculation, "firstRegularPeriodStartDate");
        Optional<LocalDate> lastRegular = optionalDate(calculation, "lastRegularPeriodEndDate");
        Optional<StubConvention> stub = calculation.optional("stubPeriodType").map(word -> Values.word(word, STUBS));
        Optional<RollConvention> roll = every.isZero() ? Optional.empty() : roll();
        PeriodicSchedule.Builder rules = PeriodicSchedule.builder()
                .startDate(start.getUnadjusted())
                .startDateBusinessDayAdjustment(start.getAdjustment())
                .endDate(end.getUnadjusted())
                .endDateBusinessDayAdjustment(end.getAdjustment())
                .businessDayAdjustment(adjustment())
                .frequency(every.isZero() ? Frequency.TERM : Frequency.of(every))
                .firstRegularStartDate(firstRegular.orElse(null))
                .lastRegularEndDate(lastRegular.orElse(null))
                // Dates say more than the type of a stub does. Without either there may be none.
                .stubConvention(
                        firstRegular.isPresent() || lastRegular.isPresent() ? null : stub.orElse(StubConvention.NONE))
                .rollConvention(roll.orElse(null));
        Leg.Payment payment = payment();
        List<Landmark> landmarks = Stream.of("firstPaymentDate", "lastRegularPaymentDate")
                .flatMap(name -> payments.optional(name).stream())
                .map(element -> new Landmark(element.field(), Values.date(element.field())))
                .toList();
        Field rolling = frequency.field();
        return new Leg.Periods(calculation.field(), calendars -> {
            List<SchedulePeriod> periods =
                    rules.build().createSchedule(calendars, true).getPeriods();
            // Strata takes month ends as a preference, and otherwise keeps the day of the month.
            if (roll.equals(Optional.of(RollConventions.EOM))
                    && !periods.stream()
                            .skip(1)
                            .map(SchedulePeriod::getUnadjustedStartDate)
                            .allMatch(RollConventions.EOM::matches)) {
                throw rolling.refuse(
                        "rolls on month ends, but the dates that it counts from are not month ends",
                        "Correct them, or state the stubs.");
            }
            landmarks.forEach(landmark -> landmark.require(periods, payment, calendars));
            return periods;
        });
    }

    /** A payment date that is written out. If it is not where the periods put it, some of them are paid together. */
    private record Landmark(Field element, LocalDate date) {
        void require(List<SchedulePeriod> periods, Leg.Payment payment, ReferenceData calendars) {
            List<SchedulePeriod> meant = element.name().startsWith("first")
                    ? periods.subList(0, 1)
                    : periods.subList(Math.max(0, periods.size() - 2), periods.size());
            if (meant.stream()
                    .noneMatch(period -> List.of(
                                    period.getUnadjustedEndDate(),
                                    period.getEndDate(),
                                    payment.after(period.getEndDate(), calendars))
                            .contains(date))) {
                throw element.refuseText(
                        "which is not the end of its period, and payments for several periods are not priced",
                        "Check the date, or value the trade apart.");
            }
        }
    }

    private static Optional<LocalDate> optionalDate(XmlElement parent, String child) {
        return parent.optional(child).map(date -> Values.date(date.field()));
    }

    private BusinessDayAdjustment adjustment() {
        return dates.adjustment(calculation.required("calculationPeriodDatesAdjustments"));
    }

    private Optional<RollConvention> roll() {
        XmlElement roll = frequency.required("rollConvention");
        String day = roll.text();
        if (day.matches("[1-9]|[12]\\d|30|31")) {
            return Optional.of(RollConvention.ofDayOfMonth(Integer.parseInt(day)));
        }
        Optional<RollConvention> weekday = Stream.of(DayOfWeek.values())
                .filter(each -> each.name().substring(0, 3).equals(day))
                .map(RollConvention::ofDayOfWeek)
                .findFirst();
        return day.equals("NONE")
                ? Optional.empty()
                : weekday.or(() ->
                        Optional.of(Values.word(roll, Map.of("EOM", RollConventions.EOM, "IMM", RollConventions.IMM))));
    }

    List<Contract.Term> conventions() {
        Period every = FpmlDates.period(frequency);
        String stubs = Stream.of("stubPeriodType", "firstRegularPeriodStartDate", "lastRegularPeriodEndDate")
                .flatMap(name -> calculation.optional(name).stream())
                .map(XmlElement::text)
                .collect(Collectors.joining(" "));
        return Stream.of(
                        new Contract.Term(
                                "frequency",
                                every.isZero()
                                        ? "term"
                                        : Leg.words(every) + " rolling on "
                                                + frequency
                                                        .required("rollConvention")
                                                        .text(),
                                true),
                        new Contract.Term("stub", stubs, true),
                        new Contract.Term("adjustment", Leg.words(adjustment()), true))
                .filter(term -> !term.value().isEmpty())
                .toList();
    }
}
