package fmm.engine.pde.principal;

import fmm.numerics.Rows;
import java.util.Arrays;

/** Coordinates z for a claim's live rates: {@code y = mean path + sum z_a loading_a}, with y their {@code Lamperti} variables. */
public final class Frame {
    private final double[][] loadings;
    private final double[][] duals;

    /** Both by axis and rate. */
    public Frame(double[][] loadings, double[][] duals) {
        this.loadings = loadings;
        this.duals = duals;
    }

    public int size() {
        return loadings.length;
    }

    /** dy/dz along an axis, by rate. */
    public double[] loading(int axis) {
        return loadings[axis];
    }

    /** dz/dy for an axis, by rate. */
    public double[] dual(int axis) {
        return duals[axis];
    }

    /** Those of these axes that it has. */
    public Frame on(int[] axes) {
        int[] kept = Arrays.stream(axes).filter(a -> a < size()).toArray();
        return new Frame(
                Arrays.stream(kept).mapToObj(this::loading).toArray(double[][]::new),
                Arrays.stream(kept).mapToObj(this::dual).toArray(double[][]::new));
    }

    /** The covariance of z, given that of y. */
    public double[][] project(double[][] covariance) {
        return Rows.sandwich(duals, covariance);
    }

    /** By axis of this frame and axis of another: how far the one moves for a unit of the other. */
    public double[][] from(Frame other) {
        return Arrays.stream(duals)
                .map(dual -> Rows.times(other.loadings, dual))
                .toArray(double[][]::new);
    }
}
