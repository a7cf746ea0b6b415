package fmm.engine.montecarlo.path;

import fmm.model.Model;
import fmm.numerics.Hashing;
import fmm.numerics.Rows;
import fmm.numerics.kernel.Kernels;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A block of paths under the risk-neutral measure, stepped side by side. Each thread needs its own. */
public final class Paths {
    /** Small enough to stay in cache; part of the definition of the random streams. */
    public static final int BLOCK = 256;

    private static final Kernels KERNELS = Kernels.BEST;
    private static final double[] ZEROS = new double[BLOCK];

    private final boolean corrects;
    private final Motion[] motions;
    private final double[] todaysStates;
    private final double[][] bondVolatilities;
    private final double[][] shocks;
    private final Swaps swaps;
    private final List<PathStep> plan;
    private final double[] bankAccount = new double[BLOCK];
    private final double[] move = new double[BLOCK];
    private final double[] weights;
    private boolean shocked;
    /** By rate and path, the sum of its shocks; none unless they are tracked. */
    private double[][] drivers = {};

    /** @param plan the steps that they will take */
    public Paths(Model model, int lastRate, Scheme scheme, List<PathStep> plan) {
        this.plan = plan;
        corrects = scheme == Scheme.PREDICTOR_CORRECTOR;
        motions = IntStream.rangeClosed(1, lastRate)
                .mapToObj(k -> Motion.of(model, k))
                .toArray(Motion[]::new);
        todaysStates = IntStream.range(0, lastRate)
                .mapToDouble(k -> motions[k].stateOf(model.market().forward(k + 1)))
                .toArray();
        bondVolatilities =
                Arrays.stream(motions).map(motion -> motion.bondVolatility).toArray(double[][]::new);
        shocks = new double[lastRate][BLOCK];
        weights = new double[lastRate];
        swaps = new Swaps(this, model.market(), lastRate);
    }

    /** @param key seeds the draws that decide absorption between two steps */
    public void startToday(long key) {
        for (int k = 0; k < motions.length; k++) {
            Arrays.fill(motions[k].state, todaysStates[k]);
            motions[k].start(Hashing.at(key, k));
        }
        Arrays.fill(bankAccount, 1);
        restart(0);
    }

    /**
     * Sets the paths to where some of another block's are on a tenor date.
     *
     * @param origins by path; if there are too few, the last is repeated
     */
    public void startFrom(Paths other, int[] origins, int date, long key) {
        for (int k = date; k < motions.length; k++) {
            gather(other.motions[k].state, origins, motions[k].state);
            motions[k].start(Hashing.at(key, k));
        }
        gather(other.bankAccount, origins, bankAccount);
        restart(date);
    }

    private static void gather(double[] from, int[] origins, double[] to) {
        for (int i = 0; i < origins.length; i++) {
            to[i] = from[origins[i]];
        }
        Arrays.fill(to, origins.length, to.length, to[origins.length - 1]);
    }

    /** Clearing the drivers keeps a block's rounding apart from the blocks that its thread ran before. */
    private void restart(int date) {
        for (int k = date; k < drivers.length; k++) {
            Arrays.fill(drivers[k], 0);
        }
        swaps.reach(date);
    }

    /** Valid on a tenor date that the paths have started on today or advanced to. */
    public Swaps swaps() {
        return swaps;
    }

    /** Before the first step, or before they are started again. */
    public void trackDrivers() {
        drivers = drivers.length > 0 ? drivers : new double[motions.length][BLOCK];
    }

    /** By path, a weighted sum of all the noise so far of the rates after a date. It is exactly normal, with a mean of zero. */
    public void drivers(int date, double[] exposures, double[] out) {
        KERNELS.combine(exposures, drivers, date, exposures.length, ZEROS, out);
    }

    /** Of the change in that sum from an earlier date up to its own. */
    public double variance(int from, int date, double[] exposures) {
        double variance = 0;
        for (PathStep step : plan) {
            if (step.period > from && step.period <= date) {
                double[] byRate = new double[step.covariance.length];
                System.arraycopy(exposures, 0, byRate, date + 1 - step.period, exposures.length);
                variance += Rows.dot(byRate, Rows.times(step.covariance, byRate));
            }
        }
        return variance;
    }

    /** By path; not to be changed. */
    double[] rate(int rate) {
        return motions[rate - 1].rates();
    }

    /** By path, on the last tenor date reached; not to be changed. */
    public double[] bankAccount() {
        return bankAccount;
    }

    double accrual(int rate) {
        return motions[rate - 1].accrual;
    }

    /**
     * Gathers noise for a step.
     *
     * @param part the step itself, or a part of it that the normals were drawn for
     */
    public void addShocks(PathStep step, PathStep part, double[][] normals) {
        for (int k = 0; k < step.scale.length; k++) {
            double[] loadings = part.loadings[k];
            for (int f = 0; f < loadings.length; f++) {
                weights[f] = step.scale[k] * loadings[f];
            }
            double[] shock = shocks[step.period - 1 + k];
            KERNELS.combine(weights, normals, 0, loadings.length, shocked ? shock : ZEROS, shock);
        }
        shocked = true;
    }

    public void advance(PathStep step) {
        int first = step.period - 1;
        // Last rate first: a rate's drift reads only the rates up to its own, which are still untouched.
        if (corrects) {
            for (int k = motions.length - 1; k >= first; k--) {
                motions[k].predict(move(step, k), step.covariance[k - first][k - first]);
            }
        }
        for (int k = motions.length - 1; k >= first; k--) {
            motions[k].advance(move(step, k), step.covariance[k - first][k - first]);
        }
        for (int k = first; k < drivers.length; k++) {
            Rows.add(1, shocks[k], drivers[k]);
        }
        shocked = false;
        if (step.endsPeriod) {
            KERNELS.addProduct(accrual(step.period), rate(step.period), bankAccount, bankAccount);
            swaps.reach(step.period);
        }
    }

    /** The noise and the drift of one rate's driver. */
    private double[] move(PathStep step, int k) {
        int first = step.period - 1;
        KERNELS.combine(step.drift[k - first], bondVolatilities, first, k - first + 1, shocks[k], move);
        return move;
    }
}
