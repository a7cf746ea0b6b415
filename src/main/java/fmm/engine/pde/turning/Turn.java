package fmm.engine.pde.turning;

import fmm.engine.pde.scheme.Grid;
import fmm.engine.pde.scheme.PolynomialSlopes;
import fmm.numerics.Lagrange;
import fmm.numerics.Rows;
import fmm.numerics.kernel.Kernels;
import java.util.Arrays;

/** Carries values back from one exercise date's grid to that of the date before: {@code earlier(z) = later(A z)}. */
final class Turn {
    /** Of the interpolation along axis 0, whose error then falls faster than any that is extrapolated away. */
    private static final int POINTS = 6;

    private final Grid later;
    private final Grid earlier;
    private final double[][] map;

    /** @param map the matrix A, by later and earlier axis */
    Turn(Grid later, Grid earlier, double[][] map) {
        this.later = later;
        this.earlier = earlier;
        this.map = map;
    }

    /** At the origin of a grid. */
    static double middle(Grid grid, double[][] values) {
        double[] line = new double[grid.lineLength()];
        blend(grid, new double[grid.dimensions()], values, line);
        return line[line.length / 2];
    }

    double[][] carry(double[][] values) {
        // After a shear, each earlier line runs along axis 0 of the later grid too.
        double[][] sheared = values;
        for (int a = 1; a < later.dimensions(); a++) {
            sheared = shear(a, map[a][0] / map[0][0], sheared);
        }
        double[][] carried = earlier.newValues();
        double[] along = new double[later.lineLength()];
        double[] z = new double[earlier.dimensions()];
        for (int line = 0; line < carried.length; line++) {
            for (int b = 1; b < z.length; b++) {
                z[b] = earlier.coordinate(line, b);
            }
            double[] place = Rows.times(map, z);
            for (int a = 1; a < place.length; a++) {
                place[a] -= map[a][0] / map[0][0] * place[0];
            }
            blend(later, place, sheared, along);
            interpolate(along, place[0], carried[line]);
        }
        return carried;
    }

    /** The values further along an axis by this multiple of axis 0's coordinate: their Taylor series, which ends. */
    private double[][] shear(int axis, double multiple, double[][] values) {
        PolynomialSlopes slopes = new PolynomialSlopes(later);
        double[] zeros = new double[later.lineLength()];
        double[][] sum = values;
        for (int order = later.axis(axis).size() - 1; order >= 1; order--) {
            double[][] next = later.newValues();
            for (int line = 0; line < next.length; line++) {
                slopes.add(axis, sum, line, zeros, next[line]);
                Kernels.BEST.productPlus(
                        multiple / order, later.axis(0).nodes, next[line], 1, values[line], next[line]);
            }
            sum = next;
        }
        return sum;
    }

    /** The line through a place on the other axes. */
    private static void blend(Grid grid, double[] place, double[][] values, double[] out) {
        double[] weights = new double[grid.lines()];
        Arrays.fill(weights, 1);
        for (int a = 1; a < grid.dimensions(); a++) {
            double[] byNode = Lagrange.weights(grid.axis(a).nodes, place[a]);
            for (int line = 0; line < weights.length; line++) {
                weights[line] *= byNode[grid.position(line, a)];
            }
        }
        Arrays.fill(out, 0);
        Kernels.BEST.combine(weights, values, 0, weights.length, out, out);
    }

    private void interpolate(double[] along, double offset, double[] out) {
        double[] from = later.axis(0).nodes;
        double[] to = earlier.axis(0).nodes;
        double perCell = 1 / (from[1] - from[0]);
        for (int i = 0; i < out.length; i++) {
            out[i] = at(along, (map[0][0] * to[i] + offset - from[0]) * perCell);
        }
    }

    /** Near the ends, and past them, values are linear. */
    private static double at(double[] values, double place) {
        int cell = (int) place;
        if (cell < POINTS / 2 - 1 || cell + POINTS / 2 >= values.length) {
            cell = Math.max(0, Math.min(values.length - 2, cell));
            return values[cell] + (place - cell) * (values[cell + 1] - values[cell]);
        }
        return everett(values, cell + 1, place - cell) + everett(values, cell, cell + 1 - place);
    }

    /** One of the two halves of Everett's formula. */
    private static double everett(double[] values, int node, double t) {
        double inner = values[node - 1] + values[node + 1];
        double second = inner - 2 * values[node];
        double fourth = values[node - 2] + values[node + 2] - 4 * inner + 6 * values[node];
        return t * (values[node] + (t * t - 1) * (1.0 / 6) * (second + (t * t - 4) * 0.05 * fourth));
    }
}
