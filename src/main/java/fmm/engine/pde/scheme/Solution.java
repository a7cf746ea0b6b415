package fmm.engine.pde.scheme;

import fmm.engine.Study;
import fmm.numerics.Lagrange;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Today's value of a claim at every node of a grid. */
public final class Solution {
    private static final int CUBIC_POINTS = 4;

    private final Grid grid;
    private final double[][] values;
    private final double[] today;
    private final double[] reach;
    private final double discount;

    /**
     * @param today the coordinates of today's rates
     * @param reach by axis, the distance from today's rates over which the values can bend sharply
     * @param discount turns the values into money today
     */
    public Solution(Grid grid, double[][] values, double[] today, double[] reach, double discount) {
        this.reach = reach;
        this.grid = grid;
        this.values = values;
        this.today = today;
        this.discount = discount;
    }

    /** By multilinear interpolation, as in the paper. */
    public double price() {
        return interpolate(2);
    }

    /** By cubic interpolation, whose error is negligible beside the grid's. */
    public double smoothPrice() {
        return interpolate(CUBIC_POINTS);
    }

    /** The same, were today's rates at other coordinates. */
    public double smoothPriceAt(double[] point) {
        return new Solution(grid, values, point, reach, discount).smoothPrice();
    }

    /**
     * Where today's cell is wide for its axis's reach, coarser grids can all agree on a wrong price. The line
     * through a neighbouring cell then shows how much the values may bend inside it. Returns by how much each
     * such line, two for each axis, misses the price; zero where the cell is narrow.
     */
    public double[] bends() {
        double[] bends = new double[2 * grid.dimensions()];
        for (int k = 0; k < grid.dimensions(); k++) {
            double[] nodes = grid.axis(k).nodes;
            int cell = grid.axis(k).firstAround(today[k], 2);
            for (int side = 0; side < 2; side++) {
                int neighbour = cell - 1 + 2 * side;
                if (todaysCell(k) > reach[k] / 2 && neighbour >= 0 && neighbour + 1 < nodes.length) {
                    int[] firsts = firstNodes(2);
                    firsts[k] = neighbour;
                    bends[2 * k + side] = discount * interpolate(2, firsts, grid.dimensions() - 1, 0) - price();
                }
            }
        }
        return bends;
    }

    /** Whether today's cell is wider on some axis than the whole reach, so that the grid cannot see the diffusion. */
    public boolean isBlind() {
        return IntStream.range(0, grid.dimensions()).anyMatch(k -> todaysCell(k) > reach[k]);
    }

    private double todaysCell(int k) {
        int cell = grid.axis(k).firstAround(today[k], 2);
        return grid.axis(k).nodes[cell + 1] - grid.axis(k).nodes[cell];
    }

    private double interpolate(int points) {
        return discount * interpolate(points, firstNodes(points), grid.dimensions() - 1, 0);
    }

    private int[] firstNodes(int points) {
        return IntStream.range(0, grid.dimensions())
                .map(k -> grid.axis(k).firstAround(today[k], points))
                .toArray();
    }

    private double interpolate(int wanted, int[] firsts, int k, int line) {
        Axis axis = grid.axis(k);
        int points = Math.min(wanted, axis.size());
        double[] weights = Lagrange.weights(Arrays.copyOfRange(axis.nodes, firsts[k], firsts[k] + points), today[k]);
        double sum = 0;
        for (int i = 0; i < points; i++) {
            if (weights[i] != 0) {
                int node = firsts[k] + i;
                sum += weights[i]
                        * (k == 0
                                ? values[line][node]
                                : interpolate(wanted, firsts, k - 1, line + node * grid.stride(k)));
            }
        }
        return sum;
    }

    public double largestValue() {
        return discount
                * Arrays.stream(values)
                        .flatMapToDouble(Arrays::stream)
                        .map(Math::abs)
                        .max()
                        .orElse(0);
    }

    /** Compares at this grid's nodes, all of which the finer grid must have too. */
    public Study.Row against(Solution finer, int level, int finerLevel) {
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
