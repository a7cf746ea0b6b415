package fmm.gherkin;

import fmm.input.grammar.Numbers;
import java.util.regex.Pattern;

/** Amounts of money in steps. */
final class AmountWords {
    /** One word, or a number with its currency, its scale and DR or CR. It captures nothing. */
    static final String AMOUNT = "(?:(?:(?-i:[A-Z]{3}) )?[^\\s\"]*\\d[^\\s\"]*"
            + "(?: (?:thousand|million|billion|mio|mln|mm|mn|bn|k|m|b))?(?: (?-i:[A-Z]{3}))?(?: [DC]R)?|\\S+)";

    private static final Pattern GROUPED = Pattern.compile("\\D*[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?\\D*");

    private AmountWords() {}

    /** Steps are in English, where 25,000 is not in doubt. */
    static String ungrouped(String amount) {
        return GROUPED.matcher(amount).matches() && !Numbers.hasUnit(amount) ? amount.replace(",", "") : amount;
    }
}
