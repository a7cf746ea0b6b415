package fmm.engine.montecarlo;

import fmm.market.Market;
import fmm.model.Model;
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
    private final double[][] moves;
    private final double[] bankAccount = new double[BLOCK];
    private final double[] move = new double[BLOCK];
    private final double[] predictedState = new double[BLOCK];
    private final double[] predictedRate = new double[BLOCK];
    private final double[] predictedVolatility = new double[BLOCK];

    Paths(Model model, int lastRate, Scheme scheme) {
        market = model.market();
        corrects = scheme == Scheme.PREDICTOR_CORRECTOR;
        motions = IntStream.rangeClosed(1, lastRate)
                .mapToObj(k -> Motion.of(model, k))
                .toArray(Motion[]::new);
        states = new double[lastRate][BLOCK];
        rates = new double[lastRate][BLOCK];
        bondVolatilities = new double[lastRate][BLOCK];
        moves = new double[lastRate][BLOCK];
    }

    void startToday() {
        for (int k = 0; k < motions.length; k++) {
            Arrays.fill(rates[k], market.forward(k + 1));
            Arrays.fill(states[k], motions[k].stateOf(market.forward(k + 1)));
        }
        Arrays.fill(bankAccount, 1);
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

    void advance(PathStep step, double[][] shocks) {
        int first = step.period - 1;
        for (int k = first; k < motions.length; k++) {
            motions[k].bondVolatility(accrual(k + 1), states[k], rates[k], bondVolatilities[k]);
            Arrays.fill(moves[k], 0);
            Rows.add(step.scale[k - first], shocks[k], moves[k]);
        }
        if (corrects) {
            // Last rate first: a rate's drift reads only the rates up to its own, which are still untouched.
            for (int k = motions.length - 1; k >= first; k--) {
                advance(step, k, predictedState, predictedRate);
                motions[k].bondVolatility(accrual(k + 1), predictedState, predictedRate, predictedVolatility);
                average(predictedVolatility, bondVolatilities[k]);
            }
        }
        for (int k = first; k < motions.length; k++) {
            advance(step, k, states[k], rates[k]);
        }
        if (step.endsPeriod) {
            Rows.addProduct(accrual(step.period), rates[first], bankAccount, bankAccount);
        }
    }

    private void advance(PathStep step, int k, double[] nextState, double[] nextRate) {
        int first = step.period - 1;
        double[] covariance = step.covariance[k - first];
        System.arraycopy(moves[k], 0, move, 0, BLOCK);
        for (int l = first; l <= k; l++) {
            Rows.add(covariance[l - first], bondVolatilities[l], move);
        }
        motions[k].advance(states[k], move, covariance[k - first], nextState, nextRate);
    }

    private static void average(double[] other, double[] row) {
        for (int i = 0; i < row.length; i++) {
            row[i] = (row[i] + other[i]) / 2;
        }
    }
}
