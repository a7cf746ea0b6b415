package fmm.engine.montecarlo;

import fmm.numerics.Workers;
import fmm.product.Bermudan;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/**
 * What a holder who could see the future would gain over an exercise rule, path by path, after paying the martingale of
 * the rule's own value. Noise in the inner paths only raises it.
 */
final class Regrets {
    private static final int PATHS_PER_TASK = 16;

    private final Route route;
    private final ExerciseRule rule;
    private final int innerPaths;
    private final long seed;
    private final Workers workers;
    private final AtomicLong work = new AtomicLong();

    Regrets(Route route, ExerciseRule rule, int innerPaths, long seed, Workers workers) {
        this.route = route;
        this.rule = rule;
        this.innerPaths = innerPaths;
        this.seed = seed;
        this.workers = workers;
    }

    /** Rates times steps on the inner paths so far. */
    long work() {
        return work.get();
    }

    /** By outer path: the most that any date would gain over the rule. */
    double[] of(int block, int count) {
        Paths outer = route.newPaths();
        Normals normals = new PseudoRandomNormals(
                RandomStream.DUAL_OUTER.key(seed), route.terms().end());
        outer.startToday(normals.startBlock(block));
        double[] regrets = new double[count];
        // The sum of the gains from waiting on the dates where the rule exercised; it offsets the martingale.
        double[] forgone = new double[count];
        int dates = route.terms().exercise().size();
        for (int date = 0; date < dates - 1; date++) {
            int index = date;
            route.travelTo(index, outer, normals, new double[Paths.BLOCK]);
            boolean[] exercises = outer.decisions().exercises(rule, index);
            double[] swap = route.swapValue(outer).clone();
            // Exercising for a loss is never best, so those dates need no inner paths.
            int[] gaining =
                    IntStream.range(0, count).filter(path -> swap[path] > 0).toArray();
            workers.forEach((gaining.length + PATHS_PER_TASK - 1) / PATHS_PER_TASK, task -> {
                InnerPaths inner = new InnerPaths();
                for (int n = task * PATHS_PER_TASK; n < Math.min(gaining.length, (task + 1) * PATHS_PER_TASK); n++) {
                    int path = gaining[n];
                    double waiting = inner.gainFromWaiting(
                            outer, path, index, ((long) block * Paths.BLOCK + path) * dates + index);
                    regrets[path] = Math.max(regrets[path], forgone[path] - (exercises[path] ? 0 : waiting));
                    forgone[path] += exercises[path] ? waiting : 0;
                }
            });
        }
        Arrays.setAll(regrets, path -> Math.max(regrets[path], forgone[path]));
        return regrets;
    }

    /** One thread's nested simulation. */
    private final class InnerPaths {
        private final Paths paths = route.newPaths();
        private final Normals normals = new PseudoRandomNormals(
                RandomStream.DUAL_INNER.key(seed), route.terms().end());
        private final double[] payments = new double[Paths.BLOCK];
        private final boolean[] stopped = new boolean[Paths.BLOCK];

        /** The rule's value from the next exercise date on, less the swap's now; see {@link LongstaffSchwartz}. */
        double gainFromWaiting(Paths outer, int path, int index, long node) {
            int blocks = (innerPaths + Paths.BLOCK - 1) / Paths.BLOCK;
            double sum = 0;
            for (int block = 0; block < blocks; block++) {
                paths.startFrom(outer, path, normals.startBlock(node * blocks + block));
                sum -= missed(index, Math.min(Paths.BLOCK, innerPaths - block * Paths.BLOCK));
            }
            return sum / innerPaths;
        }

        private double missed(int after, int count) {
            Bermudan terms = route.terms();
            Arrays.fill(payments, 0);
            Arrays.fill(stopped, false);
            double sum = 0;
            int alive = count;
            for (int index = after + 1; alive > 0; index++) {
                route.travelTo(index, paths, normals, payments);
                int date = terms.exercise().get(index);
                work.addAndGet((long) (date - terms.exercise().get(index - 1))
                        * route.stepsPerPeriod()
                        * (terms.end() - date + 1)
                        * Paths.BLOCK);
                boolean[] exercises = paths.decisions().exercises(rule, index);
                double[] swap = route.swapValue(paths);
                for (int i = 0; i < count; i++) {
                    if (!stopped[i] && (exercises[i] || date == terms.lastFixing())) {
                        sum += payments[i] + (exercises[i] ? 0 : swap[i]);
                        stopped[i] = true;
                        alive--;
                    }
                }
            }
            return sum;
        }
    }
}
