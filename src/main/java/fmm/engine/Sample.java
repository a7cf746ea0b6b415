package fmm.engine;

import fmm.numerics.Distributions;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * The statistics behind a simulated price.
 *
 * @param payingPaths how many paths had a payoff other than zero
 * @param certain whether the model leaves no doubt about the payoff, so that few paying paths are no concern
 * @param bias the estimated size of the time-step bias
 * @param exercise for a Bermudan
 */
public record Sample(
        double standardError,
        double degreesOfFreedom,
        long paths,
        long payingPaths,
        boolean certain,
        double bias,
        @Nullable Exercise exercise) {
    /** The probability that the reported 95% interval misses. */
    public static final double USUAL_MISS = 0.05;

    /** With fewer paying paths the sample mean is too far from normal for its interval to hold. */
    public static final int ENOUGH_PAYING_PATHS = 100;

    /**
     * How good a Bermudan's exercise rule is, and what it does.
     *
     * @param gap the dual upper bound less the lower bound; for a sensitivity, how fast that may change
     * @param eitherSide false for a price, which the rule can only lower; true for a sensitivity
     * @param soldShort whether the price is negative, so that the rule can only raise it
     * @param probabilities of exercise on each date, under the risk-neutral measure
     */
    public record Exercise(
            double gap, double gapStandardError, boolean eitherSide, boolean soldShort, List<Double> probabilities) {
        public Exercise(double gap, double gapStandardError, boolean eitherSide, List<Double> probabilities) {
            this(gap, gapStandardError, eitherSide, false, probabilities);
        }
    }

    /** Of the noise alone. */
    public double halfWidth(double missProbability) {
        return Distributions.twoSidedQuantile(missProbability, degreesOfFreedom) * standardError;
    }

    /** How far the interval reaches below the value. */
    public double reachBelow(double missProbability) {
        return gapLiesBelow() ? pastTheGap(missProbability) : halfWidth(missProbability) + gapBelow();
    }

    /** Whether it is of a short Bermudan's price. */
    public boolean gapLiesBelow() {
        return exercise != null && exercise.soldShort();
    }

    public double gapBelow() {
        return exercise != null && (exercise.eitherSide() || exercise.soldShort()) ? exercise.gap() : 0;
    }

    /** How far it reaches above: for a Bermudan, past the dual bound. */
    public double reachAbove(double missProbability) {
        return gapLiesBelow() ? halfWidth(missProbability) : pastTheGap(missProbability);
    }

    private double pastTheGap(double missProbability) {
        double noise = exercise == null ? standardError : FastMath.hypot(standardError, exercise.gapStandardError());
        return gap() + Distributions.twoSidedQuantile(missProbability, degreesOfFreedom) * noise;
    }

    public double gap() {
        return exercise == null ? 0 : exercise.gap();
    }

    /** With its own noise. */
    public double gapAtMost(double missProbability) {
        return exercise == null
                ? 0
                : gap()
                        + Distributions.twoSidedQuantile(missProbability, degreesOfFreedom)
                                * exercise.gapStandardError();
    }

    public boolean tooFewPaid() {
        return payingPaths < ENOUGH_PAYING_PATHS && !certain;
    }

    Sample times(double factor) {
        double size = Math.abs(factor);
        Exercise scaled = exercise == null
                ? null
                : new Exercise(
                        exercise.gap() * size,
                        exercise.gapStandardError() * size,
                        exercise.eitherSide(),
                        exercise.soldShort() != (factor < 0 && !exercise.eitherSide()),
                        exercise.probabilities());
        return new Sample(standardError * size, degreesOfFreedom, paths, payingPaths, certain, bias * size, scaled);
    }
}
