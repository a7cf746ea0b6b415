package fmm.engine.montecarlo;

import fmm.engine.Execution;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * Runs blocks of paths on all threads in constant memory. Tallies are merged in block order, so the
 * result does not depend on the number of threads.
 */
final class BlockRunner {
    private static final int BLOCKS_PER_TASK = 16;
    private static final int TASKS_PER_WAVE = 128;

    /** One thread's means of valuing blocks. */
    interface Valuer {
        /** Returns the values by product and path, valid until the next call. */
        IntFunction<double[]> value(long block);
    }

    private BlockRunner() {}

    /** Tallies the paths from {@code from}, which starts a block, up to {@code to}. */
    static Tally[] run(long from, long to, int products, Supplier<Valuer> valuers, Execution execution) {
        long pathsPerTask = (long) BLOCKS_PER_TASK * Paths.BLOCK;
        Tally[] total = empty(products);
        for (long wave = from; wave < to; wave += pathsPerTask * TASKS_PER_WAVE) {
            long start = wave;
            int tasks = (int) Math.min(TASKS_PER_WAVE, (to - start + pathsPerTask - 1) / pathsPerTask);
            List<Tally[]> parts = execution.workers().map(tasks, task -> {
                long first = start + task * pathsPerTask;
                execution.progress().report("Monte Carlo", (double) (first - from) / (double) (to - from));
                return runTask(first, Math.min(to, first + pathsPerTask), products, valuers.get());
            });
            parts.forEach(part -> addTo(total, part));
        }
        return total;
    }

    private static Tally[] runTask(long from, long to, int products, Valuer valuer) {
        Tally[] tallies = empty(products);
        for (long first = from; first < to; first += Paths.BLOCK) {
            IntFunction<double[]> values = valuer.value(first / Paths.BLOCK);
            int count = (int) Math.min(Paths.BLOCK, to - first);
            Arrays.setAll(tallies, p -> tallies[p].plus(Tally.of(values.apply(p), count)));
        }
        return tallies;
    }

    static Tally[] empty(int products) {
        Tally[] tallies = new Tally[products];
        Arrays.fill(tallies, Tally.NONE);
        return tallies;
    }

    static void addTo(Tally[] total, Tally[] part) {
        Arrays.setAll(total, p -> total[p].plus(part[p]));
    }
}
