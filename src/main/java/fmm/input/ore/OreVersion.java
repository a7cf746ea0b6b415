package fmm.input.ore;

import fmm.input.document.Field;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The versions of ORE, as far as they read a portfolio differently. */
public enum OreVersion {
    UNSTATED,
    UP_TO_1_8_15,
    FROM_1_8_16;

    private static final Pattern NUMBER = Pattern.compile("[vV]?1\\.8\\.(\\d{1,2})(\\.\\d{1,2})?");

    public static OreVersion read(Field field) {
        Matcher number = NUMBER.matcher(field.text());
        if (!number.matches()) {
            throw field.refuseText("which is not a version of ORE", "Write it like 1.8.16.");
        }
        return Integer.parseInt(number.group(1)) < 16 ? UP_TO_1_8_15 : FROM_1_8_16;
    }

    /** Earlier versions count the day whose rate is held among those of the cut-off. */
    int lockout(int rateCutoff) {
        return this == FROM_1_8_16 ? rateCutoff : Math.max(0, rateCutoff - 1);
    }
}
