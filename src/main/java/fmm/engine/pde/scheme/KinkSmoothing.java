package fmm.engine.pde.scheme;

import fmm.numerics.Roots;
import fmm.numerics.Rows;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Takes the positive part of a smooth function on an evenly spaced line, and corrects the four nodes
 * around each kink so that sums over the nodes match integrals. The plain cell average leaves a
 * third-order error that jumps about with the kink's place in its cell and defeats extrapolation; the
 * Euler-Maclaurin terms of the local cubic leave one of sixth order.
 */
public final class KinkSmoothing {
    private static final int POINTS = 4;

    /** Row m holds the coefficients, lowest power first, of the Bernoulli polynomial of degree m + 1. */
    private static final double[][] BERNOULLI = {
        {-1.0 / 2, 1},
        {1.0 / 6, -1, 1},
        {0, 1.0 / 2, -3.0 / 2, 1},
        {-1.0 / 30, 0, 1, -2, 1},
        {0, -1.0 / 6, 0, 5.0 / 3, -5.0 / 2, 1},
        {1.0 / 42, 0, -1.0 / 2, 0, 5.0 / 2, -3, 1},
        {0, 1.0 / 6, 0, -7.0 / 6, 0, 7.0 / 2, -7.0 / 2, 1}
    };

    private KinkSmoothing() {}

    /** {@code out += max(gain, 0)}, smoothed. */
    public static void addPositivePart(double[] gain, double[] out) {
        addPositivePart(gain, out, true);
    }

    public static void addPositivePart(double[] gain, double[] out, boolean smoothed) {
        addPart(gain, positive(gain), out, smoothed);
    }

    public static BitSet positive(double[] gain) {
        BitSet positive = new BitSet(gain.length);
        for (int i = 0; i < gain.length; i++) {
            positive.set(i, gain[i] > 0);
        }
        return positive;
    }

    /** @param nodes where this gain, or one very near it, is positive */
    public static void addPart(double[] gain, BitSet nodes, double[] out, boolean smoothed) {
        for (int i = nodes.nextSetBit(0); i >= 0; i = nodes.nextSetBit(i + 1)) {
            out[i] += gain[i];
        }
        for (int i = 1; smoothed && i + 2 < gain.length; i++) {
            if (nodes.get(i) != nodes.get(i + 1)) {
                correct(gain, i, nodes.get(i + 1), out);
            }
        }
    }

    /** For a kink between nodes i and i + 1. Distances are in cells. */
    private static void correct(double[] gain, int i, boolean rising, double[] out) {
        double curvature = (gain[i + 1] - 2 * gain[i] + gain[i - 1]) / 2;
        double third = (gain[i + 2] - 3 * gain[i + 1] + 3 * gain[i] - gain[i - 1]) / 6;
        // A nearby gain's kink may have just left the cell. The part then starts at the node, from a value other than
        // zero.
        boolean inCell = gain[i] > 0 != gain[i + 1] > 0;
        double nearerNode = Math.abs(gain[i]) < Math.abs(gain[i + 1]) ? 0 : 1;
        double kink = !inCell
                ? nearerNode
                : Roots.between(
                        x -> (1 - x) * gain[i] + x * gain[i + 1] + x * (x - 1) * (curvature + third * (x + 1)), 0, 1);
        double[][] basis = new double[POINTS][];
        double[] cubic = new double[POINTS];
        for (int j = 0; j < POINTS; j++) {
            basis[j] = lagrangeBasis(j, kink);
            Rows.add(gain[i - 1 + j], basis[j], cubic);
        }
        double[] terms = new double[BERNOULLI.length];
        Arrays.setAll(terms, m -> evaluate(BERNOULLI[m], 1 - kink) / (m + 1));
        // A falling gain's positive part is the gain plus that of its rising opposite.
        double sign = rising ? 1 : -1;
        for (int j = 0; j < POINTS; j++) {
            for (int p = inCell ? 1 : 0; p < POINTS; p++) {
                for (int q = 0; q < POINTS; q++) {
                    out[i - 1 + j] += sign * cubic[p] * basis[j][q] * terms[p + q];
                }
            }
        }
    }

    /** The cubic that is one at node j of the four and zero at the rest, in powers of the distance from the kink. */
    private static double[] lagrangeBasis(int j, double kink) {
        double[] polynomial = {1, 0, 0, 0};
        for (int other = 0; other < POINTS; other++) {
            if (other != j) {
                double root = other - 1 - kink;
                for (int power = POINTS - 1; power >= 0; power--) {
                    polynomial[power] =
                            ((power == 0 ? 0 : polynomial[power - 1]) - root * polynomial[power]) / (j - other);
                }
            }
        }
        return polynomial;
    }

    private static double evaluate(double[] polynomial, double x) {
        double value = 0;
        for (int power = polynomial.length - 1; power >= 0; power--) {
            value = value * x + polynomial[power];
        }
        return value;
    }
}
