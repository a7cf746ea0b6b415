package fmm.input.table.quote;

import fmm.input.document.Field;
import fmm.input.grammar.Numbers;
import fmm.input.table.Headings;
import fmm.input.table.Unit;
import fmm.numerics.Figures;
import fmm.quote.Strike;
import fmm.scenario.InputException;
import fmm.scenario.Position;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
    private static boolean isOffset(String label) {
        return label.startsWith("+") || FROM_THE_MONEY.matcher(label).matches();
    }

    static boolean namesOffsets(String heading) {
        return OFFSETS.matcher(Headings.name(heading)).matches();
    }

    /**
     * They are if any says so, or if they mirror each other around zero. Strikes can be below zero too, so other negative
     * ones beside the money, or in basis points, could be either.
     *
     * @param labels all of a file's, in the plain grammar
     */
    static boolean areOffsets(List<String> labels, QuoteRequest request, Position position) {
        if (request.strikes() != null) {
            return request.strikes() == QuoteRequest.Strikes.OFFSETS;
        }
        Set<Double> values = labels.stream()
                .flatMap(label -> Numbers.parse(label).stream())
                .map(BigDecimal::doubleValue)
                .collect(Collectors.toSet());
        boolean negative = values.stream().anyMatch(value -> value < 0);
        if (labels.stream().anyMatch(StrikeLabels::isOffset)
                || (negative && values.stream().allMatch(value -> values.contains(0 - value)))) {
            return true;
        }
        if (negative
                && request.readsEverything()
                && labels.stream().anyMatch(label -> isAtTheMoney(label) || label.matches("(?i).*bps?"))) {
            throw new InputException(
                    position,
                    "it is ambiguous whether these strikes count from zero or from the money",
                    "Set 'strikes: absolute' or 'strikes: offsets' beside 'file'.");
        }
        return false;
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
        return offset || spelt.matches() ? Strike.offset(Numbers.any(number)) : Strike.absolute(Numbers.any(number));
    }
}
