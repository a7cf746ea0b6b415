package fmm.engine.montecarlo.exercise;

import fmm.engine.montecarlo.path.Paths;
import java.util.stream.IntStream;

/** What a block of training paths showed over one wait. Single precision halves the memory, and is ample for a regression. */
public final class TrainingBlock {
    /** The regressors from which the others follow. */
    private static final int[] KEPT = IntStream.range(Regressors.PARTS, Regressors.LEVEL_TIMES_CHANGE)
            .filter(term -> term < Regressors.PRODUCTS || term >= Regressors.CHANGES)
            .toArray();

    /** For each path. */
    public static final int BYTES = (KEPT.length + 1) * Float.BYTES;

    private final float[][] rows = new float[KEPT.length + 1][Paths.BLOCK];

    TrainingBlock(Regressors regressors) {
        for (int row = 0; row < rows.length; row++) {
            double[] from = rowOf(regressors, row);
            float[] to = rows[row];
            for (int i = 0; i < to.length; i++) {
                to[i] = (float) from[i];
            }
        }
    }

    void restore(Regressors regressors) {
        for (int row = 0; row < rows.length; row++) {
            float[] from = rows[row];
            double[] to = rowOf(regressors, row);
            for (int i = 0; i < to.length; i++) {
                to[i] = from[i];
            }
        }
        regressors.completeStart();
        regressors.completeEnd();
    }

    private static double[] rowOf(Regressors regressors, int row) {
        return row < KEPT.length ? regressors.rows[KEPT[row]] : regressors.discount;
    }
}
