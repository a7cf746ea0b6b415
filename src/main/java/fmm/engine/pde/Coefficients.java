package fmm.engine.pde;

/**
 * The operator {@code sum b_k S_k + sum C_kk D_k + sum_(k<l) C_kl S_k S_l} at one time, where S and D
 * are an {@link Axis}'s slope and curvature.
 */
final class Coefficients {
    /** The drift b, which varies from node to node. */
    interface Drift {
        /** Returns b for an axis at the nodes of a line: {@code scratch} filled in, or an array not to be changed. */
        double[] along(int axis, int line, double[] scratch);
    }

    final double[][] covariance;
    final Drift drift;

    Coefficients(double[][] covariance, Drift drift) {
        this.covariance = covariance;
        this.drift = drift;
    }
}
