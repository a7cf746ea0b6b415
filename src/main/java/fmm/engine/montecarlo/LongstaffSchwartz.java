package fmm.engine.montecarlo;

import fmm.numerics.Rows;
import fmm.numerics.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Fits an exercise rule backwards in time, on paths of its own that are then thrown away.
 *
 * <p>It regresses the gain from waiting and not the value of waiting. A swap's value is a martingale once
 * its payments are counted, so waiting costs exactly the payments missed until exercise, and the whole
 * remaining swap if exercise never comes. That target has far less noise than the option's payoff.
 */
final class LongstaffSchwartz {
    /** For each path and exercise date. */
    static final int BYTES_KEPT = (Regression.VARIABLES + 3) * Double.BYTES;

    /** What the paths showed on one exercise date, by path; money is over the bank account. */
    private static final class Observed {
        final double[][] variables;
        final double[] swap;
        final double[] bankAccount;
        final double[] paymentsSinceLast;

        Observed(int paths) {
            variables = new double[Regression.VARIABLES][paths];
            swap = new double[paths];
            bankAccount = new double[paths];
            paymentsSinceLast = new double[paths];
        }
    }

    private LongstaffSchwartz() {}

    static ExerciseRule fit(Route route, int paths, long seed, Workers workers) {
        List<Observed> dates = route.terms().exercise().stream()
                .map(date -> new Observed(paths))
                .toList();
        workers.forEach((paths + Paths.BLOCK - 1) / Paths.BLOCK, block -> simulate(route, block, seed, dates));

        double[] lastSwap = dates.get(dates.size() - 1).swap;
        double[] gain = Arrays.stream(lastSwap).map(swap -> Math.max(-swap, 0)).toArray();
        List<Regression> fits = new ArrayList<>();
        for (int index = dates.size() - 2; index >= 0; index--) {
            Observed now = dates.get(index);
            Rows.add(-1, dates.get(index + 1).paymentsSinceLast, gain);
            Regression fit = regress(now, gain);
            double[] expected = fit.predict(now.variables);
            Arrays.setAll(gain, i -> ExerciseRule.exercises(now.swap[i], expected[i]) ? 0 : gain[i]);
            fits.add(0, fit);
        }
        return new ExerciseRule(route.terms(), fits);
    }

    /** Only the sign of the fit matters, so a second pass gives most weight to the paths near the boundary. */
    private static Regression regress(Observed now, double[] gain) {
        double[] targets = new double[gain.length];
        Rows.addProduct(1, gain, now.bankAccount, targets);
        double[] weights = Arrays.stream(now.swap).map(swap -> swap > 0 ? 1 : 0).toArray();
        Regression first = new Regression(now.variables, targets, weights);
        double[] expected = first.predict(now.variables);
        double[] sizes = IntStream.range(0, gain.length)
                .filter(i -> weights[i] > 0)
                .mapToDouble(i -> Math.abs(expected[i]))
                .sorted()
                .toArray();
        double near = sizes.length == 0 ? 0 : sizes[sizes.length / 2];
        if (near == 0) {
            return first;
        }
        Arrays.setAll(weights, i -> weights[i] / (1 + expected[i] / near * (expected[i] / near)));
        return new Regression(now.variables, targets, weights);
    }

    private static void simulate(Route route, int block, long seed, List<Observed> dates) {
        Paths paths = route.newPaths();
        Normals normals = new PseudoRandomNormals(
                RandomStream.TRAINING.key(seed), route.terms().end());
        paths.startToday(normals.startBlock(block));
        int offset = block * Paths.BLOCK;
        int count = Math.min(Paths.BLOCK, dates.get(0).swap.length - offset);
        for (int index = 0; index < dates.size(); index++) {
            Observed now = dates.get(index);
            double[] payments = new double[Paths.BLOCK];
            route.travelTo(index, paths, normals, payments);
            System.arraycopy(payments, 0, now.paymentsSinceLast, offset, count);
            System.arraycopy(route.swapValue(paths), 0, now.swap, offset, count);
            System.arraycopy(paths.bankAccount(), 0, now.bankAccount, offset, count);
            if (index < dates.size() - 1) {
                double[][] variables = paths.decisions().variables(route.terms(), index);
                for (int v = 0; v < variables.length; v++) {
                    System.arraycopy(variables[v], 0, now.variables[v], offset, count);
                }
            }
        }
    }
}
