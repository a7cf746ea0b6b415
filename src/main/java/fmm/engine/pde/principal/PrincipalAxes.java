package fmm.engine.pde.principal;

import fmm.numerics.Rows;
import fmm.numerics.Spectrum;
import java.util.Arrays;

/**
 * Coordinates z for a claim's live rates: {@code y = mean path + sum z_a loading_a}, with y their
 * {@code Lamperti} variables. At the last date the z are uncorrelated, with variance at most one.
 * Axis 0 carries all of the swap's first-order risk, so the payoff's kink lies across it; the
 * others are the principal components of what is left, strongest first.
 */
public final class PrincipalAxes {
    /** An axis with little variance of its own still has to cover what the drift moves along it. */
    private static final double SMALLEST_RELATIVE_SCALE = 0.1;
    /** If correlations cancel all but this share of the swap's variance, its gradient is no useful axis. */
    private static final double HEDGED_VARIANCE = 1e-3;

    private final double[][] loadings;
    private final double[][] duals;
    private final double valueScale;
    private final boolean hedged;

    /**
     * @param covariance of y at the last date; not all zero
     * @param exposure the positive derivative of the swap's value in each y
     */
    PrincipalAxes(double[][] covariance, double[] exposure) {
        int size = exposure.length;
        // Work in u = sqrt(exposure) y, where a lognormal swap's curvature is the same in all directions.
        double[] root = Arrays.stream(exposure).map(Math::sqrt).toArray();
        double[][] weighted = new double[size][size];
        double undiversified = 0;
        for (int k = 0; k < size; k++) {
            Rows.addProduct(root[k], root, covariance[k], weighted[k]);
            undiversified += exposure[k] * Math.sqrt(covariance[k][k]);
        }
        valueScale = undiversified;
        hedged = Rows.dot(root, Rows.times(weighted, root)) < HEDGED_VARIANCE * undiversified * undiversified;
        double[] normal =
                hedged ? new Spectrum(weighted).vector(0) : Rows.scaled(1 / Math.sqrt(Rows.dot(root, root)), root);
        double[] regression = Rows.times(weighted, normal);
        double deviation = Math.sqrt(Rows.dot(normal, regression));

        loadings = new double[size][];
        duals = new double[size][];
        loadings[0] = Rows.scaled(1 / deviation, regression);
        duals[0] = Rows.scaled(1 / deviation, normal);
        // The residual is zero along the normal; a negative eigenvalue there sorts that direction last.
        for (int k = 0; k < size; k++) {
            Rows.add(-loadings[0][k], loadings[0], weighted[k]);
            Rows.add(-deviation * deviation * normal[k], normal, weighted[k]);
        }
        Spectrum residual = new Spectrum(weighted);
        for (int a = 1; a < size; a++) {
            double scale = Math.max(Math.sqrt(Math.max(residual.value(a - 1), 0)), SMALLEST_RELATIVE_SCALE * deviation);
            double[] direction = residual.vector(a - 1);
            loadings[a] = Rows.scaled(scale, direction);
            duals[a] = Rows.scaled(1 / scale, direction);
            Rows.add(-Rows.dot(duals[a], loadings[0]), duals[0], duals[a]);
        }
        for (int a = 0; a < size; a++) {
            for (int k = 0; k < size; k++) {
                loadings[a][k] /= root[k];
                duals[a][k] *= root[k];
            }
        }
    }

    /** dy/dz along an axis, by rate. */
    double[] loading(int axis) {
        return loadings[axis];
    }

    /** dz/dy for an axis, by rate. */
    double[] dual(int axis) {
        return duals[axis];
    }

    /** How much the swap's value moves when every rate moves by its standard deviation. */
    public double valueScale() {
        return valueScale;
    }

    Frame on(int[] active) {
        return new Frame(loadings, duals).on(active);
    }

    /** Whether correlations cancel nearly all of the swap's variance. */
    public boolean isHedged() {
        return hedged;
    }
}
