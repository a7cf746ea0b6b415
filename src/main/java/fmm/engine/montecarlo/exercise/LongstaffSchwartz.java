package fmm.engine.montecarlo.exercise;

import fmm.engine.montecarlo.path.Normals;
import fmm.engine.montecarlo.path.Paths;
import fmm.engine.montecarlo.path.RandomStream;
import fmm.numerics.LeastSquares;
import fmm.numerics.Rows;
import fmm.numerics.Workers;
import fmm.product.Bermudan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Fits an exercise rule backwards in time, on paths of its own that are then thrown away. Each fit also gives a hedge, whose
 * gains are taken off the values that the earlier dates are fitted to. Those then have far less noise than the payoff.
 */
public final class LongstaffSchwartz {
    private static final int BLOCKS_PER_TASK = 8;
    /** The knots need only be near their quantiles. */
    private static final int SHARE_SORTED = 4;

    /** The blocks take them in turn. */
    private final List<Route> routes;

    private final Bermudan terms;
    private final int paths;
    private final Workers workers;
    private final List<Wait> waits;
    /** By wait and block. */
    private final TrainingBlock[][] observed;
    /** By block and path, over the bank account: the hedged value at the end of the wait that is being fitted. */
    private final double[][] values;

    private LongstaffSchwartz(List<Route> routes, int paths, Workers workers) {
        this.routes = routes;
        terms = routes.get(0).terms();
        this.paths = paths;
        this.workers = workers;
        waits = Wait.of(routes.get(0).model(), terms);
        values = new double[(paths + Paths.BLOCK - 1) / Paths.BLOCK][Paths.BLOCK];
        observed = new TrainingBlock[waits.size()][values.length];
    }

    /** @param routes one for each leg of a stencil, so that the fit covers the states that its bumps lead to */
    public static ExerciseRule fit(List<Route> routes, int paths, long seed, Workers workers) {
        return new LongstaffSchwartz(routes, paths, workers).fit(seed);
    }

    private ExerciseRule fit(long seed) {
        int tasks = (values.length + BLOCKS_PER_TASK - 1) / BLOCKS_PER_TASK;
        workers.forEach(tasks, task -> simulate(task, seed));
        List<LocalFit> fits = new ArrayList<>();
        for (int index = waits.size() - 1; index >= 0; index--) {
            TrainingBlock[] blocks = observed[index];
            double[] knots = knots(blocks);
            List<LeastSquares[]> sums = workers.map(tasks, task -> gather(task, blocks, knots));
            LocalFit fit = new LocalFit(
                    knots,
                    IntStream.range(0, knots.length)
                            .mapToObj(knot -> solve(sums, knot))
                            .toList());
            fits.add(0, fit);
            if (index > 0) {
                workers.forEach(tasks, task -> stepBack(task, blocks, fit));
            }
        }
        return new ExerciseRule(terms, waits, fits);
    }

    private int[] blocksOf(int task) {
        return IntStream.range(task * BLOCKS_PER_TASK, Math.min(values.length, (task + 1) * BLOCKS_PER_TASK))
                .toArray();
    }

    private void simulate(int task, long seed) {
        for (int leg = 0; leg < routes.size(); leg++) {
            int turn = leg;
            simulate(
                    routes.get(leg),
                    Arrays.stream(blocksOf(task))
                            .filter(block -> block % routes.size() == turn)
                            .toArray(),
                    seed);
        }
    }

    private void simulate(Route route, int[] blocks, long seed) {
        Paths training = route.newPaths();
        WaitObserver observer = new WaitObserver(training, terms, waits);
        Normals normals = route.normals(RandomStream.TRAINING.key(seed));
        for (int block : blocks) {
            training.startToday(normals.startBlock(block));
            for (int index = 0; index < waits.size(); index++) {
                observer.start(index);
                route.travelTo(index, training, normals);
                observer.end(index);
                observed[index][block] = new TrainingBlock(observer.regressors);
            }
            double[] swap = route.swapValue(training);
            Arrays.setAll(values[block], i -> Math.max(swap[i], 0));
        }
    }

    private double[] knots(TrainingBlock[] blocks) {
        Regressors regressors = new Regressors();
        int sorted = (blocks.length + SHARE_SORTED - 1) / SHARE_SORTED;
        double[] levels = new double[sorted * Paths.BLOCK];
        for (int block = 0; block < sorted; block++) {
            blocks[block].restore(regressors);
            System.arraycopy(regressors.level, 0, levels, block * Paths.BLOCK, Paths.BLOCK);
        }
        return LocalFit.knots(levels, paths);
    }

    /** By knot. A path counts as much as its cash is worth today. */
    private LeastSquares[] gather(int task, TrainingBlock[] blocks, double[] knots) {
        LeastSquares[] sums = new LeastSquares[knots.length];
        Arrays.setAll(sums, knot -> new LeastSquares(Regressors.COUNT));
        Regressors regressors = new Regressors();
        double[] point = new double[Regressors.COUNT + 1];
        for (int block : blocksOf(task)) {
            blocks[block].restore(regressors);
            for (int i = 0; i < Math.min(Paths.BLOCK, paths - block * Paths.BLOCK); i++) {
                for (int term = 0; term < Regressors.COUNT; term++) {
                    point[term] = regressors.rows[term][i];
                }
                point[Regressors.COUNT] = values[block][i] / regressors.discount[i];
                LocalFit.add(knots, regressors.level[i], regressors.discount[i], point, sums);
            }
        }
        return sums;
    }

    private static LeastSquares.Fit solve(List<LeastSquares[]> byTask, int knot) {
        LeastSquares all = new LeastSquares(Regressors.COUNT);
        byTask.forEach(sums -> all.add(sums[knot]));
        return all.solve();
    }

    /** To the start of a wait, where the holder chooses. */
    private void stepBack(int task, TrainingBlock[] blocks, LocalFit fit) {
        Regressors regressors = new Regressors();
        LocalFit.Reader reader = new LocalFit.Reader(regressors);
        double[] waiting = new double[Paths.BLOCK];
        double[] hedge = new double[Paths.BLOCK];
        double[] swap = new double[Paths.BLOCK];
        for (int block : blocksOf(task)) {
            blocks[block].restore(regressors);
            reader.value(fit, waiting);
            reader.hedge(fit, hedge);
            Arrays.fill(swap, 0);
            for (int term = Regressors.PARTS; term <= Regressors.FORGONE; term++) {
                Rows.addProduct(1, regressors.discount, regressors.rows[term], swap);
            }
            double[] value = values[block];
            for (int i = 0; i < value.length; i++) {
                value[i] = ExerciseRule.exercises(swap[i], waiting[i]) ? swap[i] : value[i] - hedge[i];
            }
        }
    }
}
