package fmm.engine.montecarlo.exercise;

import fmm.engine.montecarlo.path.Normals;
import fmm.engine.montecarlo.path.Paths;
import fmm.engine.montecarlo.path.RandomStream;
import fmm.numerics.Rows;
import java.util.Arrays;

/** One thread's nested simulation, which starts from the states of outer paths and follows an exercise rule to the end. */
final class InnerPaths {
    private final Route route;
    private final Paths paths;
    private final Normals normals;
    private final Holder holder;

    InnerPaths(Route route, ExerciseRule rule, long seed) {
        this.route = route;
        paths = route.newPaths();
        normals = route.normals(RandomStream.DUAL_INNER.key(seed));
        holder = new Holder(paths, rule, true);
    }

    /**
     * By inner path, the hedged value of waiting.
     *
     * @param origins by inner path, the outer one that it starts from; a block or fewer
     * @param index of the exercise date that the outer paths have reached
     * @param block chooses the random numbers
     */
    double[] valueOfWaiting(Paths outer, int[] origins, int index, long block) {
        paths.startFrom(outer, origins, route.terms().exercise().get(index), normals.startBlock(block));
        holder.start(index + 1);
        boolean anyHolds = true;
        for (int next = index + 1; anyHolds && next < route.terms().exercise().size(); next++) {
            route.travelTo(next, paths, normals);
            anyHolds = holder.reach(next);
        }
        double[] values = Arrays.copyOf(holder.proceeds, origins.length);
        Rows.add(-1, holder.hedgeGains, values);
        return values;
    }
}
