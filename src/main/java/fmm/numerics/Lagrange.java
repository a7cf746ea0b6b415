package fmm.numerics;

/** Polynomial interpolation and extrapolation. */
public final class Lagrange {
    private Lagrange() {}

    /** The weight of each node's value in the interpolating polynomial at {@code x}. */
    public static double[] weights(double[] nodes, double x) {
        double[] weights = new double[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            weights[i] = 1;
            for (int j = 0; j < nodes.length; j++) {
                if (j != i) {
                    weights[i] *= (x - nodes[j]) / (nodes[i] - nodes[j]);
                }
            }
        }
        return weights;
    }
}
