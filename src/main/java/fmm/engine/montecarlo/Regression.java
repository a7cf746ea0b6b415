package fmm.engine.montecarlo;

import fmm.numerics.Rows;
import fmm.numerics.Spectrum;
import fmm.numerics.kernel.Kernels;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A least-squares polynomial of degree up to three in three variables. */
final class Regression {
    static final int VARIABLES = 3;
    static final int MOST_TERMS = 20;

    /** The number of terms up to each degree. */
    private static final int[] TERMS = {1, 4, 10, MOST_TERMS};
    /** Term t is term {@code PARENT[t]} times variable {@code FACTOR[t]}; term 0 is the constant. */
    private static final int[] PARENT = {0, 0, 0, 0, 1, 1, 1, 2, 2, 3, 4, 4, 4, 5, 5, 6, 7, 7, 8, 9};

    private static final int[] FACTOR = {0, 0, 1, 2, 0, 1, 2, 1, 2, 2, 0, 1, 2, 1, 2, 2, 1, 2, 2, 2};
    private static final int POINTS_PER_TERM = 25;
    /** Variables level off at this many standard deviations, so that a few wild paths do not bend the fit. */
    private static final double REACH = 4;

    private final double[] means = new double[VARIABLES];
    private final double[] scales = new double[VARIABLES];
    private final double[] coefficients;

    /**
     * @param variables by variable and point
     * @param weights by point; those of zero are left out
     */
    Regression(double[][] variables, double[] targets, double[] weights) {
        int[] kept =
                IntStream.range(0, targets.length).filter(i -> weights[i] > 0).toArray();
        int terms = Arrays.stream(TERMS)
                .filter(count -> count * POINTS_PER_TERM <= kept.length)
                .max()
                .orElse(1);
        for (int v = 0; v < VARIABLES && kept.length > 1; v++) {
            double[] all = variables[v];
            double[] sorted =
                    Arrays.stream(kept).mapToDouble(i -> all[i]).sorted().toArray();
            // Quantiles stand in for the mean and deviation, which heavy tails would spoil.
            double spread = (sorted[sorted.length * 84 / 100] - sorted[sorted.length * 16 / 100]) / 2;
            means[v] = sorted[sorted.length / 2];
            scales[v] = spread > 0 ? 1 / spread : 0;
        }
        double[][] gram = new double[terms][terms];
        double[] moments = new double[terms];
        double[][] basis = new double[terms][kept.length];
        fillBasis(select(variables, kept), terms, basis);
        double[][] others = select(new double[][] {targets, weights}, kept);
        double[] weighted = new double[kept.length];
        for (int t = 0; t < terms; t++) {
            Arrays.fill(weighted, 0);
            Rows.addProduct(1, basis[t], others[1], weighted);
            moments[t] = Rows.dot(weighted, others[0]);
            for (int u = 0; u <= t; u++) {
                gram[t][u] = Rows.dot(weighted, basis[u]);
                gram[u][t] = gram[t][u];
            }
        }
        coefficients = new Spectrum(gram).solve(moments);
    }

    private static double[][] select(double[][] rows, int[] kept) {
        return Arrays.stream(rows)
                .map(row -> Arrays.stream(kept).mapToDouble(i -> row[i]).toArray())
                .toArray(double[][]::new);
    }

    /** By point. */
    double[] predict(double[][] variables) {
        double[] prediction = new double[variables[0].length];
        predict(variables, new double[coefficients.length][prediction.length], prediction);
        return prediction;
    }

    /** Likewise, with room for the terms given. */
    void predict(double[][] variables, double[][] basis, double[] out) {
        fillBasis(variables, coefficients.length, basis);
        Arrays.fill(out, 0);
        Kernels.BEST.combine(coefficients, basis, 0, coefficients.length, out, out);
    }

    private void fillBasis(double[][] variables, int terms, double[][] basis) {
        Arrays.fill(basis[0], 1);
        for (int t = 1; t < terms; t++) {
            if (t <= VARIABLES) {
                standardise(variables[t - 1], means[t - 1], scales[t - 1], basis[t]);
            } else {
                Kernels.BEST.productPlus(1, basis[PARENT[t]], basis[1 + FACTOR[t]], 0, basis[0], basis[t]);
            }
        }
    }

    private static void standardise(double[] values, double mean, double scale, double[] out) {
        for (int i = 0; i < out.length; i++) {
            double x = (values[i] - mean) * scale;
            out[i] = x / Math.sqrt(1 + x * x / (REACH * REACH));
        }
    }
}
