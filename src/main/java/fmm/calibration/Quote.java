package fmm.calibration;

import fmm.numerics.Figures;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One quoted volatility.
 *
 * @param term in years as labelled: a swaption's or a caplet's expiry, or a cap's maturity
 * @param across a swaption's length in years, or a strike; null for a cap or a caplet at the money
 */
public record Quote(
        Instrument instrument, double term, @Nullable Double across, double volatility) {

    /** Swaptions are at the money. */
    public enum Instrument {
        SWAPTION,
        CAPLET,
        CAP;

        /** As a trader would name it. */
        public String describe(double term, @Nullable Double across) {
            String kind = name().toLowerCase(Locale.ROOT);
            if (across == null) {
                return label(term) + " " + kind + " at the money";
            }
            return this == SWAPTION
                    ? label(term) + " x " + label(across) + " " + kind
                    : label(term) + " " + kind + " at " + Figures.digits(100 * across, 5) + "%";
        }

        private static String label(double years) {
            long months = Math.round(12 * years);
            boolean inMonths = months % 12 != 0 && Math.abs(12 * years - (double) months) < 1e-6;
            return inMonths ? months + "M" : Figures.digits(years, 4) + "Y";
        }
    }

    public String name() {
        return instrument.describe(term, across);
    }
}
