package fmm.engine.pde;

import fmm.numerics.Rows;

/** Solves {@code (I - c A_k) x = r} in place: one tridiagonal system for each grid line in direction k. */
final class ImplicitSweep {
    /** Systems along axis 0 are solved this many at a time, so that their recurrences overlap in the processor. */
    private static final int BATCH = 4;

    private final Grid grid;
    private final Coefficients coefficients;
    private final double factor;

    ImplicitSweep(Grid grid, Coefficients coefficients, double factor) {
        this.grid = grid;
        this.coefficients = coefficients;
        this.factor = factor;
    }

    void solve(int k, double[][] values) {
        if (k == 0) {
            grid.share(grid.lines(), (from, to) -> solveAlongLines(from, to, values));
        } else {
            grid.share(grid.lines() / grid.axis(k).size(), (from, to) -> solveAcrossLines(k, from, to, values));
        }
    }

    private void solveAlongLines(int from, int to, double[][] values) {
        Axis axis = grid.axis(0);
        int size = axis.size();
        double diffusion = coefficients.covariance[0][0];
        double[][] scratch = new double[BATCH][size];
        double[][] drifts = new double[BATCH][];
        double[][] uppers = new double[BATCH][size];
        for (int first = from; first < to; first += BATCH) {
            int count = Math.min(BATCH, to - first);
            for (int b = 0; b < count; b++) {
                drifts[b] = coefficients.drift.along(0, first + b, scratch[b]);
            }
            for (int i = 0; i < size; i++) {
                int previous = Math.max(0, i - 1);
                for (int b = 0; b < count; b++) {
                    double[] row = values[first + b];
                    double lower = -factor * (drifts[b][i] * axis.slope.below[i] + diffusion * axis.curvature.below[i]);
                    double upper = -factor * (drifts[b][i] * axis.slope.above[i] + diffusion * axis.curvature.above[i]);
                    double pivot = 1 / (1 - lower - upper - lower * uppers[b][previous]);
                    uppers[b][i] = upper * pivot;
                    row[i] = (row[i] - lower * row[previous]) * pivot;
                }
            }
            for (int i = size - 2; i >= 0; i--) {
                for (int b = 0; b < count; b++) {
                    values[first + b][i] -= uppers[b][i] * values[first + b][i + 1];
                }
            }
        }
    }

    /** The systems of a sheet are solved side by side. */
    private void solveAcrossLines(int k, int fromSheet, int toSheet, double[][] values) {
        Axis axis = grid.axis(k);
        int stride = grid.stride(k);
        int length = grid.lineLength();
        double diffusion = coefficients.covariance[k][k];
        double[] scratch = new double[length];
        double[] lowers = new double[length];
        double[] pivots = new double[length];
        double[][] uppers = new double[axis.size()][length];
        for (int sheet = fromSheet; sheet < toSheet; sheet++) {
            int base = grid.firstLineOfSheet(k, sheet);
            for (int j = 0; j < axis.size(); j++) {
                int previous = Math.max(0, j - 1);
                double[] drift = coefficients.drift.along(k, base + j * stride, scratch);
                affine(-factor * axis.slope.below[j], drift, -factor * diffusion * axis.curvature.below[j], lowers);
                affine(-factor * axis.slope.above[j], drift, -factor * diffusion * axis.curvature.above[j], uppers[j]);
                invertPivots(lowers, uppers[previous], uppers[j], pivots);
                eliminate(lowers, values[base + previous * stride], pivots, values[base + j * stride]);
            }
            for (int j = axis.size() - 2; j >= 0; j--) {
                Rows.addProduct(-1, uppers[j], values[base + (j + 1) * stride], values[base + j * stride]);
            }
        }
    }

    private static void affine(double scale, double[] row, double offset, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = scale * row[i] + offset;
        }
    }

    private static void invertPivots(double[] lowers, double[] previousUppers, double[] uppers, double[] pivots) {
        for (int i = 0; i < pivots.length; i++) {
            pivots[i] = 1 / (1 - lowers[i] - uppers[i] - lowers[i] * previousUppers[i]);
            uppers[i] *= pivots[i];
        }
    }

    private static void eliminate(double[] lowers, double[] previous, double[] pivots, double[] row) {
        for (int i = 0; i < row.length; i++) {
            row[i] = (row[i] - lowers[i] * previous[i]) * pivots[i];
        }
    }
}
