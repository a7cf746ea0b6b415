package fmm.engine.pde.scheme;

import fmm.numerics.kernel.Coupling;
import fmm.numerics.kernel.Kernels;

/**
 * Applies a weighted operator to given values, one line at a time and in as few passes over the line as it
 * can: terms whose weight is the same all along it are gathered first. Each thread needs its own.
 */
public final class ExplicitProduct {
    private static final Kernels KERNELS = Kernels.BEST;

    /** Neighbouring lines with their weights. */
    private static final class Terms {
        final double[][] rows;
        final double[] weights;
        int count;

        Terms(int capacity) {
            rows = new double[capacity][];
            weights = new double[capacity];
        }

        void add(double weight, double[] row) {
            if (weight != 0) {
                weights[count] = weight;
                rows[count++] = row;
            }
        }

        void sumInto(double[] base, double[] out) {
            KERNELS.combine(weights, rows, 0, count, base, out);
            count = 0;
        }
    }

    private final Grid grid;
    private final Bands bands;
    private final Coupling coupling = new Coupling();
    private final Terms terms;
    private final double[] zeros;
    private final double[] crossSlopes;
    /** By axis, the weights of the lines below and above on that axis alone. */
    private final double[] below;

    private final double[] above;

    public ExplicitProduct(Grid grid) {
        this.grid = grid;
        bands = new Bands(grid.axis(0));
        terms = new Terms(2 + 2 * grid.dimensions() * grid.dimensions());
        zeros = new double[grid.lineLength()];
        crossSlopes = new double[grid.lineLength()];
        below = new double[grid.dimensions()];
        above = new double[grid.dimensions()];
    }

    /** {@code out = weight A values}. */
    public void set(Coefficients operator, double weight, double[][] values, int line, double[] out) {
        gatherConstantTerms(operator, weight, 0, values, line);
        terms.sumInto(zeros, out);
        addVaryingTerms(operator, weight, weight, values, line, out);
    }

    /** {@code out = 2 out - values + weight A values}. */
    void refine(Coefficients operator, double weight, double[][] values, int line, double[] out) {
        terms.add(1, out);
        gatherConstantTerms(operator, weight, -1, values, line);
        terms.sumInto(out, out);
        addVaryingTerms(operator, weight, weight, values, line, out);
    }

    /** {@code out += weight A values}, but with another weight for axis 0's own part. */
    void add(Coefficients operator, double weight, double firstAxisWeight, double[][] values, int line, double[] out) {
        gatherConstantTerms(operator, weight, 0, values, line);
        if (terms.count > 0) {
            terms.sumInto(out, out);
        }
        addVaryingTerms(operator, weight, firstAxisWeight, values, line, out);
    }

    /** The drift and diffusion of axis 0: the paper's F_1. */
    void addFirstAxis(Coefficients operator, double weight, double[][] values, int line, double[] out) {
        bands.update(operator, weight, line);
        KERNELS.addStencilAlong(bands.below, bands.above, values[line], out);
    }

    /** The drift and diffusion of another axis. */
    void addAxis(int k, Coefficients operator, double weight, double[][] values, int line, double[] out) {
        operator.couple(k, grid.axis(k), grid.position(line, k), weight, line, coupling);
        KERNELS.addStencilAcross(coupling, values[grid.below(k, line)], values[line], values[grid.above(k, line)], out);
    }

    /** Mixed derivatives between the other axes; and on a grid of rates, their diffusion and part of their drift. */
    private void gatherConstantTerms(
            Coefficients operator, double weight, double ownWeight, double[][] values, int line) {
        double centre = ownWeight;
        for (int k = 1; k < grid.dimensions(); k++) {
            Axis axis = grid.axis(k);
            int node = grid.position(line, k);
            double drift = operator.drift.followsCovariance() ? weight * operator.drift.offset(k, line) : 0;
            double diffusion = operator.drift.followsCovariance() ? weight * operator.covariance[k][k] : 0;
            below[k] = drift * axis.slope.below[node] + diffusion * axis.curvature.below[node];
            above[k] = drift * axis.slope.above[node] + diffusion * axis.curvature.above[node];
            centre -= below[k] + above[k];
            for (int l = 1; l < k; l++) {
                centre += gatherMixed(k, l, weight * operator.covariance[k][l], values, line);
            }
        }
        for (int k = 1; k < grid.dimensions(); k++) {
            terms.add(below[k], values[grid.below(k, line)]);
            terms.add(above[k], values[grid.above(k, line)]);
        }
        terms.add(centre, values[line]);
    }

    /** Returns the weight of the line itself. */
    private double gatherMixed(int k, int l, double factor, double[][] values, int line) {
        Axis.Stencil outer = grid.axis(k).slope;
        Axis.Stencil inner = grid.axis(l).slope;
        int i = grid.position(line, k);
        int j = grid.position(line, l);
        int down = grid.below(k, line);
        int up = grid.above(k, line);
        terms.add(factor * outer.below[i] * inner.below[j], values[grid.below(l, down)]);
        terms.add(factor * outer.below[i] * inner.above[j], values[grid.above(l, down)]);
        terms.add(factor * outer.above[i] * inner.below[j], values[grid.below(l, up)]);
        terms.add(factor * outer.above[i] * inner.above[j], values[grid.above(l, up)]);
        below[k] += factor * outer.below[i] * inner.centre[j];
        above[k] += factor * outer.above[i] * inner.centre[j];
        below[l] += factor * outer.centre[i] * inner.below[j];
        above[l] += factor * outer.centre[i] * inner.above[j];
        return factor * outer.centre[i] * inner.centre[j];
    }

    private void addVaryingTerms(
            Coefficients operator, double weight, double firstAxisWeight, double[][] values, int line, double[] out) {
        if (grid.dimensions() == 1) {
            addFirstAxis(operator, firstAxisWeight, values, line, out);
            return;
        }
        boolean follows = operator.drift.followsCovariance();
        double centre = 0;
        for (int k = 1; k < grid.dimensions(); k++) {
            Axis.Stencil slope = grid.axis(k).slope;
            int node = grid.position(line, k);
            double factor = weight * operator.covariance[0][k];
            terms.add(factor * slope.below[node], values[grid.below(k, line)]);
            terms.add(factor * slope.above[node], values[grid.above(k, line)]);
            centre += factor * slope.centre[node];
            if (!follows) {
                addAxis(k, operator, weight, values, line, out);
            }
        }
        terms.add(centre, values[line]);
        terms.sumInto(zeros, crossSlopes);
        bands.update(operator, firstAxisWeight, line);
        Axis.Stencil slope = grid.axis(0).slope;
        double[] profile = follows ? operator.drift.profile(0, line) : zeros;
        KERNELS.addTwoStencilsAlong(
                bands.below, bands.above, values[line], slope.below, profile, slope.above, crossSlopes, out);
    }
}
