package fmm.input.ore;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.date.AdjustableDate;
import com.opengamma.strata.basics.date.BusinessDayConvention;
import com.opengamma.strata.basics.date.BusinessDayConventions;
import com.opengamma.strata.basics.date.HolidayCalendar;
import com.opengamma.strata.basics.date.HolidayCalendarId;
import com.opengamma.strata.basics.date.HolidayCalendarIds;
import fmm.input.document.Field;
import fmm.input.termsheet.Clauses;
import fmm.input.termsheet.FreeText;
import fmm.input.termsheet.Harmless;
import fmm.input.termsheet.Leftovers;
import fmm.input.termsheet.TermSheet;
import fmm.input.termsheet.Values;
import fmm.input.xml.XmlElement;
import java.time.LocalDate;
import java.time.Period;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Reads one {@code Trade} of a portfolio. The meanings and defaults are those of ORE's user guide. */
public final class OreTrade {
    public static final String OBSERVATION_SHIFT = "ObservationShift";

    private static final Map<String, Boolean> IS_SHORT = Map.of("Long", false, "L", false, "Short", true, "S", true);
    private static final Map<String, Boolean> IS_BERMUDAN = Map.of("European", false, "Bermudan", true);
    private static final Map<String, Boolean> IS_CASH = Map.of("Physical", false, "Cash", true);

    private final Clauses clauses = new Clauses();
    private final OreVersion version;

    private OreTrade(OreVersion version) {
        this.version = version;
    }

    /** What its envelope says, such as its counterparty. */
    public static Map<String, String> labels(XmlElement trade) {
        Map<String, String> labels = new LinkedHashMap<>();
        trade.all("Envelope").stream()
                .flatMap(XmlElement::descendants)
                .forEach(element ->
                        labels.put(element.name(), element.field().node().toText()));
        return labels;
    }

    public static TermSheet read(XmlElement trade, OreVersion version) {
        OreTrade reader = new OreTrade(version);
        FreeText.checkComments(trade.descendants(), reader.clauses::warn);
        trade.all("Envelope").forEach(reader::envelope);
        // ORE writes every element that it knows, and an empty one asks for the default.
        trade
                .remove(element -> element.isEmpty()
                        && !element.name().matches("Notional|Rate|Cap|Floor|Date|ExerciseDate|Fixing"))
                .stream()
                .filter(element -> !element.name().startsWith("ExerciseFee"))
                .forEach(element -> FreeText.checkName(element, reader.clauses::warn));
        XmlElement type = trade.required("TradeType");
        TermSheet sheet = switch (type.text()) {
            case "Swap" -> reader.swapOrNakedOption(trade.required("SwapData"));
            case "Swaption" -> reader.swaption(trade.required("SwaptionData"));
            case "CapFloor" -> reader.capFloor(trade.required("CapFloorData"));
            default ->
                throw type.refuseText("which is not priced", "Value it apart. Swap, Swaption and CapFloor are read.");
        };
        Leftovers.check(trade, Harmless.ORE, reader.clauses::warn);
        return sheet;
    }

    /** ORE prices with two of its free fields. */
    private void envelope(XmlElement envelope) {
        envelope.remove(XmlElement::isEmpty);
        envelope.remove(field -> field.name().equals("discount_curve")).forEach(clauses::addDiscountCurve);
        envelope.within("security_spread").forEach(spread -> {
            throw Values.notPriced(spread, "spreads on the discount curve");
        });
    }

    private List<OreLeg> legs(XmlElement data) {
        List<OreLeg> legs = OreLeg.items(data, "LegData").stream()
                .map(leg -> new OreLeg(leg, version, clauses))
                .toList();
        for (OreLeg leg : legs) {
            if (!leg.isOfType("Fixed") && !leg.isOfType("Floating")) {
                throw leg.data().required("LegType").refuseText("which is not priced", "Value the trade apart.");
            }
        }
        // A term rate is the reason to give, whatever else the trade has.
        legs.stream().filter(leg -> leg.isOfType("Floating")).forEach(OreLeg::rate);
        return legs;
    }

    private TermSheet swapOrNakedOption(XmlElement data) {
        // It says how a swap in two currencies is settled.
        data.optional("Settlement").ifPresent(word -> Values.word(word, IS_CASH));
        List<OreLeg> legs = legs(data);
        OreLeg only = legs.get(0);
        return legs.size() == 1
                        && only.isOfType("Floating")
                        && OreWords.ifOn(only.floatingData(), "NakedOption").isPresent()
                ? option(only, only.floatingData(), only.isPaid())
                : swap(data, legs);
    }

    private TermSheet swap(XmlElement data, List<OreLeg> legs) {
        List<OreLeg> fixed = legs.stream().filter(leg -> leg.isOfType("Fixed")).toList();
        if (legs.size() != 2 || fixed.size() != 1) {
            throw data.refuse("is not one fixed leg against one floating leg", "Value the trade apart.");
        }
        OreLeg floating = legs.get(1 - legs.indexOf(fixed.get(0)));
        if (floating.isPaid() == fixed.get(0).isPaid()) {
            throw floating.data().required("Payer").refuseText("as it is on the fixed leg", "Correct one of the two.");
        }
        OreWords.requireOff(floating.floatingData(), "NakedOption", "options beside a fixed leg");
        TermSheet.Rate rate = floating.rate();
        return TermSheet.swap(
                fixed.get(0).isPaid(),
                fixed.get(0).fixedRate(),
                floating.leg(rate.index()),
                fixed.get(0).leg(null),
                rate,
                clauses);
    }

    private TermSheet capFloor(XmlElement data) {
        List<OreLeg> legs = legs(data);
        if (legs.size() > 1 || !legs.get(0).isOfType("Floating")) {
            throw data.refuse("is not on one floating leg", "Correct it.");
        }
        // Its position alone says who pays.
        legs.get(0).data().optional("Payer").ifPresent(OreWords::flag);
        legs.get(0).floatingData().optional("NakedOption").ifPresent(OreWords::flag);
        premiums(data);
        return option(legs.get(0), data, Values.word(data.required("LongShort"), IS_SHORT));
    }

    /** @param strikes holds {@code Caps} or {@code Floors} */
    private TermSheet option(OreLeg leg, XmlElement strikes, boolean soldShort) {
        Optional<Double> cap = OreLeg.constant(strikes, "Cap", Values::rate);
        Optional<Double> floor = OreLeg.constant(strikes, "Floor", Values::rate);
        if (cap.isPresent() == floor.isPresent()) {
            throw strikes.refuse(
                    cap.isPresent() ? "has both 'Caps' and 'Floors'" : "has neither 'Caps' nor 'Floors'",
                    "Give one; a collar is booked as two trades.");
        }
        TermSheet.Rate rate = leg.rate();
        return TermSheet.option(
                cap.isPresent(), soldShort, cap.or(() -> floor).orElseThrow(), leg.leg(rate.index()), rate, clauses);
    }

    private TermSheet swaption(XmlElement data) {
        TermSheet swap = swap(data, legs(data));
        XmlElement option = data.required("OptionData");
        OreWords.requireOff(option, "MidCouponExercise", "rights to a part of a period");
        option.optional("ExerciseFees").ifPresent(fees -> {
            if (fees.all("ExerciseFee").stream().anyMatch(fee -> fee.number() != 0)) {
                throw Values.notPriced(fees, "exercise fees");
            }
        });
        settlement(option);
        premiums(option);
        boolean bermudan = Values.word(option.required("Style"), IS_BERMUDAN);
        return swap.swaption(
                bermudan, Values.word(option.required("LongShort"), IS_SHORT), exercises(option, bermudan));
    }

    private void settlement(XmlElement option) {
        Optional<XmlElement> cash = option.optional("Settlement").filter(word -> Values.word(word, IS_CASH));
        Optional<XmlElement> method = option.optional("SettlementMethod");
        if (cash.isEmpty()) {
            method.ifPresent(word -> Values.word(word, Map.of("PhysicalOTC", true, "PhysicalCleared", true)));
        } else if (method.filter(word -> word.text().equals("CollateralizedCashPrice"))
                .isPresent()) {
            clauses.note("Settled in cash at the swap's own value, and so priced as if physically");
        } else {
            throw cash.get()
                    .refuseText(
                            "and not by the 'SettlementMethod' CollateralizedCashPrice, the only one that is priced",
                            "Value the trade apart; or, to price it as settled physically, list 'Settlement' and 'SettlementMethod' under 'ignore' beside 'file'.");
        }
    }

    private void premiums(XmlElement parent) {
        parent.optional("Premiums")
                .ifPresent(list -> list.all("Premium").forEach(premium -> premium(premium, "", list)));
        parent.optional("PremiumAmount").ifPresent(amount -> premium(parent, "Premium", amount));
    }

    /** @param prefix of its elements' names, in files of older versions */
    private void premium(XmlElement terms, String prefix, XmlElement named) {
        if (terms.required(prefix + "Amount").number() != 0) {
            clauses.addPayment(
                    named,
                    AdjustableDate.of(
                            Values.date(terms.required(prefix + "PayDate").field())));
        }
    }

    private static Function<ReferenceData, List<TermSheet.Exercise>> exercises(XmlElement option, boolean bermudan) {
        Optional<XmlElement> schedule = option.optional("ExerciseSchedule");
        XmlElement stated = schedule.orElseGet(() -> option.required("ExerciseDates"));
        Function<ReferenceData, List<LocalDate>> dates;
        if (schedule.isPresent()) {
            dates = OreSchedule.read(stated)::dates;
        } else {
            List<LocalDate> listed = OreLeg.items(stated, "ExerciseDate").stream()
                    .map(date -> Values.date(date.field()))
                    .toList();
            dates = calendars -> listed;
        }
        Optional<XmlElement> ahead = option.optional("NoticePeriod");
        Period notice = ahead.map(OreWords::period).orElse(Period.ZERO);
        int businessDays =
                ahead.filter(period -> period.text().matches("\\d+[dD]")).isPresent()
                        ? OreWords.days(option, "NoticePeriod")
                        : 0;
        HolidayCalendarId calendar = OreWords.calendar(option, "NoticeCalendar", HolidayCalendarIds.NO_HOLIDAYS);
        BusinessDayConvention convention =
                OreWords.convention(option, "NoticeConvention", BusinessDayConventions.NO_ADJUST);
        Field where = stated.field();
        return calendars -> {
            HolidayCalendar days = calendar.resolve(calendars);
            List<LocalDate> all = dates.apply(calendars);
            if (!bermudan && all.size() > 1) {
                throw where.refuse("has several dates, but the 'Style' is European", "Correct one of the two.");
            }
            return all.stream()
                    .map(date -> {
                        LocalDate decision = businessDays > 0
                                ? days.shift(date, -businessDays)
                                : convention.adjust(date.minus(notice), days);
                        return new TermSheet.Exercise(
                                decision,
                                decision.isAfter(date) ? decision : date,
                                TermSheet.Entry.FROM_THE_NEXT,
                                where);
                    })
                    .toList();
        };
    }
}
