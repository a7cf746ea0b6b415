package fmm.engine.montecarlo.exercise;

import fmm.engine.montecarlo.path.Paths;
import fmm.numerics.kernel.Kernels;
import java.util.Arrays;

/**
 * The terms on which a Bermudan's value at the end of a {@link Wait} is regressed, by path and in cash at its start. Those known
 * at the start give the value of waiting. The others have a mean of zero, and give a hedge that takes most of the noise out.
 */
final class Regressors {
    static final int CONSTANT = 0;
    /** The first of the parts' values. */
    static final int PARTS = 1;
    /** The value of the periods that waiting gives up. */
    static final int FORGONE = PARTS + Wait.PARTS;

    /** The first of the products of two parts' values. */
    static final int PRODUCTS = FORGONE + 1;
    /** The first of the changes in the parts' values; the terms before it are known at the start. */
    static final int CHANGES = PRODUCTS + Wait.PARTS * (Wait.PARTS + 1) / 2;
    /** The square, less one, of the drivers' move in standard deviations. */
    static final int SQUARED_MOVE = CHANGES + Wait.PARTS;

    static final int LEVEL_TIMES_CHANGE = SQUARED_MOVE + 1;
    static final int COUNT = LEVEL_TIMES_CHANGE + 1;

    final double[][] rows = new double[COUNT][Paths.BLOCK];
    /** The weighted sum of the parts' values. */
    final double[] level = new double[Paths.BLOCK];
    /** One over the bank account at the start. */
    final double[] discount = new double[Paths.BLOCK];

    Regressors() {
        Arrays.fill(rows[CONSTANT], 1);
    }

    /** Once the parts' values are in. */
    void completeStart() {
        Wait.weigh(rows, PARTS, level);
        int term = PRODUCTS;
        for (int a = PARTS; a < FORGONE; a++) {
            for (int b = PARTS; b <= a; b++) {
                Kernels.BEST.productPlus(1, rows[a], rows[b], 0, level, rows[term++]);
            }
        }
    }

    /** Once their changes are in. */
    void completeEnd() {
        double[] product = rows[LEVEL_TIMES_CHANGE];
        Wait.weigh(rows, CHANGES, product);
        Kernels.BEST.productPlus(1, level, product, 0, level, product);
    }
}
