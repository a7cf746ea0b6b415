package fmm.quote;

import fmm.numerics.Figures;
import java.util.Locale;

/** What a volatility is quoted for. */
public enum Instrument {
    SWAPTION,
    CAPLET,
    CAP;

    /** As a trader would name it. */
    public String describe(double term, double length, Strike strike) {
        String kind = name().toLowerCase(Locale.ROOT);
        if (this != SWAPTION) {
            return label(term) + " " + kind + " " + strike.describe();
        }
        return label(term) + " x " + label(length) + " " + kind
                + (strike.equals(Strike.ATM) ? "" : " " + strike.describe());
    }

    private static String label(double years) {
        if (years > 0 && years < 1.0 / 13) {
            return Math.round(365 * years) + "D";
        }
        long months = Math.round(12 * years);
        boolean inMonths = months % 12 != 0 && Math.abs(12 * years - (double) months) < 1e-6;
        return inMonths ? months + "M" : Figures.digits(years, 4) + "Y";
    }
}
