package fmm.input;

import fmm.input.document.Field;
import fmm.numerics.Figures;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The one grammar of numbers: 0.013, 1.3%, 130bp and 1.3e-2 are the same value, to the last bit. */
public final class Numbers {
    private static final Pattern NUMBER = Pattern.compile(
            "([+-]?(?:\\d{1,40}(?:\\.\\d{0,40})?|\\.\\d{1,40})(?:e[+-]?\\d{1,3})?)\\s*(%|bps?)?",
            Pattern.CASE_INSENSITIVE);
    private static final double LARGEST = 1e100;

    private Numbers() {}

    public static Optional<BigDecimal> parse(String text) {
        Matcher matcher = NUMBER.matcher(text.strip());
        if (!matcher.matches()) {
            return Optional.empty();
        }
        String unit = matcher.group(2);
        int places = unit == null ? 0 : unit.equals("%") ? 2 : 4;
        return Optional.of(new BigDecimal(matcher.group(1)).movePointLeft(places))
                .filter(value -> Math.abs(value.doubleValue()) <= LARGEST);
    }

    static boolean hasUnit(String text) {
        Matcher matcher = NUMBER.matcher(text.strip());
        return matcher.matches() && matcher.group(2) != null;
    }

    private static BigDecimal exact(Field field) {
        return parse(field.text())
                .orElseThrow(() -> field.refuseText(
                        "which is not a number below 1e100",
                        "Write it like 0.013, 1.3%, 130bp or 1.3e-2, with a decimal point."));
    }

    public static double any(Field field) {
        return exact(field).doubleValue();
    }

    static double satisfying(Field field, DoublePredicate condition, String requirement) {
        double value = any(field);
        if (!condition.test(value)) {
            throw field.refuseText("which is out of range", "It must be " + requirement + ".");
        }
        return value;
    }

    static double positive(Field field) {
        return satisfying(field, value -> value > 0, "above 0");
    }

    public static double notNegative(Field field) {
        return satisfying(field, value -> value >= 0, "0 or more");
    }

    /** Strictly between nothing and the whole. */
    public static double fraction(Field field) {
        return satisfying(field, value -> value > 0 && value < 1, "above 0 and below 1 (100%)");
    }

    public static long whole(Field field, long least, long most) {
        BigDecimal value = parse(field.text())
                .filter(number ->
                        !hasUnit(field.text()) && number.stripTrailingZeros().scale() <= 0)
                .orElseThrow(() -> field.refuseText("which is not a whole number", "Write it like 100000 or 1e6."));
        if (value.compareTo(BigDecimal.valueOf(least)) < 0 || value.compareTo(BigDecimal.valueOf(most)) > 0) {
            throw field.refuseText(
                    "which is out of range", String.format(Locale.ROOT, "It must be from %,d to %,d.", least, most));
        }
        return value.longValueExact();
    }

    /** An interest rate, or a spread on one. */
    static double rate(Field field) {
        return withPlausibleSize(field, 1);
    }

    /** A bare number above {@code largestBare} is more likely a percentage that lost its sign. */
    static double withPlausibleSize(Field field, double largestBare) {
        double value = any(field);
        if (Math.abs(value) > largestBare && !hasUnit(field.text())) {
            throw field.refuseText(
                    "which without a unit means " + Figures.precise(100 * value) + "%",
                    "Add the unit that you mean, as in " + field.text() + "%.");
        }
        return value;
    }

    /** A list with an entry for each rate, where one value stands for all. */
    static <T> List<T> byRate(Field field, int rates, Function<Field, T> reader) {
        return byRateFields(field, rates).stream().map(reader).toList();
    }

    static List<Field> byRateFields(Field field, int rates) {
        if (!field.isList()) {
            return Collections.nCopies(rates, field);
        }
        List<Field> items = field.items();
        if (items.size() != rates) {
            throw field.refuse(
                    "has %s but the tenor has %s"
                            .formatted(Figures.count(items.size(), "value"), Figures.count(rates, "rate")),
                    "Give one for each rate, or a single value without brackets for all.");
        }
        return items;
    }
}
