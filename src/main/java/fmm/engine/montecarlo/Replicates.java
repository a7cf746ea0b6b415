package fmm.engine.montecarlo;

import fmm.engine.Execution;
import fmm.numerics.Moments;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** Independent runs of equal size over one book, which can be lengthened. Under Sobol each has its own scrambling. */
final class Replicates {
    /** Replicate r owns the blocks from r times this number on. */
    static final long BLOCKS_EACH = 1L << 32;

    private final BlockRunner runner;
    private final Execution execution;
    private final Tally[][] tallies;
    private long pathsEach;

    Replicates(Book book, int steps, Sampling sampling, long key, int count, Execution execution) {
        this.execution = execution;
        List<List<PathStep>> plan = book.plan(steps, sampling);
        runner = new BlockRunner(
                book.rows(),
                () -> {
                    Normals normals = sampling == Sampling.SOBOL
                            ? new SobolNormals(key, plan.get(0))
                            : new PseudoRandomNormals(key, book.lastRate());
                    BlockValuation valuation = new BlockValuation(book, plan);
                    return block -> {
                        valuation.run(normals, block);
                        return valuation::row;
                    };
                },
                execution.workers());
        tallies = new Tally[count][];
        Arrays.setAll(tallies, replicate -> Tally.none(book.rows()));
    }

    /** Adds paths until there are at least so many in all. Only whole blocks can be added to later. */
    void extendTo(long paths) {
        long target = (paths + tallies.length - 1) / tallies.length;
        double added = (double) (target - pathsEach) * tallies.length;
        AtomicLong done = new AtomicLong();
        execution.workers().forEach(tallies.length, replicate -> {
            long offset = replicate * BLOCKS_EACH * Paths.BLOCK;
            Tally.addTo(
                    tallies[replicate],
                    runner.run(
                            offset + pathsEach,
                            offset + target,
                            count -> execution
                                    .progress()
                                    .report("Monte Carlo", (double) done.addAndGet(count) / added)));
        });
        pathsEach = target;
    }

    long paths() {
        return pathsEach * tallies.length;
    }

    /** Of the single paths if there is one replicate; otherwise of the replicates' means, as only those are independent. */
    Moments moments(int row) {
        if (tallies.length == 1) {
            return tallies[0][row].moments();
        }
        return Moments.of(
                Arrays.stream(tallies)
                        .mapToDouble(replicate -> replicate[row].moments().mean())
                        .toArray(),
                tallies.length);
    }

    long paying(int row) {
        return Arrays.stream(tallies)
                .mapToLong(replicate -> replicate[row].paying())
                .sum();
    }

    /** Of the single paths of all replicates together. */
    Moments ofPaths(int row) {
        return Arrays.stream(tallies).map(replicate -> replicate[row].moments()).reduce(Moments.NONE, Moments::plus);
    }
}
