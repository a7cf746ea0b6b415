package fmm.quote;

import java.util.function.DoubleBinaryOperator;

/**
 * An option's place among the quotes.
 *
 * @param term in years as quotes are labelled, as is the length
 * @param shortestUsualTerm a first quoted term up to this also serves for shorter ones
 * @param nodeForward by a node's term and length, the rate from which its absolute strikes are offsets
 */
public record Point(
        double term,
        double length,
        double forward,
        double strike,
        double shortestUsualTerm,
        DoubleBinaryOperator nodeForward) {
    /** Keeps its strike from node to node, and takes no term that is not surrounded. */
    public static Point of(double term, double length, double forward, double strike) {
        return new Point(term, length, forward, strike, 0, (anyTerm, anyLength) -> forward);
    }

    boolean isAtTheMoney() {
        return Math.abs(strike - forward) <= Interpolated.SAME;
    }

    double forwardOf(Quote quote) {
        return nodeForward.applyAsDouble(quote.term(), quote.length());
    }
}
