package fmm.numerics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.math3.util.FastMath;

/** Numbers as text for people, the same in every locale. */
public final class Figures {
    private static final int MOST_NAMED = 20;

    private Figures() {}

    /** Rounded to this many significant digits, without trailing zeros. */
    public static String digits(double value, int digits) {
        if (value == 0 || !Double.isFinite(value)) {
            return value == 0 ? "0" : Double.toString(value);
        }
        BigDecimal rounded =
                new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -3 && exponent < 9
                ? rounded.toPlainString()
                : rounded.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }

    /** A price or another figure that a reader may compare with a table. */
    public static String precise(double value) {
        return digits(value, 8);
    }

    /** An error, a distance or another figure whose size is what matters. */
    public static String rough(double value) {
        return digits(value, 3);
    }

    public static String percent(double fraction) {
        return rough(100 * fraction) + "%";
    }

    /** A confidence level, with enough digits to tell it from 100%. */
    public static String confidence(double missProbability) {
        int nines = (int) Math.max(0, -FastMath.log10(missProbability));
        return digits(100 * (1 - missProbability), Math.min(16, nines + 3)) + "%";
    }

    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** A list by rate, shortened to one value when all are equal. */
    public static String byRate(List<? extends Number> values) {
        List<? extends Number> shown = values.stream().distinct().count() == 1 ? values.subList(0, 1) : values;
        return shown.stream().map(value -> precise(value.doubleValue())).collect(Collectors.joining(", "));
    }

    /** Cut to a length, with an ellipsis if anything is lost. */
    public static String shortened(String text, int longest) {
        return text.codePointCount(0, text.length()) <= longest
                ? text
                : text.substring(0, text.offsetByCodePoints(0, longest - 1)) + "\u2026";
    }

    /** The first twenty, and how many others there are. */
    public static String some(List<String> names) {
        return names.size() <= MOST_NAMED
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, MOST_NAMED)) + " and "
                        + count(names.size() - (long) MOST_NAMED, "other");
    }
}
