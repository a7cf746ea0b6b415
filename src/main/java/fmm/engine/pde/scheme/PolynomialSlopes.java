package fmm.engine.pde.scheme;

import fmm.numerics.kernel.Kernels;

/** Derivatives across the lines of a grid whose axes, but for axis 0, are {@link HermiteAxis Hermite axes}. For one thread. */
public final class PolynomialSlopes {
    private final Grid grid;
    private final double[][][] weights;
    private final double[][][] rows;

    public PolynomialSlopes(Grid grid) {
        this.grid = grid;
        weights = new double[grid.dimensions()][][];
        rows = new double[grid.dimensions()][][];
        for (int a = 1; a < grid.dimensions(); a++) {
            weights[a] = HermiteAxis.of(grid.axis(a).size()).slope;
            rows[a] = new double[weights[a].length][];
        }
    }

    /** {@code out = base +} the values' slope along an axis, on one line. */
    public void add(int axis, double[][] values, int line, double[] base, double[] out) {
        int node = grid.position(line, axis);
        double[][] sheet = rows[axis];
        for (int j = 0; j < sheet.length; j++) {
            sheet[j] = values[line + (j - node) * grid.stride(axis)];
        }
        Kernels.BEST.combine(weights[axis][node], sheet, 0, sheet.length, base, out);
    }
}
