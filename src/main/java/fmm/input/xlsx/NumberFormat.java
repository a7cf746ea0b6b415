package fmm.input.xlsx;

import fmm.input.grammar.Currencies;
import fmm.input.grammar.DecimalMark;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a cell's format says of its number's meaning. The digits that it shows play no part. */
record NumberFormat(Kind kind, String prefix, String unit, int paddedTo, int hiddenDigits) {
    enum Kind {
        NUMBER,
        PERCENT,
        DATE,
        DATE_AND_TIME
    }

    static final NumberFormat GENERAL = new NumberFormat(Kind.NUMBER, "", "", 0, 0);

    private static final Pattern LITERAL = Pattern.compile("\"([^\"]*)\"|\\\\(.)");
    private static final Pattern LAYOUT = Pattern.compile("\"[^\"]*\"|\\\\.|(\\[[^\\]]*]|[_*].|;.*)");
    private static final Pattern CURRENCY =
            Pattern.compile("\\[\\$([^\\]-]+)|(?<![\\[_*])(\\p{Sc})|(?<!\\p{L})([A-Z]{3}|SFr)(?!\\p{L})");
    private static final Pattern CURRENCY_WORD = Pattern.compile("US|kr|Fr");
    private static final List<String> SCALES = List.of("", "k", "mm", "bn");
    private static final int SECONDS_IN_A_DAY = 86_400;
    private static final int LAST_SERIAL = 2_900_000;

    /** The formats that a workbook uses without writing them out. */
    static NumberFormat builtIn(int id) {
        boolean asianDate = (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
        return of(
                id == 9 || id == 10 ? "0%" : (id >= 14 && id <= 17) || asianDate ? "d" : id == 22 ? "d h" : "General");
    }

    static NumberFormat of(String code) {
        // The section for positive numbers, without colours, locales and padding.
        String section = LAYOUT.matcher(code).replaceAll(found -> found.group(1) == null ? "$0" : "");
        String symbols =
                LITERAL.matcher(section).replaceAll("").toLowerCase(Locale.ROOT).replace("general", "0");
        if (symbols.matches("[^0#?]*([dy]|mmm).*")) {
            return new NumberFormat(symbols.contains("h") ? Kind.DATE_AND_TIME : Kind.DATE, "", "", 0, 0);
        }
        String words = LITERAL.matcher(section)
                .results()
                .map(found -> Objects.requireNonNullElse(found.group(1), found.group(2)))
                .collect(Collectors.joining())
                .replaceAll("[^\\p{L}%]", "");
        String currency = CURRENCY.matcher(code.replaceFirst(";.*", ""))
                .results()
                .flatMap(found ->
                        IntStream.rangeClosed(1, 3).mapToObj(found::group).filter(Objects::nonNull))
                .flatMap(word -> Currencies.called(word).stream())
                .findFirst()
                .map(found -> " " + found)
                .orElse("");
        // Each comma at the end hides three digits, and then the word beside it only says so.
        int commas = Math.min(
                SCALES.size() - 1,
                symbols.matches(".*[0#],+[^0#]*")
                        ? symbols.replaceAll("^.*[0#]|[^,]", "").length()
                        : 0);
        String unit = commas > 0
                ? SCALES.get(commas)
                : CURRENCY_WORD.matcher(words).matches()
                        ? ""
                        : words.replace(currency.strip(), "").replaceFirst("(?i)^atmf?|SFr", "");
        boolean fromTheMoney = words.matches("(?i)atm.*");
        return new NumberFormat(
                symbols.contains("%") ? Kind.PERCENT : Kind.NUMBER,
                fromTheMoney || section.matches("[\\\\\"]?\\+.*") ? "+" : "",
                unit + currency,
                section.matches("0{2,20}") ? section.length() : 0,
                3 * commas);
    }

    /** As it would be typed, with all its digits. */
    String text(double value, LocalDate epoch) {
        if ((kind == Kind.DATE || kind == Kind.DATE_AND_TIME) && value >= 0 && value < LAST_SERIAL) {
            LocalDateTime moment = epoch.atStartOfDay().plusSeconds(Math.round(value * SECONDS_IN_A_DAY));
            return date(moment);
        }
        String digits = shortest(value)
                .movePointRight(kind == Kind.PERCENT ? 2 : -hiddenDigits)
                .stripTrailingZeros()
                .toPlainString();
        // A typed 1.125 is no thousand, whatever the decimal mark of the sheet's texts.
        boolean likeThousands = digits.indexOf('.') >= 0 && DecimalMark.isAmbiguous(digits);
        return (value > 0 ? prefix : "")
                + "0".repeat(value < 0 ? 0 : Math.max(0, paddedTo - digits.length()))
                + digits
                + (likeThousands ? "0" : "")
                + (kind == Kind.PERCENT ? "%" : unit);
    }

    String date(LocalDateTime moment) {
        return kind == Kind.DATE_AND_TIME && !moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? moment.toString()
                : moment.toLocalDate().toString();
    }

    /** Spreadsheets write 17 digits where a user typed three. Java's own shortest form differs between JDKs. */
    private static BigDecimal shortest(double value) {
        if (value == (double) (long) value) {
            return BigDecimal.valueOf((long) value);
        }
        BigDecimal exact = new BigDecimal(value);
        for (int digits = 15; ; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits));
            if (rounded.doubleValue() == value) {
                return rounded.stripTrailingZeros();
            }
        }
    }
}
