package fmm.input.grammar;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What stands between a number's whole part and its fraction. The other mark, a space or an apostrophe groups thousands. */
public enum DecimalMark {
    POINT("\\.", ","),
    COMMA(",", ".");

    private static final int LONGEST = 100;

    private final Pattern pattern;

    DecimalMark(String mark, String grouping) {
        String whole = "(?:\\d*|[1-9]\\d{0,2}(?<group>[" + grouping + " '\u2019_])\\d{3}(?:\\k<group>\\d{3})*)";
        pattern = Pattern.compile("(?<sign>[+-]?)(?=" + mark + "?\\d)(?<whole>" + whole + ")(?:" + mark
                + "(?<fraction>\\d*))?(?<exponent>[eE][+-]?\\d{1,3})?");
    }

    /** Empty if the text is not a bare number under this mark. */
    public Optional<BigDecimal> read(String text) {
        Matcher matcher = pattern.matcher(text);
        if (text.length() > LONGEST || !matcher.matches()) {
            return Optional.empty();
        }
        return Optional.of(new BigDecimal(matcher.group("sign") + "0"
                + matcher.group("whole").replace(Objects.requireNonNullElse(matcher.group("group"), " "), "") + "."
                + Objects.requireNonNullElse(matcher.group("fraction"), "")
                + Objects.requireNonNullElse(matcher.group("exponent"), "")));
    }

    /** Whether the text is a different number under each mark, as 1,250 is. */
    public static boolean isAmbiguous(String text) {
        return POINT.read(text)
                .flatMap(one -> COMMA.read(text).filter(other -> one.compareTo(other) != 0))
                .isPresent();
    }

    /** The one mark under which the text is a number, if there is just one. */
    public static Optional<DecimalMark> shownBy(String text) {
        List<DecimalMark> fitting =
                Stream.of(values()).filter(mark -> mark.read(text).isPresent()).toList();
        return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
    }
}
