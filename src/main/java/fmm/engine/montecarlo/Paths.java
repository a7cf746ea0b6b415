package fmm.engine.montecarlo;

import fmm.market.Market;
import fmm.model.Model;
import fmm.numerics.Hashing;
import fmm.numerics.Rows;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A block of paths under the risk-neutral measure, stepped side by side. Each thread needs its own. */
final class Paths {
    /** Small enough to stay in cache; part of the definition of the random streams. */
    static final int BLOCK = 256;

    private final Market market;
    private final boolean corrects;
    private final Motion[] motions;
    private final double[][] states;
    private final double[][] rates;
    private final double[][] bondVolatilities;
    private final double[][] shocks;
    private final Swaps swaps;
    private final double[] bankAccount = new double[BLOCK];
    private final double[] move = new double[BLOCK];
    private final double[] predictedState = new double[BLOCK];
    private final double[] predictedRate = new double[BLOCK];
    private final double[] predictedVolatility = new double[BLOCK];
    private long key;

    Paths(Model model, int lastRate, Scheme scheme) {
        market = model.market();
        corrects = scheme == Scheme.PREDICTOR_CORRECTOR;
        motions = IntStream.rangeClosed(1, lastRate)
                .mapToObj(k -> Motion.of(model, k))
                .toArray(Motion[]::new);
        states = new double[lastRate][BLOCK];
        rates = new double[lastRate][BLOCK];
        bondVolatilities = new double[lastRate][BLOCK];
        shocks = new double[lastRate][BLOCK];
        swaps = new Swaps(this, lastRate);
    }

    /** @param blockKey seeds the draws that decide absorption between two steps */
    void startToday(long blockKey) {
        for (int k = 0; k < motions.length; k++) {
            Arrays.fill(rates[k], market.forward(k + 1));
            Arrays.fill(states[k], motions[k].stateOf(market.forward(k + 1)));
        }
        Arrays.fill(bankAccount, 1);
        key = blockKey;
        swaps.reach(0);
    }

    /** Sets every path to where one path of another block is. */
    void startFrom(Paths other, int path, long blockKey) {
        for (int k = 0; k < motions.length; k++) {
            Arrays.fill(rates[k], other.rates[k][path]);
            Arrays.fill(states[k], other.states[k][path]);
        }
        Arrays.fill(bankAccount, other.bankAccount[path]);
        key = blockKey;
    }

    /** Valid on a tenor date that the paths have started on or advanced to. */
    Swaps swaps() {
        return swaps;
    }

    /** By path; not to be changed. */
    double[] rate(int rate) {
        return rates[rate - 1];
    }

    /** By path, on the last tenor date reached; not to be changed. */
    double[] bankAccount() {
        return bankAccount;
    }

    double accrual(int rate) {
        return market.tenor().accrual(rate);
    }

    /** Gathers noise for the next {@link #advance}. */
    void addShocks(PathStep step, double[][] normals) {
        for (int k = 0; k < step.scale.length; k++) {
            for (int f = 0; f < step.factors.length; f++) {
                Rows.add(step.factors[f][k], normals[f], shocks[step.period - 1 + k]);
            }
        }
    }

    void advance(PathStep step) {
        int first = step.period - 1;
        for (int k = first; k < motions.length; k++) {
            motions[k].bondVolatility(accrual(k + 1), states[k], rates[k], bondVolatilities[k]);
        }
        if (corrects) {
            // Last rate first: a rate's drift reads only the rates up to its own, which are still untouched.
            for (int k = motions.length - 1; k >= first; k--) {
                motions[k].advance(states[k], move(step, k), variance(step, k), predictedState, predictedRate);
                motions[k].bondVolatility(accrual(k + 1), predictedState, predictedRate, predictedVolatility);
                average(predictedVolatility, bondVolatilities[k]);
            }
        }
        for (int k = first; k < motions.length; k++) {
            key = Hashing.at(key, 0);
            motions[k].settle(states[k], move(step, k), variance(step, k), key, rates[k]);
            Arrays.fill(shocks[k], 0);
        }
        if (step.endsPeriod) {
            Rows.addProduct(accrual(step.period), rates[first], bankAccount, bankAccount);
            swaps.reach(step.period);
        }
    }

    private static double variance(PathStep step, int k) {
        return step.covariance[k + 1 - step.period][k + 1 - step.period];
    }

    /** The noise and the drift of one rate's driver. */
    private double[] move(PathStep step, int k) {
        int first = step.period - 1;
        double[] covariance = step.covariance[k - first];
        Arrays.fill(move, 0);
        Rows.add(step.scale[k - first], shocks[k], move);
        for (int l = first; l <= k; l++) {
            Rows.add(covariance[l - first], bondVolatilities[l], move);
        }
        return move;
    }

    private static void average(double[] other, double[] row) {
        for (int i = 0; i < row.length; i++) {
            row[i] = (row[i] + other[i]) / 2;
        }
    }
}
