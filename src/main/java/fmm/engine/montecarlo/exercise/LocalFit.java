package fmm.engine.montecarlo.exercise;

import fmm.engine.montecarlo.path.Paths;
import fmm.numerics.Distributions;
import fmm.numerics.LeastSquares;
import fmm.numerics.kernel.Kernels;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Regressions at some quantiles of the {@link Regressors#level level}, whose coefficients are interpolated between them. */
public final class LocalFit {
    /** In standard deviations, if the level were normal. */
    private static final double KNOT_SPACING = 0.5;

    private static final int MOST_KNOTS_ON_A_SIDE = 7;
    private static final int FEWEST_POINTS_BEYOND = 80;
    static final int MOST_KNOTS = 2 * MOST_KNOTS_ON_A_SIDE + 1;

    private final double[] knots;
    /** By term, and last for the residuals' deviation: the value at the first knot, and its steps to the next ones. */
    private final double[][] steps;

    /** @param fits by knot */
    LocalFit(double[] knots, List<LeastSquares.Fit> fits) {
        this.knots = knots;
        steps = new double[Regressors.COUNT + 1][knots.length];
        for (int term = 0; term < steps.length; term++) {
            double before = 0;
            for (int knot = 0; knot < knots.length; knot++) {
                LeastSquares.Fit fit = fits.get(knot);
                double value = term < Regressors.COUNT ? fit.coefficients()[term] : fit.deviation();
                steps[term][knot] = value - before;
                before = value;
            }
        }
    }

    /** @param sample of levels; it is sorted in place */
    static double[] knots(double[] sample, int points) {
        Arrays.sort(sample);
        return IntStream.rangeClosed(-MOST_KNOTS_ON_A_SIDE, MOST_KNOTS_ON_A_SIDE)
                .mapToDouble(step -> Distributions.normalCdf(step * KNOT_SPACING))
                .filter(share -> share == 0.5 || Math.min(share, 1 - share) * points >= FEWEST_POINTS_BEYOND)
                .map(share -> (float) sample[(int) (share * sample.length)] + 0.0)
                .distinct()
                .toArray();
    }

    /** Shares a point between the regressions of the knots on either side of its level. */
    static void add(double[] knots, double level, double weight, double[] point, LeastSquares[] byKnot) {
        int above = 0;
        while (above < knots.length && knots[above] < level) {
            above++;
        }
        if (above == 0 || above == knots.length) {
            byKnot[Math.max(0, above - 1)].add(weight, point);
            return;
        }
        double share = (level - knots[above - 1]) / (knots[above] - knots[above - 1]);
        byKnot[above - 1].add(weight * (1 - share), point);
        byKnot[above].add(weight * share, point);
    }

    /** One thread's means of applying fits to a block of paths. */
    static final class Reader {
        private static final double[] ZEROS = new double[Paths.BLOCK];

        /** By knot and path, how much of the way to it from the knot before the level has come. */
        private final double[][] ramps = new double[MOST_KNOTS][Paths.BLOCK];

        private final double[] coefficient = new double[Paths.BLOCK];
        private final Regressors regressors;

        Reader(Regressors regressors) {
            this.regressors = regressors;
            Arrays.fill(ramps[0], 1);
        }

        /** The value of waiting, over the bank account. The other methods go by this call's levels. */
        void value(LocalFit fit, double[] out) {
            for (int knot = 1; knot < fit.knots.length; knot++) {
                ramp(regressors.level, fit.knots[knot - 1], 1 / (fit.knots[knot] - fit.knots[knot - 1]), ramps[knot]);
            }
            sum(fit, 0, Regressors.CHANGES, out);
        }

        /** What the hedge has gained, over the bank account. */
        void hedge(LocalFit fit, double[] out) {
            sum(fit, Regressors.CHANGES, Regressors.COUNT, out);
        }

        /** The noise that the hedge leaves in one path's value, likewise. */
        void deviation(LocalFit fit, double[] out) {
            interpolate(fit, Regressors.COUNT);
            Kernels.BEST.productPlus(1, coefficient, regressors.discount, 0, ZEROS, out);
        }

        private void sum(LocalFit fit, int from, int to, double[] out) {
            Arrays.fill(out, 0);
            for (int term = from; term < to; term++) {
                interpolate(fit, term);
                Kernels.BEST.addProduct(1, coefficient, regressors.rows[term], out);
            }
            Kernels.BEST.productPlus(1, out, regressors.discount, 0, ZEROS, out);
        }

        private void interpolate(LocalFit fit, int term) {
            Kernels.BEST.combine(fit.steps[term], ramps, 0, fit.knots.length, ZEROS, coefficient);
        }

        /** Half the difference of two absolute values, which needs no branch. */
        private static void ramp(double[] levels, double start, double slope, double[] out) {
            for (int i = 0; i < out.length; i++) {
                double x = (levels[i] - start) * slope;
                out[i] = (Math.abs(x) - Math.abs(x - 1) + 1) * 0.5;
            }
        }
    }
}
