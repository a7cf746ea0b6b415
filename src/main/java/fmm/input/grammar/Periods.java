package fmm.input.grammar;

import java.time.Period;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Lengths of time as markets label them: 6M, 6Mo, 1Yr, 18 months, 1Y6M, 2W, ON. */
public final class Periods {
    private static final Pattern LABEL = Pattern.compile(
            "P?(?:(\\d{1,9}(?:[.,]\\d{1,20})?)\\s?-?(?:y|yrs?|years?))?\\s?(?:(\\d{1,9})\\s?-?(?:m|mos?|mths?|months?))?"
                    + "\\s?(?:(\\d{1,5})\\s?-?(?:w|wks?|weeks?))?\\s?(?:(\\d{1,6})\\s?-?(?:d|days?))?",
            Pattern.CASE_INSENSITIVE);
    private static final Map<String, String> MONEY_MARKET = Map.of("on", "1D", "o/n", "1D", "tn", "2D", "t/n", "2D");
    private static final double LONGEST_YEARS = 1000;

    /** @param years from the years and months alone */
    public record Label(double years, int days) {
        /** With a day as a 365th. */
        public double inYears() {
            return years + days / 365.0;
        }

        /** Empty unless the months are whole. */
        public Optional<Period> onCalendar() {
            long months = Math.round(12 * years);
            return years >= 0 && years <= LONGEST_YEARS && Math.abs(12 * years - (double) months) < 1e-6
                    ? Optional.of(Period.of(0, (int) months, days))
                    : Optional.empty();
        }
    }

    private Periods() {}

    public static Optional<Label> parse(String text) {
        Matcher label =
                LABEL.matcher(MONEY_MARKET.getOrDefault(text.toLowerCase(Locale.ROOT), text.replaceAll("\\s+", " ")));
        if (!label.matches()
                || IntStream.rangeClosed(1, label.groupCount()).allMatch(group -> label.group(group) == null)) {
            return Optional.empty();
        }
        return Optional.of(
                new Label(part(label, 1) + part(label, 2) / 12, (int) (7 * part(label, 3) + part(label, 4))));
    }

    /** Also takes a bare number for years. */
    public static Optional<Label> parseOrYears(String text) {
        return parse(text)
                .or(() -> Numbers.parse(text)
                        .filter(number -> !Numbers.hasUnit(text))
                        .map(years -> new Label(years.doubleValue(), 0)));
    }

    private static double part(Matcher label, int group) {
        return label.group(group) == null
                ? 0
                : Double.parseDouble(label.group(group).replace(',', '.'));
    }
}
