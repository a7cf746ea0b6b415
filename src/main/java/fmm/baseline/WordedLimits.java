package fmm.baseline;

import fmm.check.Limits;
import fmm.check.value.CloseTo;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A check's limits as its messages give them, for the results of version 0.2.0, which have no {@code limits}. */
final class WordedLimits {
    private static final String NUMBER = "(-?\\d+(?:\\.\\d+)?(?:e-?\\d{1,3})?)";
    private static final Pattern BAND = Pattern.compile("the band \\[" + NUMBER + ", " + NUMBER + "]");
    private static final Pattern ORDER = Pattern.compile("^at least " + NUMBER + ", falling");
    private static final Pattern TARGET = Pattern.compile(" (?:below|above) (?:(.+)'s \\S+|" + NUMBER + "); ");
    private static final Pattern WITHIN = Pattern.compile("^within " + NUMBER + "(?: \\(" + NUMBER + "%\\))?");

    private WordedLimits() {}

    static Limits of(Recorded.Judged check) {
        Optional<MatchResult> band = find(BAND, check.message());
        return new Limits(
                band.or(() -> find(ORDER, check.threshold()))
                        .map(found -> Double.valueOf(found.group(1)))
                        .orElse(null),
                band.map(found -> Double.valueOf(found.group(2))).orElse(null),
                null,
                null,
                null,
                null,
                find(TARGET, check.type().equals(CloseTo.TYPE) ? check.message() : "")
                        .map(found -> found.group(found.group(1) == null ? 2 : 1))
                        .orElse(null));
    }

    /** As an amount, and then in percent if the words have that too; empty if they have neither. */
    static List<Double> allowance(Recorded.Judged check) {
        return find(WITHIN, check.threshold())
                .map(found -> found.group(2) == null
                        ? List.of(Double.valueOf(found.group(1)))
                        : List.of(Double.valueOf(found.group(1)), Double.valueOf(found.group(2))))
                .orElse(List.of());
    }

    private static Optional<MatchResult> find(Pattern pattern, String text) {
        return pattern.matcher(text).results().findFirst();
    }
}
