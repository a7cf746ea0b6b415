package fmm.input.ore;

import com.opengamma.strata.basics.date.BusinessDayConvention;
import com.opengamma.strata.basics.date.BusinessDayConventions;
import com.opengamma.strata.basics.date.DayCount;
import com.opengamma.strata.basics.date.DayCounts;
import com.opengamma.strata.basics.date.HolidayCalendarId;
import fmm.input.document.Suggestions;
import fmm.input.termsheet.Values;
import fmm.input.xml.XmlElement;
import fmm.market.Calendars;
import java.time.Period;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;

/** ORE's names for conventions. */
final class OreWords {
    private static final Map<String, Boolean> FLAGS =
            table(Map.of("true|True|TRUE|Y|YES|1", true, "false|False|FALSE|N|NO|0", false));

    private static final Map<String, BusinessDayConvention> CONVENTIONS = table(Map.of(
            "F|Following|FOLLOWING", BusinessDayConventions.FOLLOWING,
            "MF|ModifiedFollowing|Modified Following|MODIFIEDF|MODFOLLOWING", BusinessDayConventions.MODIFIED_FOLLOWING,
            "P|Preceding|PRECEDING", BusinessDayConventions.PRECEDING,
            "MP|ModifiedPreceding|Modified Preceding|MODIFIEDP", BusinessDayConventions.MODIFIED_PRECEDING,
            "U|Unadjusted|INDIFF|NONE|NotApplicable", BusinessDayConventions.NO_ADJUST));

    private static final Map<String, DayCount> DAY_COUNTS = table(Map.of(
            "A360|Actual/360|ACT/360|Act/360", DayCounts.ACT_360,
            "A365|A365F|Actual/365|Actual/365 (Fixed)|Actual/365 (fixed)|ACT/365.FIXED|ACT/365|Act/365",
                    DayCounts.ACT_365F,
            "T360|30/360|30/360 US|30/360 (US)|30U/360|30US/360", DayCounts.THIRTY_U_360_EOM,
            "30/360 (Bond Basis)", DayCounts.THIRTY_360_ISDA,
            "30E/360|30E/360 (Eurobond Basis)|30E/360.ICMA|30E/360 ICMA", DayCounts.THIRTY_E_360,
            "ACT/ACT|ACT|ActActISDA|ACT/ACT.ISDA|Actual/Actual (ISDA)|ActualActual (ISDA)", DayCounts.ACT_ACT_ISDA));

    private static final Map<String, String> CALENDARS = table(Map.of(
            "TARGET|TGT|EUR|EUTA",
            "EUTA",
            "US|USA|USD|USNY|US-SET|NYB",
            Calendars.US_SETTLEMENT,
            "US-SOFR|USGS",
            "USGS",
            "US-GOV",
            Calendars.US_GOVERNMENT_BONDS,
            "US-FED",
            "NYFD",
            "UK|GB|GBR|GBP|GBLO|LNB|London",
            "GBLO",
            "CH|CHE|CHF|CHZU|ZUB|Switzerland",
            "CHZU",
            "JP|JPN|JPY|JPTO|TKB|Japan",
            "JPTO",
            "WeekendsOnly",
            "Sat/Sun",
            "NullCalendar",
            "NoHolidays"));

    private OreWords() {}

    private static <T> Map<String, T> table(Map<String, T> byNames) {
        Map<String, T> table = new HashMap<>();
        byNames.forEach(
                (names, meaning) -> Stream.of(names.split("\\|", -1)).forEach(name -> table.put(name, meaning)));
        return Map.copyOf(table);
    }

    static boolean flag(XmlElement element) {
        return Values.word(element, FLAGS);
    }

    /** The child, if it is there and true. */
    static Optional<XmlElement> ifOn(XmlElement parent, String child) {
        return parent.optional(child).filter(OreWords::flag);
    }

    /** @param what it turns on, in the plural */
    static void requireOff(XmlElement parent, String child, String what) {
        ifOn(parent, child).ifPresent(flag -> {
            throw Values.notPriced(flag, what);
        });
    }

    static BusinessDayConvention convention(XmlElement parent, String child, BusinessDayConvention usual) {
        return parent.optional(child)
                .map(word -> Values.word(word, CONVENTIONS))
                .orElse(usual);
    }

    static DayCount dayCount(XmlElement element) {
        return Values.word(element, DAY_COUNTS);
    }

    static HolidayCalendarId calendar(XmlElement parent, String child, HolidayCalendarId usual) {
        return parent.optional(child).map(OreWords::calendar).orElse(usual);
    }

    private static HolidayCalendarId calendar(XmlElement element) {
        return Stream.of(element.text().split("[,+]", -1))
                .map(name -> Optional.ofNullable(CALENDARS.get(name.strip()))
                        .orElseThrow(() -> element.refuseText(
                                "which is not a calendar that is read",
                                Suggestions.among(name.strip(), new TreeSet<>(CALENDARS.keySet())))))
                .map(HolidayCalendarId::of)
                .reduce(HolidayCalendarId::combinedWith)
                .orElseThrow();
    }

    static Period period(XmlElement element) {
        if (!element.text().matches("(?i)(?=\\d)(\\d{1,2}Y)?(\\d{1,3}M)?(\\d{1,3}W)?(\\d{1,4}D)?")) {
            throw element.refuseText("which is not a period", "Write it like 2D, 3M or 1Y.");
        }
        return Period.parse("P" + element.text());
    }

    /** A count of business days, like 2 or 2D; zero if it is not there. */
    static int days(XmlElement parent, String child) {
        return parent.optional(child)
                .map(count -> Values.days(count.field().withText(count.text().replaceFirst("(?<=\\d)[dD]$", ""))))
                .orElse(0);
    }
}
