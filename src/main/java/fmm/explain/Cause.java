package fmm.explain;

import java.util.Locale;

/** A kind of mistake. Results name it in lower case with hyphens. */
public enum Cause {
    SIGN("Opposite sign"),
    SCALE("Another scale"),
    SIDE("The other side"),
    PAYMENT_LAG("Payment lag"),
    DAY_COUNT("Day count"),
    PAYMENTS_TODAY("Payments due today"),
    LOOKBACK("Lookback"),
    LOCKOUT("Lockout"),
    LOOKING("Rate set at the other end"),
    NOTICE("Notice"),
    SPREAD("Spread"),
    NOTIONALS("Amortisation"),
    DISCOUNT_CURVE("Discount curve"),
    ACCRUED_INTEREST("Accrued interest"),
    NEIGHBOURING_QUOTE("A neighbouring quote"),
    AT_THE_MONEY_QUOTE("Smile left out"),
    QUOTE_CONVENTIONS("Quote not converted"),
    BEST_EUROPEAN("Priced as a European"),
    CHALLENGER("A challenger's model");

    private final String title;

    Cause(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
