package fmm.engine.montecarlo.exercise;

import fmm.engine.montecarlo.path.Paths;
import fmm.numerics.Rows;
import fmm.numerics.kernel.Kernels;
import fmm.product.Bermudan;
import java.util.Arrays;
import java.util.List;

/** Reads the {@link Regressors} of one wait after another off a block of paths. */
final class WaitObserver {
    /** Under the risk-neutral drift a bank account can overflow, on a path that is then worth nothing. */
    private static final double LARGEST_BANK_ACCOUNT = 1e30;

    final Regressors regressors = new Regressors();

    private final Paths paths;
    private final Bermudan terms;
    private final List<Wait> waits;
    private final double[][] exposures;
    /** By wait, one over the variance of the drivers' move; zero if they stand still. */
    private final double[] precisions;

    private final double[] bankAccount = new double[Paths.BLOCK];
    private final double[] driversAtStart = new double[Paths.BLOCK];
    private final double[] before = new double[Paths.BLOCK];

    WaitObserver(Paths paths, Bermudan terms, List<Wait> waits) {
        this.paths = paths;
        this.terms = terms;
        this.waits = waits;
        exposures = new double[waits.size()][];
        precisions = new double[waits.size()];
        for (int index = 0; index < precisions.length; index++) {
            Wait wait = waits.get(index);
            exposures[index] =
                    wait.exposures().stream().mapToDouble(Double::doubleValue).toArray();
            double variance = paths.variance(wait.from(), wait.until(), exposures[index]);
            precisions[index] = variance > 0 ? 1 / variance : 0;
        }
        paths.trackDrivers();
    }

    /** On the wait's first date. */
    void start(int index) {
        Wait wait = waits.get(index);
        double[] actual = paths.bankAccount();
        for (int i = 0; i < Paths.BLOCK; i++) {
            bankAccount[i] = Math.min(actual[i], LARGEST_BANK_ACCOUNT);
            regressors.discount[i] = 1 / bankAccount[i];
        }
        Arrays.fill(before, 0);
        nextPart(wait.until(), regressors.rows[Regressors.FORGONE]);
        for (int part = 0; part < Wait.PARTS; part++) {
            nextPart(wait.cuts().get(part + 1), regressors.rows[Regressors.PARTS + part]);
        }
        regressors.completeStart();
        paths.drivers(wait.until(), exposures[index], driversAtStart);
    }

    /** On its last. */
    void end(int index) {
        Wait wait = waits.get(index);
        Arrays.fill(before, 0);
        for (int part = 0; part < Wait.PARTS; part++) {
            double[] change = regressors.rows[Regressors.CHANGES + part];
            nextPart(wait.cuts().get(part + 1), change);
            Rows.add(-1, regressors.rows[Regressors.PARTS + part], change);
        }
        double[] move = regressors.rows[Regressors.SQUARED_MOVE];
        paths.drivers(wait.until(), exposures[index], move);
        Rows.add(-1, driversAtStart, move);
        double precision = precisions[index];
        Kernels.BEST.productPlus(
                precision, move, move, -Math.signum(precision), regressors.rows[Regressors.CONSTANT], move);
        regressors.completeEnd();
    }

    /** The part of the swap from the last cut to this one. */
    private void nextPart(int cut, double[] out) {
        double[] swap = paths.swaps().value(cut, terms.side(), terms.strike());
        for (int i = 0; i < Paths.BLOCK; i++) {
            out[i] = (swap[i] - before[i]) * bankAccount[i];
            before[i] = swap[i];
        }
    }
}
