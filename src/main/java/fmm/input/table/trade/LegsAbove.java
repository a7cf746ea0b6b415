package fmm.input.table.trade;

import fmm.input.table.Table;
import fmm.scenario.InputException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** In a header of two rows, the upper one may say whose frequency or side a column holds. */
final class LegsAbove {
    private static final Pattern FIXED_LEG = Pattern.compile("^fixed( leg| side)?$");
    private static final Pattern OTHER_THAN_FIXED =
            Pattern.compile("(?i)float(ing)?( leg| side)?|(pay|rec|receive) leg|leg ?[12]");
    private static final Pattern OTHER_THAN_FLOATING =
            Pattern.compile("(?i)fixed( leg| side)?|(pay|rec|receive) leg|leg ?[12]");

    private LegsAbove() {}

    /** @param keys by column */
    static void requireNone(Table table, Map<Integer, String> keys) {
        if (table.titles().mention(FIXED_LEG)
                && table.header().names(List.of("frequency"))
                && !table.file().hasHeadingFor("frequency")
                && !keys.containsValue("fixed-frequency")) {
            throw new InputException(
                    table.header().position(),
                    "it is ambiguous which leg's frequency is meant, as a row above names the fixed leg",
                    "Say so beside 'file', with 'columns: {fixed-frequency: Frequency}' or 'columns: {frequency: Frequency}'.");
        }
        keys.forEach((column, key) -> {
            String leg = table.titles().over(column);
            boolean contrary = key.equals("side")
                    ? OTHER_THAN_FIXED.matcher(leg).matches()
                    : key.equals("spread") && OTHER_THAN_FLOATING.matcher(leg).matches();
            if (contrary && !table.file().hasHeadingFor(key)) {
                String meant = key.equals("side") ? "fixed" : "floating";
                throw new InputException(
                        table.header().position(),
                        "'%s' stands under '%s', but would be read as the %s leg's"
                                .formatted(table.heading(column), leg, meant),
                        "If it is that, say so beside 'file', with 'columns: {%s: %s}'."
                                .formatted(key, table.heading(column)));
            }
        });
    }
}
