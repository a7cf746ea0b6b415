package fmm.input;

import fmm.input.document.Field;
import fmm.market.Tenor;
import fmm.numerics.Figures;
import fmm.scenario.InputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The one grammar of times: T3, 0.75 or 9M. */
final class Times {
    /** Only as wide as the rounding of a fraction such as 1/12. */
    static final double SAME_TIME = 1e-9;

    private static final Pattern INDEX = Pattern.compile("T(\\d{1,9})", Pattern.CASE_INSENSITIVE);
    private static final Pattern PERIOD =
            Pattern.compile("(?:(\\d{1,9}(?:\\.\\d{1,20})?)\\s*Y)?\\s*(?:(\\d{1,9})\\s*M)?", Pattern.CASE_INSENSITIVE);
    private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d{2}-\\d{2}");

    private Times() {}

    static double years(Field field) {
        String text = field.text();
        Matcher period = PERIOD.matcher(text);
        if (period.matches()) {
            return part(period.group(1)) + part(period.group(2)) / 12;
        }
        if (ISO_DATE.matcher(text).matches()) {
            throw field.refuseText("but this market has no calendar dates", "Give the time in years, like 0.75 or 9M.");
        }
        return Numbers.parse(text)
                .filter(number -> !Numbers.hasUnit(text))
                .orElseThrow(() -> field.refuseText(
                        "which is not a time", "Write it like 0.75, 9M or 2Y, or name a tenor date like T3."))
                .doubleValue();
    }

    private static double part(@Nullable String digits) {
        return digits == null ? 0 : Double.parseDouble(digits);
    }

    /** The index of the tenor date that the field names. A time between two dates is refused, never snapped. */
    static int date(Field field, Tenor tenor) {
        Matcher index = INDEX.matcher(field.text());
        if (index.matches()) {
            int date = Integer.parseInt(index.group(1));
            if (date > tenor.periods()) {
                throw beyondTheEnd(field, tenor);
            }
            return date;
        }
        double years = years(field);
        for (int date = 0; date <= tenor.periods(); date++) {
            if (Math.abs(tenor.time(date) - years) <= SAME_TIME) {
                return date;
            }
            if (tenor.time(date) > years) {
                String before = date == 0 ? "" : describe(tenor, date - 1) + " or ";
                throw field.refuseText(
                        "which is not on the tenor",
                        "Use " + before + describe(tenor, date) + ", or add it to the tenor.");
            }
        }
        throw beyondTheEnd(field, tenor);
    }

    private static InputException beyondTheEnd(Field field, Tenor tenor) {
        return field.refuseText(
                "which is past the tenor's end",
                "Use " + describe(tenor, tenor.periods()) + " or earlier, or lengthen the tenor.");
    }

    static String describe(Tenor tenor, int date) {
        return "T" + date + " (" + Figures.precise(tenor.time(date)) + ")";
    }
}
