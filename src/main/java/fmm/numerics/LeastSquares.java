package fmm.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/** The normal equations of a weighted regression whose first term is the constant. */
public final class LeastSquares {
    private static final int POINTS_PER_TERM = 10;
    /** Of each term's variance. It keeps terms that nearly repeat each other from getting huge opposite coefficients. */
    private static final double RIDGE = 1e-6;
    /** A term is a repeat if those before it leave no more than this of its variance. */
    private static final double REPEAT = 10 * RIDGE;
    /** Of a term's mean square: a variance below this is rounding. */
    private static final double NOISE = 1e-11;
    /** So is one below this, in a term that is a difference of numbers up to one. */
    private static final double LEAST_VARIANCE = 1e-24;

    /** @param deviation of the residuals */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Fit(double[] coefficients, double deviation) {}

    /** The lower triangle of the sums of products, with the target as the last term. */
    private final double[][] sums;

    private double squaredWeights;

    public LeastSquares(int terms) {
        sums = new double[terms + 1][];
        Arrays.setAll(sums, t -> new double[t + 1]);
    }

    /** @param point its terms, and then its target */
    public void add(double weight, double[] point) {
        for (int t = 0; t < sums.length; t++) {
            double[] row = sums[t];
            double weighted = weight * point[t];
            for (int u = 0; u < row.length; u++) {
                row[u] += weighted * point[u];
            }
        }
        squaredWeights += weight * weight;
    }

    public void add(LeastSquares other) {
        for (int t = 0; t < sums.length; t++) {
            Rows.add(1, other.sums[t], sums[t]);
        }
        squaredWeights += other.squaredWeights;
    }

    /** Terms that do not vary or that repeat earlier ones get no coefficient, nor do the later ones if there are too few points. */
    public Fit solve() {
        int terms = sums.length - 1;
        double[] coefficients = new double[terms];
        double weight = sums[0][0];
        if (!(squaredWeights > 0)) {
            return new Fit(coefficients, 0);
        }
        int[] kept = withoutRepeats(IntStream.range(1, terms)
                .filter(t -> covariance(t, t) > NOISE * sums[t][t] / weight + LEAST_VARIANCE)
                .limit((long) (weight * weight / squaredWeights / POINTS_PER_TERM))
                .toArray());
        double[] withTarget =
                Arrays.stream(kept).mapToDouble(t -> covariance(terms, t)).toArray();
        double[] slopes = kept.length == 0
                ? withTarget
                : decompose(kept)
                        .getSolver()
                        .solve(new ArrayRealVector(withTarget))
                        .toArray();
        coefficients[0] = sums[terms][0] / weight;
        for (int a = 0; a < kept.length; a++) {
            coefficients[kept[a]] = slopes[a];
            coefficients[0] -= slopes[a] * sums[kept[a]][0] / weight;
        }
        return new Fit(coefficients, Math.sqrt(Math.max(0, covariance(terms, terms) - Rows.dot(slopes, withTarget))));
    }

    private int[] withoutRepeats(int[] terms) {
        if (terms.length == 0) {
            return terms;
        }
        RealMatrix root = decompose(terms).getLT();
        return IntStream.range(0, terms.length)
                .filter(a -> root.getEntry(a, a) * root.getEntry(a, a) > REPEAT * covariance(terms[a], terms[a]))
                .map(a -> terms[a])
                .toArray();
    }

    private CholeskyDecomposition decompose(int[] terms) {
        double[][] matrix = new double[terms.length][terms.length];
        for (int a = 0; a < terms.length; a++) {
            for (int b = 0; b <= a; b++) {
                matrix[a][b] = covariance(terms[a], terms[b]);
                matrix[b][a] = matrix[a][b];
            }
            matrix[a][a] += RIDGE * matrix[a][a] + NOISE * sums[terms[a]][terms[a]] / sums[0][0];
        }
        return new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false), 0, 0);
    }

    private double covariance(int later, int earlier) {
        double weight = sums[0][0];
        return sums[later][earlier] / weight - sums[later][0] / weight * (sums[earlier][0] / weight);
    }
}
