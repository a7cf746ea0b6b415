package fmm.input.table;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a column's heading says: its name, and in brackets perhaps a unit or a variant. */
public final class Headings {
    private static final Pattern BRACKETS = Pattern.compile("\\(([^()]*)\\)|\\[([^\\[\\]]*)]");
    private static final Pattern SIGNS = Pattern.compile("[%\\p{Sc}\u2030]");
    private static final Pattern TIME_UNIT = Pattern.compile("(?:in )?(d|days?|w|wks?|weeks?|m|mos?|mths?|months?)");

    private Headings() {}

    /** Without case, punctuation and brackets: "Zero Rate (%)" is "zerorate". */
    public static String name(String heading) {
        return BRACKETS.matcher(heading).replaceAll("").toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    /** What its brackets hold, in lower case. */
    public static String qualifier(String heading) {
        return BRACKETS.matcher(heading)
                .results()
                .map(found -> Objects.requireNonNullElse(found.group(1), found.group(2))
                        .strip())
                .collect(Collectors.joining(" "))
                .toLowerCase(Locale.ROOT);
    }

    /** Whether a user who wrote the first can have meant the second. Brackets may be left out, but not changed. */
    public static boolean means(String wanted, String heading) {
        return name(wanted).equals(name(heading))
                && (qualifier(wanted).isEmpty() || qualifier(wanted).equals(qualifier(heading)));
    }

    /** All that {@link #name} leaves out, as it is written: what its brackets hold, and signs such as a currency's. */
    public static String besideName(String heading) {
        return Stream.concat(
                        BRACKETS.matcher(heading)
                                .results()
                                .map(found -> Objects.requireNonNullElse(found.group(1), found.group(2))),
                        SIGNS.matcher(withoutBrackets(heading)).results().map(MatchResult::group))
                .collect(Collectors.joining(", "));
    }

    static String withoutBrackets(String heading) {
        return BRACKETS.matcher(heading).replaceAll(" ");
    }

    /** Of bare numbers under it, unless they are years. */
    public static Optional<String> timeUnit(String heading) {
        return Optional.of(TIME_UNIT.matcher(qualifier(heading)))
                .filter(Matcher::matches)
                .map(unit -> unit.group(1));
    }
}
