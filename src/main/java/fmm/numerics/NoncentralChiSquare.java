package fmm.numerics;

import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;

/**
 * The two tails of the non-central chi-square distribution, each as a sum of positive terms.
 *
 * @param below the probability of a value up to x
 * @param above the probability of a larger one
 */
public record NoncentralChiSquare(double below, double above) {
    private static final double DEVIATIONS_KEPT = 12;
    private static final int SPARE_TERMS = 60;

    /**
     * A Poisson mixture of gamma distributions, whose steps in the shape are themselves Poisson-like terms.
     * The work grows as the root of x and of the non-centrality.
     */
    public static NoncentralChiSquare at(double x, double degreesOfFreedom, double noncentrality) {
        double shape = degreesOfFreedom / 2;
        Terms mixture = new Terms(0, noncentrality / 2, 1);
        Terms steps = new Terms(shape, x / 2, Gamma.regularizedGammaP(shape, x / 2, 1e-16, Integer.MAX_VALUE));
        double below = 0;
        double above = Gamma.regularizedGammaQ(shape, x / 2, 1e-16, Integer.MAX_VALUE);
        double[] stepsFrom = steps.sumsFromEachOn();
        double[] stepsBefore = steps.sumsBeforeEach();
        for (int i = 0; i < mixture.values.length; i++) {
            int at = (int) Math.max(0, Math.min(steps.values.length, mixture.first + i - steps.first));
            below += mixture.values[i] * stepsFrom[at];
            above += mixture.values[i] * stepsBefore[at];
        }
        return new NoncentralChiSquare(below, above);
    }

    /**
     * The terms {@code mean^(offset + j) / Gamma(offset + j + 1)} that matter. They are built outwards from
     * the largest and scaled to a known total, since logarithms of huge gammas would lose the digits.
     */
    private static final class Terms {
        final long first;
        final double[] values;

        Terms(double offset, double mean, double total) {
            long mode = (long) Math.max(0, mean - offset);
            int reach = (int) (DEVIATIONS_KEPT * Math.sqrt(mean)) + SPARE_TERMS;
            first = Math.max(0, mode - reach);
            int peak = (int) (mode - first);
            values = new double[peak + reach];
            values[peak] = 1;
            for (int i = peak + 1; i < values.length; i++) {
                values[i] = values[i - 1] * mean / (offset + (double) (first + i));
            }
            for (int i = peak; i > 0; i--) {
                values[i - 1] = values[i] * (offset + (double) (first + i)) / mean;
            }
            double scale = total / sumsBeforeEach()[values.length];
            Arrays.setAll(values, i -> values[i] * scale);
        }

        double[] sumsBeforeEach() {
            double[] sums = new double[values.length + 1];
            for (int i = 0; i < values.length; i++) {
                sums[i + 1] = sums[i] + values[i];
            }
            return sums;
        }

        double[] sumsFromEachOn() {
            double[] sums = new double[values.length + 1];
            for (int i = values.length - 1; i >= 0; i--) {
                sums[i] = sums[i + 1] + values[i];
            }
            return sums;
        }
    }
}
