package fmm.engine.montecarlo;

import fmm.engine.Execution;
import fmm.engine.Sample;
import fmm.engine.montecarlo.path.Normals;
import fmm.engine.montecarlo.path.PathStep;
import fmm.engine.montecarlo.path.Paths;
import fmm.engine.montecarlo.path.PseudoRandomNormals;
import fmm.engine.montecarlo.path.RandomStream;
import fmm.numerics.Moments;
import fmm.numerics.Rows;
import java.util.List;
import java.util.function.Supplier;

/** Estimates the bias of a step size from paths that are run twice on the same noise, once with half steps. */
final class TimeStepBias {
    static final int FIRST_PATHS = 8192;

    private record Gaps(Book book, int steps, long seed) implements BlockRunner.Source {
        @Override
        public int rows() {
            return book.rows();
        }

        @Override
        public double secondsPerPath() {
            return SimulationCost.seconds(book.work(3 * steps), Sampling.PSEUDO_RANDOM);
        }

        @Override
        public Supplier<BlockRunner.Valuer> valuers() {
            List<List<PathStep>> whole = book.plan(steps, Sampling.PSEUDO_RANDOM);
            List<List<PathStep>> halves = book.plan(2 * steps, Sampling.PSEUDO_RANDOM);
            return () -> coupled(book, whole, halves, seed);
        }
    }

    private final BlockRunner runner;
    private final Tally[] gaps;
    private long paths = FIRST_PATHS;

    TimeStepBias(Book book, int steps, long seed, Execution execution) {
        runner = new BlockRunner(new Gaps(book, steps, seed), execution);
        gaps = run(0, paths);
    }

    private Tally[] run(long from, long to) {
        return runner.run(List.of(new BlockRunner.Range(from, to)), done -> {}).get(0);
    }

    long paths() {
        return paths;
    }

    /** To four times the paths. */
    void extend() {
        Tally.addTo(gaps, run(paths, 4 * paths));
        paths *= 4;
    }

    /** For a row of the book. Never negative. */
    double of(int row) {
        Moments gap = gaps[row].moments();
        // At first order the bias is twice the gap, and at second order less. The gap's own noise counts too.
        return 2 * (Math.abs(gap.mean()) + gap.standardError());
    }

    /** Whether enough paths paid for the estimate to mean anything. */
    boolean isSeen(int row) {
        return gaps[row].paying() >= Sample.ENOUGH_PAYING_PATHS;
    }

    boolean isMostlyNoise(int row) {
        return Math.abs(gaps[row].moments().mean()) < 3 * gaps[row].moments().standardError();
    }

    private static BlockRunner.Valuer coupled(
            Book book, List<List<PathStep>> whole, List<List<PathStep>> halves, long seed) {
        Normals source = new PseudoRandomNormals(RandomStream.BIAS.key(seed), book.lastRate());
        BlockValuation coarse = new BlockValuation(book, whole);
        BlockValuation fine = new BlockValuation(book, halves);
        // Exercise that differs between the two would drown the bias in noise, and changes it only at second order.
        coarse.exerciseAs(fine);
        double[] gap = new double[Paths.BLOCK];
        return block -> {
            long key = source.startBlock(block);
            fine.start(key);
            coarse.start(key);
            for (int n = 0; n < halves.get(0).size(); n++) {
                double[][] normals = source.next(halves.get(0).get(n).factors);
                coarse.addShocks(n / 2, halves, n, normals);
                fine.addShocks(n, halves, n, normals);
                fine.advance(n);
                if (n % 2 == 1) {
                    coarse.advance(n / 2);
                }
            }
            return row -> {
                System.arraycopy(coarse.row(row), 0, gap, 0, gap.length);
                Rows.add(-1, fine.row(row), gap);
                return gap;
            };
        };
    }
}
