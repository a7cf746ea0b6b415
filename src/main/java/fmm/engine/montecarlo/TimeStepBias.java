package fmm.engine.montecarlo;

import fmm.engine.Execution;
import fmm.numerics.Rows;
import java.util.Arrays;
import java.util.List;

/** Estimates the bias of a step size from paths that are run twice on the same noise, once with half steps. */
final class TimeStepBias {
    private static final int PATHS = 16_384;

    private TimeStepBias() {}

    /** By product. Never negative. */
    static double[] estimate(Book book, int steps, long seed, Execution execution) {
        List<PathStep> whole = book.plan(steps);
        List<PathStep> halves = book.plan(2 * steps);
        Tally[] gaps =
                BlockRunner.run(0, PATHS, book.payoffs().size(), () -> coupled(book, whole, halves, seed), execution);
        // At first order the bias is twice the gap, and at second order less. The gap's own noise counts too.
        return Arrays.stream(gaps)
                .mapToDouble(gap ->
                        2 * (Math.abs(gap.moments().mean()) + gap.moments().standardError()))
                .toArray();
    }

    private static BlockRunner.Valuer coupled(Book book, List<PathStep> whole, List<PathStep> halves, long seed) {
        Shocks source = new PseudoRandomShocks(RandomStream.BIAS, seed, book.lastRate());
        BlockValuation coarse = new BlockValuation(book);
        BlockValuation fine = new BlockValuation(book);
        double[][] summed = new double[book.lastRate()][Paths.BLOCK];
        return block -> {
            source.startBlock(block);
            coarse.start();
            fine.start();
            for (int n = 0; n < whole.size(); n++) {
                Arrays.stream(summed).forEach(row -> Arrays.fill(row, 0));
                for (PathStep half : halves.subList(2 * n, 2 * n + 2)) {
                    double[][] shocks = source.next(half);
                    fine.advance(half, shocks);
                    for (int k = half.period - 1; k < summed.length; k++) {
                        Rows.add(1, shocks[k], summed[k]);
                    }
                }
                coarse.advance(whole.get(n), summed);
            }
            return product -> {
                double[] gap = coarse.values(product).clone();
                Rows.add(-1, fine.values(product), gap);
                return gap;
            };
        };
    }
}
