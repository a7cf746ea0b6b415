package fmm.input.ore;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.date.BusinessDayAdjustment;
import com.opengamma.strata.basics.date.BusinessDayConventions;
import com.opengamma.strata.basics.date.HolidayCalendarId;
import com.opengamma.strata.basics.schedule.SchedulePeriod;
import fmm.input.document.Field;
import fmm.input.document.Node;
import fmm.input.termsheet.Clauses;
import fmm.input.termsheet.Leg;
import fmm.input.termsheet.TermSheet;
import fmm.input.termsheet.Values;
import fmm.input.xml.XmlElement;
import fmm.market.RateIndex;
import fmm.numerics.Figures;
import fmm.product.CapFloor;
import fmm.trade.FloatingRate;
import java.time.LocalDate;
import java.time.Period;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one {@code LegData}. */
record OreLeg(XmlElement data, OreVersion version, Clauses clauses) {
    private static final String START_DATE = "startDate";

    boolean isOfType(String type) {
        return data.required("LegType").text().equals(type);
    }

    boolean isPaid() {
        return OreWords.flag(data.required("Payer"));
    }

    /** @param index of a floating leg, on whose calendar that pays unless it says otherwise */
    Leg leg(@Nullable RateIndex index) {
        XmlElement dates = data.required("ScheduleData");
        OreSchedule schedule = OreSchedule.read(dates);
        HolidayCalendarId usual =
                index == null ? schedule.adjustment().getCalendar() : HolidayCalendarId.of(index.calendar());
        return new Leg(
                data.required("Currency").field(),
                new Leg.Periods(dates.field(), schedule::periods),
                new Leg.Payment(
                        OreWords.days(data, "PaymentLag"),
                        Period.ZERO,
                        BusinessDayAdjustment.of(
                                OreWords.convention(data, "PaymentConvention", BusinessDayConventions.FOLLOWING),
                                OreWords.calendar(data, "PaymentCalendar", usual))),
                OreWords.dayCount(data.required("DayCounter")),
                notionals(data.required("Notionals"), schedule.adjustment()),
                schedule.conventions());
    }

    /**
     * One for each period, the last holding on; or else each from the first period that starts on or after its date.
     *
     * @param adjustment the schedule's, which moves those dates too
     */
    private BiFunction<List<SchedulePeriod>, ReferenceData, List<Double>> notionals(
            XmlElement list, BusinessDayAdjustment adjustment) {
        list.optional("Exchanges")
                .ifPresent(exchanges -> Stream.of("Initial", "Final", "Amortizing")
                        .forEach(when -> OreWords.requireOff(
                                exchanges, "Notional" + when + "Exchange", "exchanges of notional")));
        data.optional("Indexings")
                .ifPresent(indexings -> OreWords.requireOff(indexings, "FromAssetLeg", "indexed notionals"));
        OreWords.requireOff(data, "StrictNotionalDates", "notionals that change inside a period");
        List<XmlElement> given = items(list, "Notional");
        List<Double> amounts = given.stream().map(Values::notional).toList();
        List<LocalDate> steps = given.stream()
                .skip(1)
                .filter(item -> !item.attribute(START_DATE).isEmpty())
                .map(item -> Values.date(startDate(item)))
                .toList();
        Optional<Field> firstDate = Optional.of(given.get(0))
                .filter(item -> !item.attribute(START_DATE).isEmpty())
                .map(OreLeg::startDate);
        Field where = list.field();
        if (!steps.isEmpty()
                && !(steps.size() == amounts.size() - 1 && steps.equals(List.copyOf(new TreeSet<>(steps))))) {
            throw where.refuse(
                    "has dates that are missing or out of order", "Give each but the first a later startDate.");
        }
        return (periods, calendars) -> {
            firstDate
                    .filter(date -> !Values.date(date).isBefore(periods.get(0).getEndDate()))
                    .ifPresent(date -> {
                        throw date.refuseText(
                                "but the first notional holds from the first period", "Leave its date out.");
                    });
            if (amounts.size() > periods.size()) {
                throw where.refuse(
                        "has %s for %s"
                                .formatted(
                                        Figures.count(amounts.size(), "value"),
                                        Figures.count(periods.size(), "period")),
                        "Check them and the schedule.");
            }
            List<LocalDate> adjusted = steps.stream()
                    .map(step -> adjustment.adjust(step, calendars))
                    .toList();
            return IntStream.range(0, periods.size())
                    .map(i -> steps.isEmpty()
                            ? Math.min(i, amounts.size() - 1)
                            : (int) adjusted.stream()
                                    .filter(step -> !step.isAfter(periods.get(i).getStartDate()))
                                    .count())
                    .mapToObj(amounts::get)
                    .toList();
        };
    }

    private static Field startDate(XmlElement item) {
        return new Field(START_DATE, new Node.Scalar(item.attribute(START_DATE), item.position()));
    }

    /** One or more. */
    static List<XmlElement> items(XmlElement list, String name) {
        List<XmlElement> items = list.all(name);
        return items.isEmpty() ? List.of(list.required(name)) : items;
    }

    /** The one value of a list such as {@code Spreads}, if that is there. */
    static Optional<Double> constant(XmlElement parent, String item, ToDoubleFunction<XmlElement> reader) {
        return parent.optional(item + "s").map(list -> Values.constant(items(list, item), reader));
    }

    double fixedRate() {
        return Values.constant(items(data.required("FixedLegData").required("Rates"), "Rate"), Values::rate);
    }

    XmlElement floatingData() {
        return data.required("FloatingLegData");
    }

    TermSheet.Rate rate() {
        XmlElement terms = floatingData();
        XmlElement name = terms.required("Index");
        RateIndex index = Values.overnightIndex(name, name.text().replaceFirst("-(1D|ON)$", ""));
        OreWords.requireOff(terms, "IsAveraged", "arithmetically averaged legs");
        OreWords.requireOff(terms, "LocalCapFloor", "caps and floors on each day's rate");
        terms.optional("IsInArrears").filter(flag -> !OreWords.flag(flag)).ifPresent(flag -> {
            throw Values.notPriced(flag, "rates that are compounded over the period before");
        });
        if (constant(terms, "Gearing", XmlElement::number).orElse(1.0) != 1) {
            throw Values.notPriced(terms.required("Gearings"), "multiples of the rate");
        }
        double spread = constant(terms, "Spread", Values::spread).orElse(0.0);
        Optional<XmlElement> compounded = OreWords.ifOn(terms, "IncludeSpread");
        if (compounded.isPresent() && spread != 0) {
            throw Values.notPriced(compounded.get(), "compounded spreads");
        }
        int lookback = OreWords.days(terms, "Lookback");
        int lag = OreWords.days(terms, "FixingDays");
        if (lookback > 0 && lag > 0) {
            throw Values.notPriced(terms.required("FixingDays"), "lags on top of a 'Lookback'");
        }
        boolean shifted =
                terms.optional(OreTrade.OBSERVATION_SHIFT).map(OreWords::flag).orElse(true) && lookback > 0;
        if (shifted && version != OreVersion.UP_TO_1_8_15) {
            clauses.note("Under an observation shift a coupon accrues over its own period, as in the contract,"
                    + " although ORE 1.8.16 pays over the days of the shifted one");
        }
        return new TermSheet.Rate(
                index,
                name.field(),
                new FloatingRate(
                        lookback + lag, shifted, lockout(terms), spread, CapFloor.Looking.BACKWARD, fixings(terms)),
                false);
    }

    private int lockout(XmlElement terms) {
        int cutoff = OreWords.days(terms, "RateCutoff");
        if (cutoff > 0 && version == OreVersion.UNSTATED) {
            clauses.warn(terms.required("RateCutoff")
                    .refuse(
                            "of n is priced as a lockout of n - 1 days, as up to ORE 1.8.15, but from 1.8.16 it is one of n",
                            "Say which is meant, with 'ore-version' beside 'file'."));
        }
        return version.lockout(cutoff);
    }

    private static Map<LocalDate, Double> fixings(XmlElement terms) {
        Map<LocalDate, Double> fixings = new HashMap<>();
        for (XmlElement fixing : terms.optional("HistoricalFixings")
                .map(list -> list.all("Fixing"))
                .orElse(List.of())) {
            LocalDate date = Values.date(
                    new Field("fixingDate", new Node.Scalar(fixing.attribute("fixingDate"), fixing.position())));
            if (fixings.put(date, Values.rate(fixing)) != null) {
                throw fixing.refuse("is given twice for " + date, "Remove one.");
            }
        }
        return Map.copyOf(fixings);
    }
}
