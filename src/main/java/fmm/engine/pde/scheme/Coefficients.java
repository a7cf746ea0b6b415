package fmm.engine.pde.scheme;

import fmm.numerics.kernel.Coupling;

/**
 * The operator {@code sum b_k S_k + sum C_kk D_k + sum_(k<l) C_kl S_k S_l} at one time, where S and D
 * are an {@link Axis}'s slope and curvature.
 */
public final class Coefficients {
    /** The drift b of an axis along a line, as {@code scale * profile + offset}. On axis 0 the offset is zero. */
    public interface Drift {
        /** By node; not to be changed. */
        double[] profile(int axis, int line);

        /** Whether all axes share one profile and axis k's scale is C_0k, as on a grid of rates. */
        default boolean followsCovariance() {
            return false;
        }

        default double scale(int axis) {
            return 1;
        }

        default double offset(int axis, int line) {
            return 0;
        }
    }

    /** Given by axis and line. Principal and unrotated grids share this class, as a third would slow the hot loops. */
    public static final class Tabulated implements Drift {
        public final double[][][] profiles;
        public final double[][] offsets;

        public Tabulated(double[][][] profiles) {
            this.profiles = profiles;
            offsets = new double[profiles.length][profiles[0].length];
        }

        @Override
        public double[] profile(int axis, int line) {
            return profiles[axis][line];
        }

        @Override
        public double offset(int axis, int line) {
            return offsets[axis][line];
        }
    }

    final double[][] covariance;
    public final Drift drift;

    public Coefficients(double[][] covariance, Drift drift) {
        this.covariance = covariance;
        this.drift = drift;
    }

    /** Sets the weights of a line's neighbours in {@code weight} times axis k's part; the line is at {@code node}. */
    void couple(int k, Axis axis, int node, double weight, int line, Coupling out) {
        double scale = weight * drift.scale(k);
        double offset = weight * drift.offset(k, line);
        double diffusion = weight * covariance[k][k];
        out.setVariable(drift.profile(k, line));
        out.setBelow(
                scale * axis.slope.below[node],
                offset * axis.slope.below[node] + diffusion * axis.curvature.below[node]);
        out.setAbove(
                scale * axis.slope.above[node],
                offset * axis.slope.above[node] + diffusion * axis.curvature.above[node]);
    }
}
