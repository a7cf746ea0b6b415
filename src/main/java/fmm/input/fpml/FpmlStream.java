package fmm.input.fpml;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.date.DayCount;
import com.opengamma.strata.basics.date.DayCounts;
import com.opengamma.strata.basics.schedule.SchedulePeriod;
import fmm.input.document.Field;
import fmm.input.termsheet.Leg;
import fmm.input.termsheet.TermSheet;
import fmm.input.termsheet.Values;
import fmm.input.xml.XmlElement;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads one {@code swapStream} or {@code capFloorStream}. */
final class FpmlStream {
    private static final Map<String, DayCount> DAY_COUNTS = Map.of(
            "ACT/360", DayCounts.ACT_360,
            "ACT/365.FIXED", DayCounts.ACT_365F,
            "ACT/ACT.ISDA", DayCounts.ACT_ACT_ISDA,
            "ACT/365.ISDA", DayCounts.ACT_ACT_ISDA,
            "30/360", DayCounts.THIRTY_360_ISDA,
            "30E/360", DayCounts.THIRTY_E_360);

    private final XmlElement stream;
    private final FpmlDocument document;
    private final FpmlDates dates;
    private final XmlElement calculation;

    FpmlStream(XmlElement stream, FpmlDocument document) {
        this.stream = stream;
        this.document = document;
        dates = new FpmlDates(document);
        calculation = stream.required("calculationPeriodAmount").required("calculation");
        // A term rate is the reason to give, whatever else the trade has.
        floatingTerms().ifPresent(FpmlRate::index);
    }

    Optional<XmlElement> floatingTerms() {
        return calculation.optional("floatingRateCalculation");
    }

    /** @param role payer or receiver */
    XmlElement party(String role) {
        return document.target(stream.required(role + "PartyReference"));
    }

    double fixedRate() {
        return constant(calculation.required("fixedRateSchedule"), Values::rate);
    }

    /** The one value of a schedule with an {@code initialValue} and steps. */
    static double constant(XmlElement schedule, ToDoubleFunction<XmlElement> reader) {
        return Values.constant(
                Stream.concat(
                                Stream.of(schedule.required("initialValue")),
                                schedule.all("step").stream().map(step -> step.required("stepValue")))
                        .toList(),
                reader);
    }

    TermSheet.Rate rate() {
        return FpmlRate.read(
                stream, calculation.required("floatingRateCalculation"), new FpmlSchedule(stream, dates), dates);
    }

    Leg leg() {
        FpmlSchedule schedule = new FpmlSchedule(stream, dates);
        requireOwnDates();
        stream.optional("principalExchanges").ifPresent(exchanges -> {
            if (Stream.of("initialExchange", "finalExchange", "intermediateExchange")
                    .flatMap(name -> exchanges.all(name).stream())
                    .anyMatch(FpmlStream::flag)) {
                throw Values.notPriced(exchanges, "exchanges of notional");
            }
        });
        stream.optional("cashflows").ifPresent(flows -> {
            if (!flag(flows.required("cashflowsMatchParameters"))) {
                throw Values.notPriced(flows, "cash flows that differ from their rules");
            }
        });
        XmlElement notionals = calculation.required("notionalSchedule").required("notionalStepSchedule");
        return new Leg(
                notionals.required("currency").field(),
                schedule.periods(),
                schedule.payment(),
                Values.word(calculation.required("dayCountFraction"), DAY_COUNTS),
                notionals(notionals),
                schedule.conventions());
    }

    /** Its payments, resets and stubs could refer to the periods of another stream. */
    private void requireOwnDates() {
        for (XmlElement reference : stream.within("calculationPeriodDatesReference", "resetDatesReference")) {
            List<XmlElement> targets = document.targets(reference);
            if (!targets.isEmpty() && targets.stream().noneMatch(stream.children()::contains)) {
                throw reference.refuse("refers to dates that are not its own stream's", "Correct the reference.");
            }
        }
    }

    static boolean flag(XmlElement element) {
        return Values.word(element, Map.of("true", true, "1", true, "false", false, "0", false));
    }

    private record Step(Field date, double amount) {}

    /** Each step is on the start of a period, and holds from there. */
    private static BiFunction<List<SchedulePeriod>, ReferenceData, List<Double>> notionals(XmlElement schedule) {
        double initial = Values.notional(schedule.required("initialValue"));
        List<Step> steps = schedule.all("step").stream()
                .map(step -> new Step(step.required("stepDate").field(), Values.notional(step.required("stepValue"))))
                .toList();
        return (periods, calendars) -> {
            NavigableMap<Integer, Double> byPeriod = new TreeMap<>(Map.of(-1, initial));
            for (Step step : steps) {
                LocalDate date = Values.date(step.date());
                int period = IntStream.range(0, periods.size())
                        .filter(i -> periods.get(i).getUnadjustedStartDate().equals(date)
                                || periods.get(i).getStartDate().equals(date))
                        .findFirst()
                        .orElse(-1);
                if (byPeriod.put(period, step.amount()) != null) {
                    throw step.date()
                            .refuseText("which starts no period, or one that has a step already", "Correct it.");
                }
            }
            return IntStream.range(0, periods.size())
                    .mapToObj(
                            i -> Objects.requireNonNull(byPeriod.floorEntry(i)).getValue())
                    .toList();
        };
    }
}
