package fmm.engine;

import fmm.numerics.Distributions;

/**
 * The statistics behind a simulated price.
 *
 * @param payingPaths how many paths had a payoff other than zero
 * @param certain whether the model leaves no doubt about the payoff, so that few paying paths are no concern
 * @param bias the estimated size of the time-step bias
 */
public record Sample(
        double standardError, double degreesOfFreedom, long paths, long payingPaths, boolean certain, double bias) {
    /** The probability that the reported 95% interval misses. */
    public static final double USUAL_MISS = 0.05;

    /** With fewer paying paths the sample mean is too far from normal for its interval to hold. */
    public static final int ENOUGH_PAYING_PATHS = 100;

    public double halfWidth(double missProbability) {
        return Distributions.twoSidedQuantile(missProbability, degreesOfFreedom) * standardError;
    }

    public boolean tooFewPaid() {
        return payingPaths < ENOUGH_PAYING_PATHS && !certain;
    }

    Sample times(double notional) {
        return new Sample(standardError * notional, degreesOfFreedom, paths, payingPaths, certain, bias * notional);
    }
}
