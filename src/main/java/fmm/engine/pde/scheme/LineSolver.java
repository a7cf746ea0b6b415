package fmm.engine.pde.scheme;

import java.util.Arrays;

/**
 * Solves {@code (I - c A_1) x = r} in place along lines. A recurrence along a line cannot use vectors, so
 * it does four lines at once, whose steps overlap in the processor. Each thread needs its own.
 */
final class LineSolver {
    static final int BATCH = 4;

    /** One line's matrix; once factorised, its bands hold the eliminated off-diagonals. */
    private static final class Matrix {
        final Bands bands;
        final double[] pivots;

        Matrix(Axis axis) {
            bands = new Bands(axis);
            pivots = new double[axis.size()];
        }

        /** Takes and returns an eliminated upper weight: that of the node before, and this node's. */
        double factorise(int i, double previous) {
            double lower = bands.below[i];
            double upper = bands.above[i];
            double pivot = 1 / (1 - lower - upper - lower * previous);
            pivots[i] = pivot;
            bands.below[i] = lower * pivot;
            bands.above[i] = upper * pivot;
            return upper * pivot;
        }
    }

    private final Matrix[] matrices = new Matrix[BATCH];
    private final double[][] rows = new double[BATCH][];
    private final double[] unused;

    LineSolver(Axis axis) {
        Arrays.setAll(matrices, b -> new Matrix(axis));
        unused = new double[axis.size()];
    }

    /** For up to {@link #BATCH} consecutive lines. */
    void solve(Coefficients operator, double factor, double[][] values, int first, int count) {
        int changed = 0;
        for (int b = 0; b < BATCH; b++) {
            rows[b] = b < count ? values[first + b] : unused;
            changed |= matrices[b].bands.update(operator, -factor, first + Math.min(b, count - 1)) ? 1 << b : 0;
        }
        if (changed == (1 << BATCH) - 1) {
            factorise(matrices[0], matrices[1], matrices[2], matrices[3]);
        } else {
            for (int b = 0; b < BATCH; b++) {
                if ((changed & 1 << b) != 0) {
                    factorise(matrices[b]);
                }
            }
        }
        eliminate(matrices[0], rows[0], matrices[1], rows[1], matrices[2], rows[2], matrices[3], rows[3]);
        substitute(
                matrices[0].bands.above,
                rows[0],
                matrices[1].bands.above,
                rows[1],
                matrices[2].bands.above,
                rows[2],
                matrices[3].bands.above,
                rows[3]);
    }

    private static void factorise(Matrix matrix) {
        double upper = 0;
        for (int i = 0; i < matrix.pivots.length; i++) {
            upper = matrix.factorise(i, upper);
        }
    }

    private static void factorise(Matrix matrixA, Matrix matrixB, Matrix matrixC, Matrix matrixD) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        for (int i = 0; i < matrixA.pivots.length; i++) {
            a = matrixA.factorise(i, a);
            b = matrixB.factorise(i, b);
            c = matrixC.factorise(i, c);
            d = matrixD.factorise(i, d);
        }
    }

    private static void eliminate(
            Matrix matrixA,
            double[] rowA,
            Matrix matrixB,
            double[] rowB,
            Matrix matrixC,
            double[] rowC,
            Matrix matrixD,
            double[] rowD) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        for (int i = 0; i < rowA.length; i++) {
            a = rowA[i] * matrixA.pivots[i] - matrixA.bands.below[i] * a;
            b = rowB[i] * matrixB.pivots[i] - matrixB.bands.below[i] * b;
            c = rowC[i] * matrixC.pivots[i] - matrixC.bands.below[i] * c;
            d = rowD[i] * matrixD.pivots[i] - matrixD.bands.below[i] * d;
            rowA[i] = a;
            rowB[i] = b;
            rowC[i] = c;
            rowD[i] = d;
        }
    }

    private static void substitute(
            double[] upperA,
            double[] rowA,
            double[] upperB,
            double[] rowB,
            double[] upperC,
            double[] rowC,
            double[] upperD,
            double[] rowD) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        for (int i = rowA.length - 1; i >= 0; i--) {
            a = rowA[i] - upperA[i] * a;
            b = rowB[i] - upperB[i] * b;
            c = rowC[i] - upperC[i] * c;
            d = rowD[i] - upperD[i] * d;
            rowA[i] = a;
            rowB[i] = b;
            rowC[i] = c;
            rowD[i] = d;
        }
    }
}
