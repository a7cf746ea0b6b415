package fmm.engine.pde;

import fmm.numerics.Rows;
import java.util.Arrays;

/** Adds a weighted operator, applied to given values, to one line at a time. Each thread needs its own. */
final class ExplicitProduct {
    private final Grid grid;
    private final Coefficients coefficients;
    private final double weight;
    private final double[][] values;
    private final double[] drift;
    private final double[] slope;
    private final double[] crossSlopes;
    private final int[] position;

    ExplicitProduct(Grid grid, Coefficients coefficients, double weight, double[][] values) {
        this.grid = grid;
        this.coefficients = coefficients;
        this.weight = weight;
        this.values = values;
        drift = new double[grid.lineLength()];
        slope = new double[grid.lineLength()];
        crossSlopes = new double[grid.lineLength()];
        position = new int[grid.dimensions()];
    }

    /** The whole operator. */
    void addTo(int line, double[] out) {
        addDirection(0, line, out);
        Arrays.fill(crossSlopes, 0);
        for (int k = 1; k < grid.dimensions(); k++) {
            addDirection(k, line, out);
            Rows.add(weight * coefficients.covariance[0][k], slope, crossSlopes);
            for (int l = 1; l < k; l++) {
                addMixed(k, l, line, out);
            }
        }
        if (grid.dimensions() > 1) {
            addAlongLine(grid.axis(0).slope, 1, crossSlopes, out);
        }
    }

    /** The drift and diffusion of one axis: the paper's F_k. */
    void addDirection(int k, int line, double[] out) {
        Axis axis = grid.axis(k);
        double diffusion = weight * coefficients.covariance[k][k];
        Arrays.fill(slope, 0);
        if (k == 0) {
            addAlongLine(axis.slope, 1, values[line], slope);
            addAlongLine(axis.curvature, diffusion, values[line], out);
        } else {
            position[k] = grid.position(line, k);
            addAcrossLines(k, axis.slope, 1, line, slope);
            addAcrossLines(k, axis.curvature, diffusion, line, out);
        }
        Rows.addProduct(weight, coefficients.drift.along(k, line, drift), slope, out);
    }

    private void addMixed(int k, int l, int line, double[] out) {
        double factor = weight * coefficients.covariance[k][l];
        if (factor != 0) {
            Axis.Stencil outer = grid.axis(k).slope;
            Axis.Stencil inner = grid.axis(l).slope;
            addAcrossLines(l, inner, factor * outer.below[position[k]], below(k, line), out);
            addAcrossLines(l, inner, factor * outer.centre[position[k]], line, out);
            addAcrossLines(l, inner, factor * outer.above[position[k]], above(k, line), out);
        }
    }

    private void addAcrossLines(int k, Axis.Stencil stencil, double factor, int line, double[] out) {
        int node = position[k];
        Rows.add(
                factor * stencil.below[node],
                values[below(k, line)],
                factor * stencil.centre[node],
                values[line],
                factor * stencil.above[node],
                values[above(k, line)],
                out);
    }

    /** Past an end the weight is zero, so any line will do. */
    private int below(int k, int line) {
        return position[k] == 0 ? line : line - grid.stride(k);
    }

    private int above(int k, int line) {
        return position[k] == grid.axis(k).size() - 1 ? line : line + grid.stride(k);
    }

    private static void addAlongLine(Axis.Stencil stencil, double factor, double[] row, double[] out) {
        int last = row.length - 1;
        out[0] += factor * stencil.above[0] * (row[1] - row[0]);
        for (int i = 1; i < last; i++) {
            out[i] += factor * (stencil.below[i] * (row[i - 1] - row[i]) + stencil.above[i] * (row[i + 1] - row[i]));
        }
        out[last] += factor * stencil.below[last] * (row[last - 1] - row[last]);
    }
}
