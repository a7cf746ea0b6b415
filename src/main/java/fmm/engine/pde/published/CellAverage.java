package fmm.engine.pde.published;

import fmm.engine.pde.scheme.Grid;
import fmm.numerics.GaussLegendre;
import fmm.numerics.Roots;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * Exercise on a grid of rates. A node takes the larger of holding on and exercising; where the two
 * cross inside its cell, it takes the cell's average gain from exercising instead, as in the paper.
 */
final class CellAverage {
    private static final GaussLegendre RULE = new GaussLegendre(6);

    private final Grid grid;
    private final boolean optional;
    private final boolean averaging;

    /** @param optional false if the holder must exercise */
    CellAverage(Grid grid, boolean optional, boolean averaging) {
        this.grid = grid;
        this.optional = optional;
        this.averaging = optional && averaging;
    }

    /** @param k the axis along which cells are averaged */
    void apply(int k, ToDoubleFunction<double[]> exerciseValue, double[][] values) {
        int size = grid.axis(k).size();
        grid.share(k == 0 ? grid.lines() : grid.lines() / size, (share, from, to) -> {
            double[] point = new double[grid.dimensions()];
            double[] held = new double[size];
            DoubleUnaryOperator exercised = x -> {
                point[k] = x;
                return exerciseValue.applyAsDouble(point);
            };
            for (int item = from; item < to; item++) {
                int line = k == 0 ? item : grid.firstLineOfSheet(k, item);
                for (int l = 1; l < point.length; l++) {
                    point[l] = grid.coordinate(line, l);
                }
                if (k == 0) {
                    values[line] = exercise(grid.axis(0).nodes, exercised, values[line]);
                    continue;
                }
                for (int i = 0; i < grid.lineLength(); i++) {
                    point[0] = grid.axis(0).nodes[i];
                    for (int j = 0; j < size; j++) {
                        held[j] = values[line + j * grid.stride(k)][i];
                    }
                    double[] best = exercise(grid.axis(k).nodes, exercised, held);
                    for (int j = 0; j < size; j++) {
                        values[line + j * grid.stride(k)][i] = best[j];
                    }
                }
            }
        });
    }

    private double[] exercise(double[] nodes, DoubleUnaryOperator exercised, double[] held) {
        double[] gains = new double[nodes.length];
        Arrays.setAll(gains, j -> exercised.applyAsDouble(nodes[j]) - held[j]);
        double[] best = new double[nodes.length];
        for (int j = 0; j < nodes.length; j++) {
            double gain = optional ? Math.max(gains[j], 0) : gains[j];
            boolean interior = j > 0 && j < nodes.length - 1;
            if (averaging && interior && gains[j - 1] > 0 != gains[j + 1] > 0) {
                gain = averageGain(nodes, exercised, held, j).orElse(gain);
            }
            best[j] = held[j] + gain;
        }
        return best;
    }

    /** Empty when the kink is not in node j's cell. */
    private static OptionalDouble averageGain(double[] nodes, DoubleUnaryOperator exercised, double[] held, int j) {
        DoubleUnaryOperator gain = x -> {
            int other = x < nodes[j] ? j - 1 : j + 1;
            double share = (x - nodes[j]) / (nodes[other] - nodes[j]);
            return exercised.applyAsDouble(x) - held[j] - share * (held[other] - held[j]);
        };
        double low = (nodes[j - 1] + nodes[j]) / 2;
        double high = (nodes[j] + nodes[j + 1]) / 2;
        boolean paysAbove = gain.applyAsDouble(high) > 0;
        if (gain.applyAsDouble(low) > 0 == paysAbove) {
            return OptionalDouble.empty();
        }
        double kink = Roots.between(gain, low, high);
        return OptionalDouble.of(RULE.integrate(gain, paysAbove ? kink : low, paysAbove ? high : kink) / (high - low));
    }
}
