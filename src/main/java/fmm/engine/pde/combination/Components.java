package fmm.engine.pde.combination;

import fmm.numerics.Lagrange;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The grids that a {@link Combination} is made of. A component names one mesh in each direction of refinement, such as an axis. */
public interface Components {
    int directions();

    /** The weight of each mesh in a direction's best estimate at a level. */
    Map<Integer, Double> rule(int direction, int level);

    /** From any thread. */
    double solve(List<Integer> component);

    double nodes(List<Integer> component);

    /** In node-steps, weighted by what each axis and rate adds to one. */
    double work(List<Integer> component);

    /** All that the values depend on, besides the component. */
    Record key();

    /** The simplest name of the same grid. */
    default List<Integer> canonical(List<Integer> component) {
        return component;
    }

    /** A surplus that falls faster than this from one level to the next may be small by luck. */
    double fastestTrustedFall(int direction);

    /** How many times an index's own surplus may stand for all that lies beyond it. */
    double caution(List<Integer> index);

    int liveRates();

    /** What no refinement removes. */
    double irreducibleError(double value);

    /** The rule that extrapolates in the square of the spacing, from the last three of some meshes. */
    static Map<Integer, Double> extrapolation(int coarsest, int finest, IntToDoubleFunction spacing) {
        int first = Math.max(coarsest, finest - 2);
        double[] squares = IntStream.rangeClosed(first, finest)
                .mapToDouble(spacing)
                .map(h -> h * h)
                .toArray();
        double[] weights = Lagrange.weights(squares, 0);
        Map<Integer, Double> rule = new TreeMap<>();
        for (int i = 0; i < weights.length; i++) {
            rule.put(first + i, weights[i]);
        }
        return rule;
    }
}
