package fmm.explain;

import fmm.numerics.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What may lie behind a failed outside price. It never changes a verdict.
 *
 * @param leads best first; empty if nothing fits
 * @param move null if there are leads, or the search was left out
 * @param searched false if the scenario had too many such trades for this one to be priced again
 */
public record Explanation(List<Lead> leads, @Nullable Move move, boolean searched) {
    public static final Explanation NOT_SEARCHED = new Explanation(List.of(), null, false);

    /**
     * @param detail the mistake, to follow "priced with"
     * @param residual what is left of the outside price less ours, in money
     */
    public record Lead(Cause cause, String detail, double residual) {}

    /**
     * What alone would make up the difference, to first order. Either is null if the price hardly depends on it.
     *
     * @param rate a parallel move of the curve
     * @param isNormal whether the volatility is a normal one
     */
    public record Move(@Nullable Double rate, @Nullable Double volatility, boolean isNormal) {}

    /** One sentence. */
    public String words() {
        if (!leads.isEmpty()) {
            return leads.stream()
                    .map(Lead::detail)
                    .collect(Collectors.joining("; or with ", "Matches if priced with ", "."));
        }
        if (!searched) {
            return "Not searched for a cause, as many larger differences were.";
        }
        List<String> moves = new ArrayList<>();
        if (move != null && move.rate() != null) {
            moves.add(signed(1e4 * move.rate()) + "bp in rates");
        }
        if (move != null && move.volatility() != null) {
            moves.add((move.isNormal()
                            ? signed(1e4 * move.volatility()) + "bp"
                            : signed(100 * move.volatility()) + " points")
                    + " in volatility");
        }
        return "No common mistake fits."
                + (moves.isEmpty() ? "" : " It is worth about " + String.join(", or ", moves) + ".");
    }

    private static String signed(double value) {
        return (value > 0 ? "+" : "") + Figures.digits(value, 2);
    }
}
