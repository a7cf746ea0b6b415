package fmm.input;

import fmm.input.document.Field;
import fmm.input.document.Node;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The one grammar of strikes: a rate, atm, 1.2 atm or atm + 50bp. */
final class Strikes {
    private static final Pattern RELATIVE =
            Pattern.compile("([^a*]*)\\*?\\s*atm\\s*(?:([+-])\\s*([\\d.].*))?", Pattern.CASE_INSENSITIVE);
    private static final String REMEDY = "Write it like 1.3%, atm, 1.2 atm or atm + 50bp.";

    private Strikes() {}

    static double read(Field field, double atTheMoney) {
        if (Numbers.parse(field.text()).isPresent()) {
            return Numbers.rate(field);
        }
        Matcher matcher = RELATIVE.matcher(field.text());
        if (!matcher.matches()) {
            throw field.refuseText("which is not a strike", REMEDY);
        }
        double multiple = matcher.group(1).isBlank() ? 1 : Numbers.any(part(field, matcher.group(1)));
        double spread = matcher.group(2) == null ? 0 : Numbers.rate(part(field, matcher.group(2) + matcher.group(3)));
        return multiple * atTheMoney + spread;
    }

    private static Field part(Field field, String text) {
        if (Numbers.parse(text).isEmpty()) {
            throw field.refuseText("which is not a strike", REMEDY);
        }
        return new Field(field.name(), new Node.Scalar(text, field.position()));
    }
}
