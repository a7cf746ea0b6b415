package fmm.engine.pde.scheme;

import fmm.engine.Flaw;
import fmm.numerics.Rows;
import fmm.numerics.kernel.Kernels;
import java.util.Arrays;

/**
 * {@link AmfrW1} on a grid whose other axes are {@link HermiteAxis Hermite axes}. A derivative there only lowers a
 * polynomial's degree, so axis 0 alone is stiff, and the others join the explicit part. For one thread.
 */
public final class HermiteAmfrW1 {
    private static final Kernels KERNELS = Kernels.BEST;
    private static final double[] TWICE_LESS = {1, -1};

    private final Grid grid;
    private final double usualTheta;
    private final double[][] stage;
    private final double[][] increment;
    private final PolynomialSlopes across;
    /** By line, and axis from 1 on. */
    private final double[][][] slopes;
    /** By axis and line: that whose slope along the axis is its share of the second derivatives. */
    private final double[][][] fluxes;

    private final Bands bands;
    private final LineSolver lines;
    private final double[] zeros;
    private final double[][] pair = new double[2][];

    public HermiteAmfrW1(Grid grid, Flaw flaw) {
        this.grid = grid;
        usualTheta = AmfrW1.theta(flaw);
        stage = grid.newValues();
        increment = grid.newValues();
        across = new PolynomialSlopes(grid);
        slopes = new double[grid.lines()][grid.dimensions() - 1][grid.lineLength()];
        fluxes = new double[grid.dimensions()][grid.lines()][grid.lineLength()];
        bands = new Bands(grid.axis(0));
        lines = new LineSolver(grid.axis(0));
        zeros = new double[grid.lineLength()];
    }

    /** A second-order step. */
    public void step(Coefficients operator, double dt, double[][] y) {
        step(operator, dt, usualTheta, y);
    }

    /** Two first-order half steps, which damp the high frequencies that a fresh kink has. */
    public void dampedStep(Coefficients operator, double dt, double[][] y) {
        step(operator, dt / 2, AmfrW1.DAMPING_THETA, y);
        step(operator, dt / 2, AmfrW1.DAMPING_THETA, y);
    }

    private void step(Coefficients operator, double dt, double theta, double[][] y) {
        for (double[] line : increment) {
            Arrays.fill(line, 0);
        }
        addProduct(operator, dt, y, increment);
        for (int line = 0; line < y.length; line++) {
            System.arraycopy(increment[line], 0, stage[line], 0, zeros.length);
        }
        solve(operator, theta * dt, stage);
        for (int line = 0; line < y.length; line++) {
            pair[0] = increment[line];
            pair[1] = stage[line];
            KERNELS.combine(TWICE_LESS, pair, 0, 2, increment[line], increment[line]);
        }
        addProduct(operator, theta * dt, stage, increment);
        solve(operator, theta * dt, increment);
        for (int line = 0; line < y.length; line++) {
            KERNELS.combine(TWICE_LESS, increment, line, 1, y[line], y[line]);
        }
    }

    private void solve(Coefficients operator, double factor, double[][] values) {
        for (int first = 0; first < values.length; first += LineSolver.BATCH) {
            lines.solve(operator, factor, values, first, Math.min(LineSolver.BATCH, values.length - first));
        }
    }

    /** {@code out += weight A values}. */
    private void addProduct(Coefficients operator, double weight, double[][] values, double[][] out) {
        int axes = grid.dimensions();
        // Each pair of axes counts in the flux of the earlier one.
        double[][] shares = new double[axes][];
        for (int a = 0; a < axes; a++) {
            shares[a] = Rows.scaled(weight, Arrays.copyOfRange(operator.covariance[a], Math.max(1, a), axes));
            if (a > 0) {
                shares[a][0] /= 2;
            }
        }
        Axis.Stencil slope = grid.axis(0).slope;
        for (int line = 0; line < values.length; line++) {
            for (int a = 1; a < axes; a++) {
                across.add(a, values, line, zeros, slopes[line][a - 1]);
                KERNELS.addProduct(weight, operator.drift.profile(a, line), slopes[line][a - 1], out[line]);
            }
            for (int a = 0; a < axes; a++) {
                KERNELS.combine(shares[a], slopes[line], Math.max(0, a - 1), shares[a].length, zeros, fluxes[a][line]);
            }
            bands.update(operator, weight, line);
            KERNELS.addTwoStencilsAlong(
                    bands.below,
                    bands.above,
                    values[line],
                    slope.below,
                    zeros,
                    slope.above,
                    fluxes[0][line],
                    out[line]);
        }
        for (int line = 0; line < values.length; line++) {
            for (int a = 1; a < axes; a++) {
                across.add(a, fluxes[a], line, out[line], out[line]);
            }
        }
    }
}
