package fmm.input.csv;

import fmm.input.document.Field;
import fmm.input.grammar.Numbers;
import fmm.numerics.Figures;
import fmm.quote.Strike;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the strikes of quotes, from headings or from cells. */
final class StrikeLabels {
    private static final Pattern FROM_THE_MONEY = Pattern.compile("(?i)atmf?\\s*([+-])\\s*(.+)");
    private static final Pattern OFFSETS = Pattern.compile(".*(offset|moneyness|relative).*|.*spread");

    /** No smile is quoted 5% apart in whole percents, or nearer than 5bp. */
    private static final double FEWEST_BARE_BASIS_POINTS = 5;

    private StrikeLabels() {}

    static boolean isAtTheMoney(String label) {
        return label.matches("(?i)atmf?");
    }

    /** Whether it says by itself that it counts from the money. */
    static boolean isOffset(String label) {
        return label.startsWith("+") || FROM_THE_MONEY.matcher(label).matches();
    }

    static boolean namesOffsets(String heading) {
        return OFFSETS.matcher(Headings.name(heading)).matches();
    }

    /** Whether any says so, or the money lies between negative and positive ones. */
    static boolean areOffsets(List<String> labels) {
        int middle = IntStream.range(0, labels.size())
                .filter(i -> isAtTheMoney(labels.get(i)))
                .findFirst()
                .orElse(0);
        return labels.stream().anyMatch(StrikeLabels::isOffset)
                || (middle > 0
                        && middle < labels.size() - 1
                        && labels.get(middle - 1).startsWith("-")
                                != labels.get(middle + 1).startsWith("-"));
    }

    /** @param unit of bare numbers, if the scenario states it */
    static Strike read(Field label, boolean offset, @Nullable Unit unit) {
        if (isAtTheMoney(label.text())) {
            return Strike.ATM;
        }
        Matcher spelt = FROM_THE_MONEY.matcher(label.text());
        Field number = spelt.matches() ? label.withText(spelt.group(1) + spelt.group(2)) : label;
        boolean headed = label.name().matches("(?i).*(strike|offset|moneyness|spread).*(%|\\bbps?\\b).*");
        if (headed || unit != null) {
            number = Unit.apply(unit, headed ? number : new Field("the strike", number.node()), 0);
        }
        if (!Numbers.hasUnit(number.text())) {
            double bare = Math.abs(Numbers.any(number));
            if (offset && bare >= FEWEST_BARE_BASIS_POINTS) {
                number = number.withText(number.text() + "bp");
            } else if (bare > Unit.LARGEST_BARE_RATE) {
                throw number.refuseText(
                        "which without a unit means " + Figures.precise(100 * Numbers.any(number)) + "%",
                        "Add the unit that you mean, as in " + number.text()
                                + "%, or set 'strike-unit' beside 'file'.");
            }
        }
        return offset ? Strike.offset(Numbers.any(number)) : Strike.absolute(Numbers.any(number));
    }
}
