package fmm.engine.montecarlo;

import fmm.engine.BumpStencil;
import fmm.engine.Cluster;
import fmm.engine.Execution;
import fmm.engine.Sensitivity;
import fmm.engine.Task;
import fmm.engine.montecarlo.exercise.ExerciseRule;
import fmm.engine.montecarlo.exercise.Regrets;
import fmm.engine.montecarlo.exercise.Route;
import fmm.engine.montecarlo.path.Paths;
import fmm.engine.montecarlo.path.StepPlanner;
import fmm.numerics.Moments;
import fmm.numerics.Rows;
import fmm.numerics.Workers;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Andersen and Broadie's duality gap, which bounds what an exercise rule loses; and for a sensitivity, its slope. */
final class DualBound {
    /** Paths on which the rule errs are rare, and fewer than this say little about the gap's noise. */
    private static final int FEWEST_REGRETS = 30;

    static final int FEWEST_PATHS = 1024;
    private static final int MOST_PATHS = 32_768;
    /** Rates times steps on the inner paths, beyond which no further outer paths are added by default. */
    private static final double WORK_BUDGET = 4e9;
    /** Of the parameter's scale. Regrets are rare, so a small bump would show only the few that it starts or ends. */
    private static final double WIDE_BUMP = 0.25;

    /** @param size for a sensitivity, how far it may be off on either side, with the gap's noise counted in */
    record Gap(double size, double standardError, long paths, int dates) {}

    /** What is taken along the outer paths, as plain data. There is a route for each leg of the stencil. */
    private record Source(BumpStencil stencil, List<Route> routes, ExerciseRule rule, int innerPaths, long seed) {
        List<Regrets> legs(Workers workers) {
            return routes.stream()
                    .map(route -> new Regrets(route, rule, innerPaths, stencil.isPrice(), seed, workers))
                    .toList();
        }

        /** Of a block, but for any paths past so many in all. */
        Tally tally(List<Regrets> legs, int block, int paths) {
            double[] regrets = new double[Math.min(Paths.BLOCK, paths - block * Paths.BLOCK)];
            for (int leg = 0; leg < legs.size(); leg++) {
                Rows.add(stencil.legs().get(leg).weight(), legs.get(leg).of(block, regrets.length), regrets);
            }
            return Tally.of(regrets, regrets.length);
        }
    }

    private record Block(Source source, int number, int paths, double seconds) implements Task<Tally> {
        @Override
        public Tally run(Execution execution) {
            return source.tally(source.legs(execution.workers()), number, paths);
        }
    }

    private final @Nullable Integer given;
    private final Source source;
    private final List<Regrets> legs;
    private final Execution execution;

    DualBound(MonteCarloEngine settings, int steps, SimulatedValues values, ExerciseRule rule, Execution execution) {
        this.execution = execution;
        given = settings.bermudan().dual();
        Sensitivity sensitivity = values.sensitivity();
        BumpStencil stencil = sensitivity == null
                ? values.stencil()
                : sensitivity.stencil(values.model(), WIDE_BUMP, sensitivity.scale(values.model(), rule.terms()));
        StepPlanner.Factoring factoring =
                stencil.isPrice() ? StepPlanner.Factoring.TRIANGULAR : StepPlanner.Factoring.SYMMETRIC;
        List<Route> routes = stencil.legs().stream()
                .map(leg -> Route.of(leg.model(), rule.terms(), settings.stepping(), steps, factoring))
                .toList();
        source = new Source(stencil, routes, rule, settings.bermudan().inner(), settings.seed());
        legs = source.legs(execution.workers());
    }

    /** Unless the paths are given, it takes as many as bring the standard error down to {@code wanted}, within limits. */
    Gap gap(double wanted) {
        int most = given == null ? MOST_PATHS : given;
        Tally gap = Tally.NONE;
        for (int block = 0;
                given == null ? needsMore(gap, wanted) : gap.moments().count() < most;
                block++) {
            gap = gap.plus(source.tally(legs, block, most));
            execution.progress().report("dual bound", (double) gap.moments().count() / most);
            if (block == 0 && given != null) {
                gap = laterBlocksFromCluster(most).stream().reduce(gap, Tally::plus);
            }
        }
        Moments found = gap.moments();
        int dates = source.rule().terms().exercise().size();
        return source.stencil().isPrice()
                ? new Gap(found.mean(), found.standardError(), found.count(), dates)
                : new Gap(Math.abs(found.mean()) + 2 * found.standardError(), 0, found.count(), dates);
    }

    /** Empty if there is no cluster, or the first block has shown that they are not worth sending. */
    private List<Tally> laterBlocksFromCluster(int paths) {
        Cluster cluster = execution.cluster();
        double seconds = SimulationCost.seconds((double) work(), Sampling.PSEUDO_RANDOM);
        int blocks = (paths + Paths.BLOCK - 1) / Paths.BLOCK;
        return cluster == null || seconds * (blocks - 1) < SimulationCost.WORTH_SENDING
                ? List.of()
                : cluster.run(
                        IntStream.range(1, blocks)
                                .mapToObj(block -> new Block(source, block, paths, seconds))
                                .toList(),
                        share -> execution.progress().report("dual bound", share));
    }

    private long work() {
        return legs.stream().mapToLong(Regrets::work).sum();
    }

    private boolean needsMore(Tally gap, double wanted) {
        long count = gap.moments().count();
        boolean noisy = gap.paying() < FEWEST_REGRETS || gap.moments().standardError() > wanted;
        return count < FEWEST_PATHS || (noisy && count < MOST_PATHS && work() < WORK_BUDGET);
    }
}
