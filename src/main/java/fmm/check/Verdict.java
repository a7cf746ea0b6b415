package fmm.check;

import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Stream;

/** From best to worst. Only {@link #PASS} is green. */
public enum Verdict {
    PASS,
    INCONCLUSIVE,
    FAIL;

    /** The worst of them. Nothing checked is not a pass. */
    public static Verdict of(Stream<Verdict> verdicts) {
        return verdicts.max(Comparator.naturalOrder()).orElse(INCONCLUSIVE);
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Verdict worse(Verdict other) {
        return compareTo(other) >= 0 ? this : other;
    }

    /** So that colour is never the only signal. */
    public String symbol() {
        return switch (this) {
            case PASS -> "\u2713";
            case INCONCLUSIVE -> "?";
            case FAIL -> "\u2717";
        };
    }
}
