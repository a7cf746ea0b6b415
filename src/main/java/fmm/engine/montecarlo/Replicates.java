package fmm.engine.montecarlo;

import fmm.engine.Execution;
import fmm.engine.montecarlo.path.Normals;
import fmm.engine.montecarlo.path.PathStep;
import fmm.engine.montecarlo.path.Paths;
import fmm.engine.montecarlo.path.PseudoRandomNormals;
import fmm.engine.montecarlo.path.SobolNormals;
import fmm.numerics.Moments;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Independent runs of equal size over one book, which can be lengthened. Under Sobol each has its own scrambling. */
final class Replicates {
    private record Values(Book book, int steps, Sampling sampling, long key) implements BlockRunner.Source {
        @Override
        public int rows() {
            return book.rows();
        }

        @Override
        public double secondsPerPath() {
            return SimulationCost.seconds(book.work(steps), sampling);
        }

        @Override
        public Supplier<BlockRunner.Valuer> valuers() {
            List<List<PathStep>> plan = book.plan(steps, sampling);
            return () -> {
                Normals normals = sampling == Sampling.SOBOL
                        ? new SobolNormals(key, plan.get(0))
                        : new PseudoRandomNormals(key, book.lastRate());
                BlockValuation valuation = new BlockValuation(book, plan);
                return block -> {
                    valuation.run(normals, block);
                    return valuation::row;
                };
            };
        }
    }

    private final BlockRunner runner;
    private final Execution execution;
    private final Tally[][] tallies;
    private long pathsEach;

    Replicates(Book book, int steps, Sampling sampling, long key, int count, Execution execution) {
        this.execution = execution;
        runner = new BlockRunner(new Values(book, steps, sampling, key), execution);
        tallies = new Tally[count][];
        Arrays.setAll(tallies, replicate -> Tally.none(book.rows()));
    }

    /** Adds paths until there are at least so many in all. Only whole blocks can be added to later. */
    void extendTo(long paths) {
        long target = (paths + tallies.length - 1) / tallies.length;
        double added = (double) (target - pathsEach) * tallies.length;
        AtomicLong done = new AtomicLong();
        List<Tally[]> more = runner.run(
                LongStream.range(0, tallies.length)
                        .map(replicate -> replicate * SobolNormals.BLOCKS_IN_A_SCRAMBLING * Paths.BLOCK)
                        .mapToObj(offset -> new BlockRunner.Range(offset + pathsEach, offset + target))
                        .toList(),
                count -> execution.progress().report("Monte Carlo", (double) done.addAndGet(count) / added));
        IntStream.range(0, tallies.length).forEach(replicate -> Tally.addTo(tallies[replicate], more.get(replicate)));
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
