package fmm.engine.pde;

import fmm.engine.Study;
import fmm.numerics.Lagrange;
import java.util.Arrays;

/** Today's value of a claim at every node of a grid. */
final class Solution {
    private static final int CUBIC_POINTS = 4;

    private final Grid grid;
    private final double[][] values;
    private final double[] today;
    private final double discount;

    /**
     * @param today the coordinates of today's rates
     * @param discount turns the values into money today
     */
    Solution(Grid grid, double[][] values, double[] today, double discount) {
        this.grid = grid;
        this.values = values;
        this.today = today;
        this.discount = discount;
    }

    /** By multilinear interpolation, as in the paper. */
    double price() {
        return interpolate(2);
    }

    /** By cubic interpolation, whose error is negligible beside the grid's. */
    double smoothPrice() {
        return interpolate(CUBIC_POINTS);
    }

    private double interpolate(int points) {
        return discount * interpolate(points, grid.dimensions() - 1, 0);
    }

    private double interpolate(int wanted, int k, int line) {
        Axis axis = grid.axis(k);
        int points = Math.min(wanted, axis.size());
        int first = axis.firstAround(today[k], points);
        double[] weights = Lagrange.weights(Arrays.copyOfRange(axis.nodes, first, first + points), today[k]);
        double sum = 0;
        for (int i = 0; i < points; i++) {
            if (weights[i] != 0) {
                int node = first + i;
                sum += weights[i]
                        * (k == 0 ? values[line][node] : interpolate(wanted, k - 1, line + node * grid.stride(k)));
            }
        }
        return sum;
    }

    double largestValue() {
        return discount
                * Arrays.stream(values)
                        .flatMapToDouble(Arrays::stream)
                        .map(Math::abs)
                        .max()
                        .orElse(0);
    }

    /** Compares at this grid's nodes, all of which the finer grid must have too. */
    Study.Row against(Solution finer, int level, int finerLevel) {
        double squares = 0;
        double max = 0;
        for (int line = 0; line < grid.lines(); line++) {
            int finerLine = 0;
            for (int k = 1; k < grid.dimensions(); k++) {
                finerLine += grid.position(line, k) * ratio(finer, k) * finer.grid.stride(k);
            }
            int step = ratio(finer, 0);
            for (int i = 0; i < grid.lineLength(); i++) {
                double difference = discount * Math.abs(values[line][i] - finer.values[finerLine][i * step]);
                squares += difference * difference;
                max = Math.max(max, difference);
            }
        }
        double rms = Math.sqrt(squares / grid.lines() / grid.lineLength());
        return new Study.Row(level, finerLevel, rms, max, Math.abs(price() - finer.price()));
    }

    private int ratio(Solution finer, int k) {
        return (finer.grid.axis(k).size() - 1) / (grid.axis(k).size() - 1);
    }
}
