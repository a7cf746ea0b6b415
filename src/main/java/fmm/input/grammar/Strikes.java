package fmm.input.grammar;

import fmm.input.document.Field;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The one grammar of strikes: a rate, atm, 1.2 atm or atm + 50bp. */
public final class Strikes {
    private static final Pattern RELATIVE =
            Pattern.compile("([^a*]*)\\*?\\s*atm\\s*(?:([+-])\\s*([\\d.,].*))?", Pattern.CASE_INSENSITIVE);
    private static final String REMEDY = "Write it like 1.3%, atm, 1.2 atm or atm + 50bp.";

    private static final int LONGEST = 200;

    private Strikes() {}

    /** From the at-the-money rate to the strike. */
    public static DoubleUnaryOperator parse(Field field) {
        if (Numbers.parse(field.text()).isPresent()) {
            double rate = Numbers.rate(field);
            return atTheMoney -> rate;
        }
        Matcher matcher = RELATIVE.matcher(field.text());
        if (field.text().length() > LONGEST || !matcher.matches()) {
            throw field.refuseText("which is not a strike", REMEDY);
        }
        double multiple = matcher.group(1).isBlank() ? 1 : Numbers.any(part(field, matcher.group(1)));
        double spread = matcher.group(2) == null ? 0 : Numbers.rate(part(field, matcher.group(2) + matcher.group(3)));
        return atTheMoney -> multiple * atTheMoney + spread;
    }

    private static Field part(Field field, String text) {
        if (Numbers.parse(text).isEmpty()) {
            throw field.refuseText("which is not a strike", REMEDY);
        }
        return field.withText(text);
    }
}
