package fmm.input.grammar;

import fmm.input.document.Field;
import fmm.numerics.Figures;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The one grammar of numbers: 0.013, 1.3%, 130bp and 1.3e-2 are the same value, to the last bit. */
public final class Numbers {
    private static final Pattern WITH_UNIT =
            Pattern.compile("(.*?)\\s{0,9}(%|bps?)?", Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
    private static final Pattern ENDS_IN_UNIT = Pattern.compile("(?is).*(%|bps?)");
    private static final double LARGEST = 1e100;
    private static final int LONGEST = 120;

    private Numbers() {}

    /** A point is always a decimal one. A comma is too, unless it could as well group thousands. */
    public static Optional<BigDecimal> parse(String text) {
        Matcher matcher = WITH_UNIT.matcher(text.strip());
        if (text.length() > LONGEST || !matcher.matches()) {
            return Optional.empty();
        }
        String digits = matcher.group(1);
        String unit = matcher.group(2);
        int places = unit == null ? 0 : unit.equals("%") ? 2 : 4;
        Optional<BigDecimal> value = DecimalMark.POINT.read(digits).or(() -> DecimalMark.COMMA.read(digits));
        if (hasDoubtfulComma(digits)) {
            value = places == 2 ? DecimalMark.COMMA.read(digits) : Optional.empty();
        }
        return value.map(number -> number.movePointLeft(places))
                .filter(number -> Math.abs(number.doubleValue()) <= LARGEST);
    }

    private static boolean hasDoubtfulComma(String digits) {
        return digits.contains(",") && DecimalMark.isAmbiguous(digits);
    }

    /** For text that is a number. */
    public static boolean hasUnit(String text) {
        return ENDS_IN_UNIT.matcher(text.strip()).matches();
    }

    private static BigDecimal exact(Field field) {
        return parse(field.text())
                .orElseThrow(() -> hasDoubtfulComma(field.text().replaceFirst("(?i) ?bps?$", ""))
                        ? field.refuseText(
                                "which is ambiguous, as its comma could be a decimal one or group thousands",
                                "Write it with a decimal point, or without the comma.")
                        : field.refuseText(
                                "which is not a number below 1e100", "Write it like 0.013, 1.3%, 130bp or 1.3e-2."));
    }

    public static double any(Field field) {
        return exact(field).doubleValue();
    }

    public static double satisfying(Field field, DoublePredicate condition, String requirement) {
        return satisfying(field, condition, () -> requirement);
    }

    public static double satisfying(Field field, DoublePredicate condition, Supplier<String> requirement) {
        double value = any(field);
        if (!condition.test(value)) {
            throw field.refuseText("which is out of range", "It must be " + requirement.get() + ".");
        }
        return value;
    }

    public static double positive(Field field) {
        return satisfying(field, value -> value > 0, "above 0");
    }

    public static double notNegative(Field field) {
        return satisfying(field, value -> value >= 0, "0 or more");
    }

    public static double notNegative(Field field, double largestBare) {
        notNegative(field);
        return withPlausibleSize(field, largestBare);
    }

    /** Strictly between nothing and the whole. */
    public static double fraction(Field field) {
        return satisfying(field, value -> value > 0 && value < 1, "above 0 and below 1 (100%)");
    }

    public static long whole(Field field, long least, long most) {
        // In a count, a comma can only group thousands.
        BigDecimal value = parse(field.text())
                .or(() -> DecimalMark.POINT.read(field.text()))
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
    public static double rate(Field field) {
        return withPlausibleSize(field, 1);
    }

    /** A bare number above {@code largestBare} is more likely a percentage that lost its sign. */
    public static double withPlausibleSize(Field field, double largestBare) {
        double value = any(field);
        if (Math.abs(value) > largestBare && !hasUnit(field.text())) {
            throw field.refuseText(
                    "which without a unit means " + Figures.precise(100 * value) + "%",
                    "Add the unit that you mean, as in " + field.text() + "%.");
        }
        return value;
    }

    /** A list with an entry for each rate, where one value stands for all. */
    public static <T> List<T> byRate(Field field, int rates, Function<Field, T> reader) {
        if (field.isList()) {
            field.numbers(0, true);
        }
        return wholeByRate(field, rates, reader);
    }

    /** The same for whole numbers, between which no comma can be a decimal one. */
    public static <T> List<T> wholeByRate(Field field, int rates, Function<Field, T> reader) {
        if (!field.isList()) {
            return Collections.nCopies(rates, reader.apply(field));
        }
        List<Field> items = field.items();
        if (items.size() != rates) {
            throw field.refuse(
                    "has %s but the tenor has %s"
                            .formatted(Figures.count(items.size(), "value"), Figures.count(rates, "rate")),
                    "Give one for each rate, or a single value without brackets for all.");
        }
        return Field.readAll(items, reader);
    }

    /** Returns the field, for booked trades. */
    public static Field notByRate(Field field) {
        if (field.isList()) {
            throw field.refuse(
                    "is a list by rate, and each booked trade has rates of its own",
                    "Give a single value, or give the market a 'tenor'.");
        }
        return field;
    }
}
