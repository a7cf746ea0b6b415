package fmm.numerics;

import java.util.Arrays;

/** Element-wise arithmetic on arrays of one length, in loops that the JIT turns into vector code. */
public final class Rows {
    private Rows() {}

    /** {@code out += weight * row}. */
    public static void add(double weight, double[] row, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] += weight * row[i];
        }
    }

    /** {@code out += weight * a * b}. */
    public static void addProduct(double weight, double[] a, double[] b, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] += weight * a[i] * b[i];
        }
    }

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** The product of a matrix, given by rows, and a vector. */
    public static double[] times(double[][] matrix, double[] vector) {
        double[] product = new double[matrix.length];
        Arrays.setAll(product, row -> dot(matrix[row], vector));
        return product;
    }

    /** {@code outer inner outer'}, for a symmetric inner matrix. */
    public static double[][] sandwich(double[][] outer, double[][] inner) {
        double[][] product = new double[outer.length][];
        for (int a = 0; a < outer.length; a++) {
            double[] half = new double[inner.length];
            for (int k = 0; k < inner.length; k++) {
                if (outer[a][k] != 0) {
                    add(outer[a][k], inner[k], half);
                }
            }
            product[a] = times(outer, half);
        }
        return product;
    }

    public static double[] scaled(double factor, double[] row) {
        double[] product = new double[row.length];
        add(factor, row, product);
        return product;
    }
}
