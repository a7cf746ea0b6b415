package fmm.engine.montecarlo;

import fmm.model.Model;
import fmm.numerics.Hashing;
import fmm.numerics.Lazy;
import fmm.numerics.kernel.Kernels;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A block of paths under the risk-neutral measure, stepped side by side. Each thread needs its own. */
final class Paths {
    /** Small enough to stay in cache; part of the definition of the random streams. */
    static final int BLOCK = 256;

    private static final Kernels KERNELS = Kernels.BEST;
    private static final double[] ZEROS = new double[BLOCK];

    private final boolean corrects;
    private final Motion[] motions;
    private final double[] todaysStates;
    private final double[][] bondVolatilities;
    private final double[][] shocks;
    private final Swaps swaps;
    private Supplier<Decisions> decisions = Lazy.of(() -> new Decisions(this));
    private final double[] bankAccount = new double[BLOCK];
    private final double[] move = new double[BLOCK];
    private final double[] weights;
    private boolean shocked;

    Paths(Model model, int lastRate, Scheme scheme) {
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
    void startToday(long key) {
        for (int k = 0; k < motions.length; k++) {
            motions[k].start(todaysStates[k], Hashing.at(key, k));
        }
        Arrays.fill(bankAccount, 1);
        swaps.reach(0);
    }

    /** Sets every path to where one path of another block is. */
    void startFrom(Paths other, int path, long key) {
        for (int k = 0; k < motions.length; k++) {
            motions[k].start(other.motions[k].state[path], Hashing.at(key, k));
        }
        Arrays.fill(bankAccount, other.bankAccount[path]);
    }

    /** Valid on a tenor date that the paths have started on today or advanced to. */
    Swaps swaps() {
        return swaps;
    }

    /** Likewise. */
    Decisions decisions() {
        return decisions.get();
    }

    /** From now on it takes the decisions of other paths, which must reach each date first. */
    void exerciseAs(Paths leader) {
        decisions = leader::decisions;
    }

    /** By path; not to be changed. */
    double[] rate(int rate) {
        return motions[rate - 1].rates();
    }

    /** By path, on the last tenor date reached; not to be changed. */
    double[] bankAccount() {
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
    void addShocks(PathStep step, PathStep part, double[][] normals) {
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

    void advance(PathStep step) {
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
