package fmm.engine.pde.scheme;

import fmm.engine.Memory;
import fmm.numerics.Figures;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The size of one solve.
 *
 * @param intervals for each axis
 * @param steps for each tenor period
 */
public record Resolution(List<Integer> intervals, int steps) {

    private static final int ARRAY_HEADER_BYTES = 24;

    public Resolution {
        intervals = List.copyOf(intervals);
    }

    public static Resolution even(int axes, int intervals, int steps) {
        return new Resolution(Collections.nCopies(axes, intervals), steps);
    }

    public Resolution withHalfTheIntervals() {
        return new Resolution(
                intervals.stream().map(count -> Math.max(2, count / 2)).toList(), steps);
    }

    public Resolution withSteps(int otherSteps) {
        return new Resolution(intervals, otherSteps);
    }

    public Resolution doubled() {
        return new Resolution(intervals.stream().map(count -> 2 * count).toList(), 2 * steps);
    }

    public double nodes() {
        return intervals.stream().mapToDouble(count -> count + 1.0).reduce(1, (a, b) -> a * b);
    }

    /** For so many arrays of values, and the one more that a sweep needs when the grid is a single sheet. */
    private double bytes(int valueArrays) {
        int arrays = valueArrays + (intervals.size() == 2 ? 1 : 0);
        return arrays * nodes() * Double.BYTES
                + nodes() / (intervals.get(0) + 1) * (arrays * ARRAY_HEADER_BYTES + intervals.size() * Integer.BYTES);
    }

    public void requireFits(int arrays, String otherRemedies) {
        Memory.require(
                bytes(arrays),
                "a grid of %s, which has %s nodes,".formatted(describeGrid(), Figures.rough(nodes())),
                "Use fewer intervals, " + otherRemedies);
    }

    public String describe() {
        return describeGrid() + ", " + Figures.count(steps, "step") + " a period";
    }

    public String describeGrid() {
        return intervals.stream().map(String::valueOf).collect(Collectors.joining(" x ")) + " intervals";
    }
}
