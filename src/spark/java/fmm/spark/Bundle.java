package fmm.spark;

import fmm.engine.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Some of our tasks, which make one of Spark's.
 *
 * @param places among all the tasks that were handed in
 */
record Bundle(List<Integer> places, double seconds) {
    /** Spark's own work on a task takes some milliseconds. */
    private static final double SHORTEST_SECONDS = 0.1;

    /** So much finished work, at most, is expected to be lost with each core of an executor. */
    private static final double LONGEST_SECONDS = 1;

    /** Keeps a bundle's bytes well below the megabyte at which Spark warns. */
    private static final int MOST_TASKS = 200;

    /** What is left is always cut into so many for each core, so that the bundles shrink towards the end. */
    private static final int LEFT_FOR_A_CORE = 4;

    /** The dearest tasks come first, and alone. Spark starts its tasks in order, so the cores then end together. */
    static List<Bundle> of(List<? extends Task<?>> tasks, int cores) {
        double[] seconds = tasks.stream().mapToDouble(Task::seconds).toArray();
        List<Integer> order = IntStream.range(0, seconds.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -seconds[i]))
                .toList();
        double left = Arrays.stream(seconds).sum();
        List<Bundle> bundles = new ArrayList<>();
        for (int next = 0; next < order.size(); ) {
            double room = Math.min(LONGEST_SECONDS, Math.max(SHORTEST_SECONDS, left / cores / LEFT_FOR_A_CORE));
            int first = next;
            double taken = seconds[order.get(next++)];
            while (next < order.size() && next - first < MOST_TASKS && taken + seconds[order.get(next)] <= room) {
                taken += seconds[order.get(next++)];
            }
            bundles.add(new Bundle(order.subList(first, next), taken));
            left -= taken;
        }
        return bundles;
    }
}
