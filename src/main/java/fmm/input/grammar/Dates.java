package fmm.input.grammar;

import fmm.input.document.Field;
import fmm.market.Calendars;
import fmm.market.RateIndex;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Calendar dates as people and spreadsheets write them. The machine's locale and time zone play no part. */
public final class Dates {
    /** Of the day and the month, in a date like 03/04/2025. */
    public enum Order {
        DAY_FIRST,
        MONTH_FIRST
    }

    private static final String MIDNIGHT = "(?:[T ]0?0:00(?::00(?:\\.0{1,9})?)?Z?)?";
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})([-/.])(\\d{1,2})\\2(\\d{1,2})" + MIDNIGHT);
    private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d{2})()(\\d{2})(\\d{2})");
    private static final Pattern YEAR_LAST =
            Pattern.compile("(?<![\\d./-])(\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4}|\\d{2})(?!\\d)" + MIDNIGHT);
    private static final Pattern DAY_THEN_NAME =
            Pattern.compile("(?<day>\\d{1,2})\\.?[- /]?(?<month>[A-Za-z]{3,9})\\.?[- /]?(?<year>\\d{4}|\\d{2})");
    private static final Pattern NAME_THEN_DAY =
            Pattern.compile("(?<month>[A-Za-z]{3,9})\\.?[- ](?<day>\\d{1,2}),?[- ](?<year>\\d{4})");

    /** A spreadsheet's count of days, from 1954 to 2099. */
    private static final Pattern SERIAL = Pattern.compile("([2-7]\\d{4})(?:[.,]0+)?");

    /** Day zero of a spreadsheet. */
    public static final LocalDate SERIAL_ORIGIN = LocalDate.of(1899, 12, 30);

    private static final int MONTHS = 12;

    private Dates() {}

    /** Whether it has the shape of a date, although it may be impossible or ambiguous. */
    public static boolean looksLikeOne(String text) {
        return Stream.of(YEAR_FIRST, COMPACT, YEAR_LAST, SERIAL)
                        .anyMatch(form -> form.matcher(text).matches())
                || named(text).isPresent();
    }

    /** Whether it is a date only as a spreadsheet counts them. */
    public static boolean isCountOfDays(String text) {
        return SERIAL.matcher(text).matches();
    }

    /** The order that the first of these texts to give it away has. */
    public static Optional<Order> orderShownBy(Stream<String> texts) {
        return texts.flatMap(text -> YEAR_LAST.matcher(text).results())
                .flatMap(date -> orderShownBy(date).stream())
                .findFirst();
    }

    private static Optional<Order> orderShownBy(MatchResult date) {
        boolean firstIsDay = number(date, 1) > MONTHS;
        return firstIsDay == number(date, 3) > MONTHS
                ? Optional.empty()
                : Optional.of(firstIsDay ? Order.DAY_FIRST : Order.MONTH_FIRST);
    }

    /** @param order null if nothing else has settled it */
    public static LocalDate read(Field field, @Nullable Order order) {
        String text = field.text();
        try {
            for (Pattern form : List.of(YEAR_FIRST, COMPACT)) {
                Matcher date = form.matcher(text);
                if (date.matches()) {
                    return LocalDate.of(number(date, 1), number(date, 3), number(date, 4));
                }
            }
            Matcher date = YEAR_LAST.matcher(text);
            if (date.matches()) {
                boolean dayFirst = (order == null ? orderOf(date, field) : order) == Order.DAY_FIRST;
                return LocalDate.of(
                        year(date.group(4)), number(date, dayFirst ? 3 : 1), number(date, dayFirst ? 1 : 3));
            }
            Matcher serial = SERIAL.matcher(text);
            if (serial.matches()) {
                return SERIAL_ORIGIN.plusDays(number(serial, 1));
            }
            Matcher named =
                    named(text).orElseThrow(() -> field.refuseText("which is not a date", "Write it like 2025-04-03."));
            return LocalDate.of(
                    year(named.group("year")),
                    month(named.group("month")).orElseThrow(),
                    Integer.parseInt(named.group("day")));
        } catch (DateTimeException impossible) {
            throw field.refuseText(
                    "which is not a date that exists"
                            + (order != null && YEAR_LAST.matcher(text).matches()
                                    ? " when read " + Field.spelling(order) + " like the others"
                                    : ""),
                    "Check its day and month.");
        }
    }

    /** A trade's date that the field led to, if its holidays are known. */
    public static LocalDate covered(Field field, LocalDate date) {
        if (!Calendars.cover(date)) {
            throw field.refuseText(
                    "which the holiday calendars do not cover",
                    "Keep to the years from %s to %s.".formatted(RateIndex.FIRST_YEAR, RateIndex.LAST_YEAR));
        }
        return date;
    }

    private static Order orderOf(MatchResult date, Field field) {
        // Nobody puts the month first between dots.
        if (date.group(2).equals(".")
                || number(date, 1) == number(date, 3)
                || Math.min(number(date, 1), number(date, 3)) > MONTHS) {
            return orderShownBy(date).orElse(Order.DAY_FIRST);
        }
        return orderShownBy(date)
                .orElseThrow(
                        () -> field.refuseText(
                                "which is ambiguous, as either number could be the month",
                                "Set 'date-order: day-first' or 'month-first' beside 'file' or 'as-of', or write it like 2025-04-03."));
    }

    private static Optional<Matcher> named(String text) {
        return Stream.of(DAY_THEN_NAME, NAME_THEN_DAY)
                .map(form -> form.matcher(text))
                .filter(date -> date.matches() && month(date.group("month")).isPresent())
                .findFirst();
    }

    private static Optional<Month> month(String name) {
        return Stream.of(Month.values())
                .filter(month -> month.name().startsWith(name.toUpperCase(Locale.ROOT)))
                .findFirst();
    }

    private static int year(String digits) {
        return Integer.parseInt(digits) + (digits.length() == 2 ? 2000 : 0);
    }

    private static int number(MatchResult date, int group) {
        return Integer.parseInt(date.group(group));
    }
}
