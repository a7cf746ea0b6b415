package fmm.engine.montecarlo;

import fmm.numerics.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import java.util.function.Supplier;

/**
 * Runs blocks of paths on all threads in constant memory. Tallies are merged in block order, so the
 * result does not depend on the number of threads.
 */
final class BlockRunner {
    private static final int BLOCKS_PER_TASK = 8;
    private static final int TASKS_PER_WAVE = 256;

    /** One thread's means of valuing blocks. */
    interface Valuer {
        /** Returns the values by row and path, valid until the next call. */
        IntFunction<double[]> value(long block);
    }

    private final int rows;
    private final Supplier<Valuer> valuers;
    private final Workers workers;
    private final Queue<Valuer> idle = new ConcurrentLinkedQueue<>();

    BlockRunner(int rows, Supplier<Valuer> valuers, Workers workers) {
        this.rows = rows;
        this.valuers = valuers;
        this.workers = workers;
    }

    /**
     * Tallies, by row, the paths from {@code from}, which starts a block, up to {@code to}.
     *
     * @param done hears the number of paths in each finished task
     */
    Tally[] run(long from, long to, LongConsumer done) {
        long pathsPerTask = (long) BLOCKS_PER_TASK * Paths.BLOCK;
        Tally[] total = Tally.none(rows);
        for (long wave = from; wave < to; wave += pathsPerTask * TASKS_PER_WAVE) {
            long start = wave;
            int tasks = (int) Math.min(TASKS_PER_WAVE, (to - start + pathsPerTask - 1) / pathsPerTask);
            List<Tally[]> parts = workers.map(tasks, task -> {
                long first = start + task * pathsPerTask;
                long last = Math.min(to, first + pathsPerTask);
                Tally[] part = runTask(first, last);
                done.accept(last - first);
                return part;
            });
            parts.forEach(part -> Tally.addTo(total, part));
        }
        return total;
    }

    private Tally[] runTask(long from, long to) {
        Valuer valuer = Objects.requireNonNullElseGet(idle.poll(), valuers);
        Tally[] tallies = Tally.none(rows);
        for (long first = from; first < to; first += Paths.BLOCK) {
            IntFunction<double[]> values = valuer.value(first / Paths.BLOCK);
            int count = (int) Math.min(Paths.BLOCK, to - first);
            Arrays.setAll(tallies, row -> tallies[row].plus(Tally.of(values.apply(row), count)));
        }
        idle.add(valuer);
        return tallies;
    }
}
