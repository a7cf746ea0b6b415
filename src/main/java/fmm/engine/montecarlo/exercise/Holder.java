package fmm.engine.montecarlo.exercise;

import fmm.engine.montecarlo.path.Paths;
import fmm.numerics.kernel.Kernels;
import fmm.product.Bermudan;
import java.util.Arrays;

/** Follows an exercise rule and its hedge on one block of paths. Arrays are by path, and money is over the bank account. */
public final class Holder {
    /** The swap that was entered, if any. */
    public final double[] proceeds = new double[Paths.BLOCK];
    /** What the hedge gained until then. Its mean is zero, however poor the fit. */
    public final double[] hedgeGains = new double[Paths.BLOCK];

    /** This and the next three are as on the last exercise date reached. */
    final double[] swap = new double[Paths.BLOCK];

    final double[] valueOfWaiting = new double[Paths.BLOCK];
    /** Whether the rule says to exercise, even if that was done before. */
    final boolean[] exercises = new boolean[Paths.BLOCK];
    /** One where the swap is entered on this very date. */
    public final double[] entered = new double[Paths.BLOCK];

    private final Paths paths;
    private final ExerciseRule rule;
    private final boolean hedges;
    private final WaitObserver observer;
    private final LocalFit.Reader reader;
    private final double[] holding = new double[Paths.BLOCK];
    private final double[] scratch = new double[Paths.BLOCK];
    private boolean[] followed = exercises;

    public Holder(Paths paths, ExerciseRule rule, boolean hedges) {
        this.paths = paths;
        this.rule = rule;
        this.hedges = hedges;
        observer = new WaitObserver(paths, rule.terms(), rule.waits());
        reader = new LocalFit.Reader(observer.regressors);
    }

    /** From now on it takes the decisions of another, who must reach each date first. */
    public void follow(Holder leader) {
        followed = leader.exercises;
    }

    /** With the right unused, at the start of the wait for the exercise date with this index. */
    public void start(int index) {
        Arrays.fill(proceeds, 0);
        Arrays.fill(hedgeGains, 0);
        Arrays.fill(holding, 1);
        startWait(index);
    }

    private void startWait(int index) {
        if (index < rule.waits().size()) {
            observer.start(index);
            reader.value(rule.fits().get(index), valueOfWaiting);
        } else {
            Arrays.fill(valueOfWaiting, 0);
        }
    }

    /** For each exercise date in turn. Returns whether any path still holds the right. */
    public boolean reach(int index) {
        if (hedges) {
            observer.end(index);
            reader.hedge(rule.fits().get(index), scratch);
            Kernels.BEST.addProduct(1, holding, scratch, hedgeGains);
        }
        startWait(index + 1);
        Bermudan terms = rule.terms();
        System.arraycopy(paths.swaps().value(terms.end(), terms.side(), terms.strike()), 0, swap, 0, Paths.BLOCK);
        boolean anyHolds = false;
        for (int i = 0; i < Paths.BLOCK; i++) {
            exercises[i] = ExerciseRule.exercises(swap[i], valueOfWaiting[i]);
            entered[i] = followed[i] ? holding[i] : 0;
            holding[i] -= entered[i];
            anyHolds |= holding[i] > 0;
        }
        Kernels.BEST.addProduct(1, entered, swap, proceeds);
        return anyHolds;
    }

    /** Roughly the noise of one hedged path from the exercise date just reached; valid until the next call. */
    double[] deviation(int index) {
        reader.deviation(rule.fits().get(index + 1), scratch);
        return scratch;
    }
}
