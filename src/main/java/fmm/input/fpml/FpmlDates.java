package fmm.input.fpml;

import com.opengamma.strata.basics.date.AdjustableDate;
import com.opengamma.strata.basics.date.BusinessDayAdjustment;
import com.opengamma.strata.basics.date.BusinessDayConvention;
import com.opengamma.strata.basics.date.BusinessDayConventions;
import com.opengamma.strata.basics.date.HolidayCalendar;
import com.opengamma.strata.basics.date.HolidayCalendarId;
import com.opengamma.strata.basics.date.HolidayCalendarIds;
import fmm.input.grammar.Numbers;
import fmm.input.termsheet.Leg;
import fmm.input.termsheet.Values;
import fmm.input.xml.XmlElement;
import fmm.market.Calendars;
import java.time.Period;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** FpML's dates, adjustments and offsets. */
record FpmlDates(FpmlDocument document) {
    private static final Map<String, BusinessDayConvention> CONVENTIONS = Map.of(
            "FOLLOWING", BusinessDayConventions.FOLLOWING,
            "MODFOLLOWING", BusinessDayConventions.MODIFIED_FOLLOWING,
            "PRECEDING", BusinessDayConventions.PRECEDING,
            "MODPRECEDING", BusinessDayConventions.MODIFIED_PRECEDING,
            "NEAREST", BusinessDayConventions.NEAREST,
            "NONE", BusinessDayConventions.NO_ADJUST,
            "NotApplicable", BusinessDayConventions.NO_ADJUST);

    private static final Map<String, Period> UNITS = Map.of(
            "D",
            Period.ofDays(1),
            "W",
            Period.ofWeeks(1),
            "M",
            Period.ofMonths(1),
            "Y",
            Period.ofYears(1),
            "T",
            Period.ZERO);

    private static final int LONGEST = 600;

    /** Of the business centres in an element; without any, every day is a business day. */
    HolidayCalendarId calendar(XmlElement parent) {
        return document.shared(parent, "businessCenters").stream()
                .flatMap(centres -> centres.all("businessCenter").stream())
                .map(centre -> Calendars.named(centre.text())
                        .filter(known -> centre.text().matches("[A-Z]{4}"))
                        .map(HolidayCalendar::getId)
                        .orElseThrow(() -> centre.refuseText("whose holidays are not known", "Value the trade apart.")))
                .reduce(HolidayCalendarIds.NO_HOLIDAYS, HolidayCalendarId::combinedWith);
    }

    BusinessDayAdjustment adjustment(XmlElement element) {
        return adjustment(element, false);
    }

    private BusinessDayAdjustment adjustment(XmlElement element, boolean countsBusinessDays) {
        BusinessDayConvention convention = Values.word(element.required("businessDayConvention"), CONVENTIONS);
        HolidayCalendarId calendar = calendar(element);
        if (calendar.equals(HolidayCalendarIds.NO_HOLIDAYS)
                && (countsBusinessDays || !convention.equals(BusinessDayConventions.NO_ADJUST))) {
            throw element.refuse("names no business centre", "Add those whose holidays count.");
        }
        return BusinessDayAdjustment.of(convention, calendar);
    }

    /** One or more dates under one adjustment. An adjusted date beside them only repeats what that gives. */
    List<AdjustableDate> dates(XmlElement element) {
        List<XmlElement> unadjusted = element.all("unadjustedDate");
        List<XmlElement> adjusted = element.all("adjustedDate");
        BusinessDayAdjustment adjustment = document.shared(element, "dateAdjustments")
                .map(this::adjustment)
                .orElse(BusinessDayAdjustment.NONE);
        if (unadjusted.isEmpty() && adjusted.isEmpty()) {
            throw element.refuse("lacks 'unadjustedDate'", "Add it; no other form of it is read.");
        }
        return (unadjusted.isEmpty() ? adjusted : unadjusted)
                .stream()
                        .map(date -> AdjustableDate.of(Values.date(date.field()), adjustment))
                        .toList();
    }

    AdjustableDate date(XmlElement element) {
        List<AdjustableDate> dates = dates(element);
        if (dates.size() > 1) {
            throw element.refuse("has several dates", "Keep one.");
        }
        return dates.get(0);
    }

    static int multiplier(XmlElement element) {
        return (int) Numbers.whole(element.required("periodMultiplier").field(), -LONGEST, LONGEST);
    }

    /** Zero for the whole term. */
    static Period period(XmlElement element) {
        return Values.word(element.required("period"), UNITS)
                .multipliedBy(multiplier(element))
                .normalized();
    }

    /** Whether it is business days that are counted. Only days have a type. */
    static boolean countsBusinessDays(XmlElement offset) {
        boolean business = offset.optional("dayType")
                .map(type -> Values.word(type, Map.of("Business", true, "Calendar", false)))
                .orElse(false);
        return business && offset.required("period").text().equals("D");
    }

    /** A delay of zero or more, and the adjustment that goes with it. */
    Leg.Payment later(@Nullable XmlElement offset, XmlElement adjustments) {
        if (offset == null) {
            return new Leg.Payment(0, Period.ZERO, adjustment(adjustments));
        }
        Period delay = period(offset);
        if (delay.isNegative() || delay.toTotalMonths() > 12) {
            throw Values.notPriced(offset, "offsets below zero or above a year");
        }
        boolean business = countsBusinessDays(offset) && !delay.isZero();
        return new Leg.Payment(
                business ? multiplier(offset) : 0, business ? Period.ZERO : delay, adjustment(adjustments, business));
    }
}
