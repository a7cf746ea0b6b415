package fmm.engine.pde.scheme;

import fmm.numerics.Spectrum;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A direction in which values are a polynomial through a few Gauss-Hermite nodes of a standard normal. Its derivatives are
 * exact, and it has no boundary.
 */
public final class HermiteAxis {
    private static final Map<Integer, HermiteAxis> BY_SIZE = new ConcurrentHashMap<>();

    public final Axis axis;
    /** By node, the weights of all nodes in the slope there. */
    final double[][] slope;

    private HermiteAxis(int size) {
        // The nodes are the eigenvalues of the polynomials' recurrence.
        double[][] recurrence = new double[size][size];
        for (int i = 1; i < size; i++) {
            recurrence[i][i - 1] = Math.sqrt(i);
            recurrence[i - 1][i] = Math.sqrt(i);
        }
        Spectrum spectrum = new Spectrum(recurrence);
        double[] nodes = new double[size];
        Arrays.setAll(nodes, i -> (spectrum.value(size - 1 - i) - spectrum.value(i)) / 2);
        axis = new Axis(nodes, x -> 1);

        double[] products = new double[size];
        for (int i = 0; i < size; i++) {
            products[i] = 1;
            for (int j = 0; j < size; j++) {
                products[i] *= j == i ? 1 : nodes[i] - nodes[j];
            }
        }
        slope = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                if (j != i) {
                    slope[i][j] = products[i] / products[j] / (nodes[i] - nodes[j]);
                    slope[i][i] -= slope[i][j];
                }
            }
        }
    }

    public static HermiteAxis of(int nodes) {
        return BY_SIZE.computeIfAbsent(nodes, HermiteAxis::new);
    }
}
