package fmm.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;

/** Eigenvalues of a symmetric matrix, largest first, with orthonormal eigenvectors. */
public final class Spectrum {
    /** Eigenvalues below this fraction of the largest are rounding noise. */
    private static final double RANK_THRESHOLD = 1e-13;

    private final double[] values;
    private final double[][] vectors;

    public Spectrum(double[][] symmetric) {
        int size = symmetric.length;
        double largest = Arrays.stream(symmetric)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElse(0);
        double scale = largest > 0 ? largest : 1;
        // The library's thresholds are absolute, and its iteration can stall on zero eigenvalues:
        // so scale to one and shift by one. It also needs symmetry to the last bit.
        double[][] conditioned = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                conditioned[i][j] = symmetric[i][j] / scale + (i == j ? 1 : 0);
                conditioned[j][i] = conditioned[i][j];
            }
        }
        EigenDecomposition decomposition = new EigenDecomposition(new Array2DRowRealMatrix(conditioned, false));
        values = new double[size];
        vectors = new double[size][];
        for (int i = 0; i < size; i++) {
            values[i] = (decomposition.getRealEigenvalue(i) - 1) * scale;
            vectors[i] = decomposition.getEigenvector(i).toArray();
        }
    }

    public double value(int index) {
        return values[index];
    }

    public double[] vector(int index) {
        return vectors[index].clone();
    }

    public double smallest() {
        return values[values.length - 1];
    }

    /** Rows f, strongest first, whose outer products sum to the matrix; as many as its rank. */
    public double[][] factors() {
        return significant()
                .mapToObj(i -> Arrays.stream(vectors[i])
                        .map(v -> v * Math.sqrt(values[i]))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The symmetric matrix whose square this one is. */
    public double[][] squareRoot() {
        double[][] root = new double[values.length][values.length];
        significant().forEach(i -> {
            for (int row = 0; row < root.length; row++) {
                Rows.add(Math.sqrt(values[i]) * vectors[i][row], vectors[i], root[row]);
            }
        });
        return root;
    }

    /** The shortest x that brings the matrix times x nearest to the right-hand side. */
    public double[] solve(double[] rightHandSide) {
        double[] x = new double[values.length];
        significant().forEach(i -> Rows.add(Rows.dot(vectors[i], rightHandSide) / values[i], vectors[i], x));
        return x;
    }

    private IntStream significant() {
        return IntStream.range(0, values.length).filter(i -> values[i] > RANK_THRESHOLD * values[0] && values[i] > 0);
    }
}
