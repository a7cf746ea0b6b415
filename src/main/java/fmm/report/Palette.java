package fmm.report;

import fmm.check.Verdict;
import java.util.Map;

/** How a verdict's word is shown on a terminal. */
public enum Palette {
    PLAIN,
    COLOURED;

    /** Colour is for a terminal that can show it, and never under {@code NO_COLOR}. */
    public static Palette choose(boolean isTerminal, Map<String, String> environment) {
        // Windows' older console sets neither variable, and prints the codes as text.
        String terminal = environment.getOrDefault("TERM", environment.containsKey("WT_SESSION") ? "windows" : "dumb");
        return isTerminal
                        && !terminal.equals("dumb")
                        && environment.getOrDefault("NO_COLOR", "").isEmpty()
                ? COLOURED
                : PLAIN;
    }

    public String paint(Verdict verdict, String word) {
        String code = switch (verdict) {
            case PASS -> "32";
            case INCONCLUSIVE -> "1;33";
            case FAIL -> "1;31";
        };
        return this == PLAIN ? word : "\u001b[" + code + "m" + word + "\u001b[0m";
    }

    public String paint(Verdict verdict) {
        return paint(verdict, verdict.name());
    }
}
