package fmm.market;

import com.opengamma.strata.basics.date.BusinessDayConventions;
import com.opengamma.strata.basics.date.DayCount;
import com.opengamma.strata.basics.date.HolidayCalendars;
import com.opengamma.strata.basics.index.OvernightIndex;
import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;

/** An overnight rate, which brings its currency, holiday calendar and accrual day count. */
public enum RateIndex {
    SOFR("USD-SOFR"),
    ESTR("EUR-ESTR", "ESTER", "\u20acSTR"),
    SONIA("GBP-SONIA"),
    SARON("CHF-SARON"),
    TONA("JPY-TONAR", "TONAR");

    /** The calendars know holidays for these years. */
    public static final int FIRST_YEAR = 1950;

    public static final int LAST_YEAR = 2099;

    private static final int MOST_BUSINESS_DAYS = 3;

    private final String standardName;
    private final String otherNames;

    RateIndex(String standardName, String... otherNames) {
        this.standardName = standardName;
        this.otherNames = String.join(" ", otherNames);
    }

    /** With or without its currency, in any letter case. */
    public boolean isCalled(String text) {
        String bare = text.toUpperCase(Locale.ROOT).replaceFirst("^" + currency() + "[- _]", "");
        return bare.equals(name())
                || (!bare.isEmpty() && List.of(otherNames.split(" ", -1)).contains(bare));
    }

    public String currency() {
        return standardName.substring(0, standardName.indexOf('-'));
    }

    /** The date so long after another, by the modified following rule. A few days, as in ON and TN, are business days. */
    public LocalDate after(LocalDate start, Period period) {
        long days = ChronoUnit.DAYS.between(start, start.plus(period));
        if (days <= MOST_BUSINESS_DAYS) {
            return HolidayCalendars.of(calendar()).shift(start, (int) days);
        }
        return BusinessDayConventions.MODIFIED_FOLLOWING.adjust(start.plus(period), HolidayCalendars.of(calendar()));
    }

    public double accrual(LocalDate start, LocalDate end) {
        return dayCount().yearFraction(start, end);
    }

    public String calendar() {
        return OvernightIndex.of(standardName).getFixingCalendar().getName();
    }

    public DayCount dayCount() {
        return OvernightIndex.of(standardName).getDayCount();
    }
}
