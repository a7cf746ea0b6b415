package fmm.engine.montecarlo;

import fmm.numerics.Rows;
import fmm.numerics.Workers;
import java.util.Arrays;
import java.util.List;

/** Estimates the bias of a step size from paths that are run twice on the same noise, once with half steps. */
final class TimeStepBias {
    private static final int PATHS = 8192;

    private TimeStepBias() {}

    /** By row of the book. Never negative. */
    static double[] estimate(Book book, int steps, long seed, Workers workers) {
        List<List<PathStep>> whole = book.plan(steps, Sampling.PSEUDO_RANDOM);
        List<List<PathStep>> halves = book.plan(2 * steps, Sampling.PSEUDO_RANDOM);
        Tally[] gaps = new BlockRunner(book.rows(), () -> coupled(book, whole, halves, seed), workers)
                .run(0, PATHS, done -> {});
        // At first order the bias is twice the gap, and at second order less. The gap's own noise counts too.
        return Arrays.stream(gaps)
                .mapToDouble(gap ->
                        2 * (Math.abs(gap.moments().mean()) + gap.moments().standardError()))
                .toArray();
    }

    private static BlockRunner.Valuer coupled(
            Book book, List<List<PathStep>> whole, List<List<PathStep>> halves, long seed) {
        Normals source = new PseudoRandomNormals(RandomStream.BIAS.key(seed), book.lastRate());
        BlockValuation coarse = new BlockValuation(book, whole);
        BlockValuation fine = new BlockValuation(book, halves);
        double[] gap = new double[Paths.BLOCK];
        return block -> {
            long key = source.startBlock(block);
            coarse.start(key);
            fine.start(key);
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
