package fmm.market;

import com.opengamma.strata.basics.date.DayCount;
import com.opengamma.strata.basics.date.HolidayCalendar;
import com.opengamma.strata.basics.index.OvernightIndex;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** An overnight rate, which brings its currency, holiday calendar and accrual day count. */
public enum RateIndex {
    SOFR("USD-SOFR", 2, 2),
    ESTR("EUR-ESTR", 2, 1, "ESTER", "EUROSTR", "\u20acSTR"),
    SONIA("GBP-SONIA", 0, 0),
    SARON("CHF-SARON", 2, 2),
    TONA("JPY-TONAR", 2, 2, "TONAR"),
    EONIA("EUR-EONIA", 2, 1),
    FEDFUNDS("USD-FED-FUND", 2, 2, "FEDFUND", "FEDERALFUNDS", "EFFR");

    /** The calendars know holidays for these years. */
    public static final int FIRST_YEAR = 1950;

    public static final int LAST_YEAR = 2099;

    private final String standardName;
    private final String otherNames;

    private final int spotLag;
    private final int paymentLag;

    RateIndex(String standardName, int spotLag, int paymentLag, String... otherNames) {
        this.spotLag = spotLag;
        this.paymentLag = paymentLag;
        this.standardName = standardName;
        this.otherNames = String.join(" ", otherNames);
    }

    public static Optional<RateIndex> called(String text) {
        return Stream.of(values()).filter(index -> index.isCalled(text)).findFirst();
    }

    /** With or without its currency, in any letter case. */
    public boolean isCalled(String text) {
        String bare = text.toUpperCase(Locale.ROOT)
                .replaceFirst("^" + currency() + "[- _]", "")
                .replaceFirst("(?<=^FED|^FEDERAL)[- _]", "");
        return names().contains(bare);
    }

    /** In upper case, without the currency. */
    public List<String> names() {
        return List.of((name() + " " + otherNames).strip().split(" ", -1));
    }

    public String currency() {
        return standardName.substring(0, standardName.indexOf('-'));
    }

    /** Of its standard swap, in business days. */
    public int spotLag() {
        return spotLag;
    }

    /** Likewise. */
    public int paymentLag() {
        return paymentLag;
    }

    public HolidayCalendar businessDays() {
        return Calendars.named(calendar()).orElseThrow();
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
