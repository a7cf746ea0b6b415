package fmm.input.caption;

import fmm.input.document.Field;
import fmm.input.document.Node;
import fmm.input.grammar.Dates;
import fmm.market.Schedule;
import fmm.scenario.Position;
import fmm.scenario.Problems;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A day or a month that a text names.
 *
 * @param readings two where either number could be the month
 * @param ofExport whether it is said to be when the file was made, and not what its figures are for
 * @param ofValuation whether it is said to be what they are for
 */
record Days(List<Span> readings, boolean ofExport, boolean ofValuation) {
    record Span(LocalDate first, LocalDate last) {}

    private static final String MONTH =
            "(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t(?:ember)?)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)";
    private static final String YEAR = "(?:19|20)\\d\\d";
    private static final String DAY =
            "\\d{4}[-/._]\\d\\d?[-/._]\\d\\d?|" + YEAR + "[01]\\d[0-3]\\d|\\d\\d?[-/._]\\d\\d?[-/._](?:\\d{4}|\\d\\d)"
                    + "|\\d\\d?(?:st|nd|rd|th|\\.)?[- /_]?" + MONTH + "[.,]?[- /_]?(?:\\d{4}|\\d\\d)"
                    + "|" + MONTH + "\\.?[- ]\\d\\d?(?:st|nd|rd|th)?,?[- ]\\d{4}";

    static final Pattern WRITTEN = Pattern.compile(
            "(?<!\\d)(?:(?<day>" + DAY + ")|(?<!\\p{L})(?<month>" + MONTH + ")[-. _']{0,2}(?<year>" + YEAR
                    + "|(?<=[-'\\p{L}])\\d\\d)" + "|(?<iso>" + YEAR
                    + "[-_/]?(?:0[1-9]|1[0-2]))|(?<!\\p{L})q(?<quarter>[1-4])[- _]?(?<of>" + YEAR + "))(?!\\d)",
            Pattern.CASE_INSENSITIVE);

    private static final Pattern EXPORT = Pattern.compile(
            "(?i).*(?<!\\p{L})(export|run|ran|generat|print|creat|produc(?=ed)|extract|download|save|updat|retriev|publish|sent|prepar|timestamp|issued)\\p{L}*\\W*((on|at|date|time|by \\S+)\\W*){0,3}");
    private static final Pattern VALUATION =
            Pattern.compile("(?i)as.?(of|at)|valu|cob|close|eod|business|pric(e|ing) date|market date|curve date");
    private static final int LOOKED_BACK = 60;

    /** @param found in the text, by {@link #WRITTEN}; empty if there is no such day */
    static Optional<Days> of(Matcher found, String text) {
        List<Span> readings;
        if (found.group("day") != null) {
            readings = days(found.group("day"));
        } else if (found.group("month") != null) {
            int year = Integer.parseInt(found.group("year"));
            readings = months(
                    YearMonth.of(
                            year < 100 ? 2000 + year : year,
                            month(found.group("month")).orElseThrow()),
                    1);
        } else if (found.group("iso") != null) {
            String digits = found.group("iso");
            readings = months(
                    YearMonth.of(
                            Integer.parseInt(digits.substring(0, 4)),
                            Integer.parseInt(digits.substring(digits.length() - 2))),
                    1);
        } else {
            readings = months(
                    YearMonth.of(Integer.parseInt(found.group("of")), 3 * Integer.parseInt(found.group("quarter")) - 2),
                    3);
        }
        String before = text.substring(Math.max(0, found.start() - LOOKED_BACK), found.start());
        return readings.isEmpty()
                ? Optional.empty()
                : Optional.of(new Days(
                        readings,
                        EXPORT.matcher(before).matches(),
                        VALUATION.matcher(before).find()));
    }

    /** By its English name, or that name's first three letters. */
    static Optional<Month> month(String word) {
        String upper = word.toUpperCase(Locale.ROOT);
        return Stream.of(Month.values())
                .filter(month -> month.name().equals(upper)
                        || (month.name().startsWith(upper) && (upper.length() == 3 || upper.equals("SEPT"))))
                .findFirst();
    }

    private static List<Span> months(YearMonth first, int count) {
        return List.of(new Span(first.atDay(1), first.plusMonths(count - 1L).atEndOfMonth()));
    }

    private static List<Span> days(String written) {
        String plain = written.replaceFirst("(?i)(?<=\\d)(st|nd|rd|th)", "")
                .replace('_', '-')
                .replaceFirst("(?<=\\p{L}),", "");
        Field field = new Field("the date", new Node.Scalar(plain, Position.of(Path.of(""))));
        return Stream.of(Dates.Order.values())
                .flatMap(order -> new Problems().attempt(() -> Dates.read(field, order)).stream())
                .distinct()
                .map(day -> new Span(day, day))
                .toList();
    }

    /** A month's end on a weekend stands for the business day before it. */
    boolean include(Schedule market) {
        return readings.stream()
                .anyMatch(span -> !span.last().isBefore(market.asOf())
                        && (!span.first().isAfter(market.asOf())
                                || (span.last().plusDays(1).getDayOfMonth() == 1
                                        && span.first()
                                                .isBefore(market.calendar().next(market.asOf())))));
    }

    /** Whether it can be after that day, by no more than so many days. */
    boolean follow(LocalDate day, long most) {
        return readings.stream()
                .anyMatch(span -> span.first().isAfter(day) && ChronoUnit.DAYS.between(day, span.first()) <= most);
    }
}
