package fmm.engine.montecarlo;

import fmm.engine.BumpStencil;
import fmm.engine.Execution;
import fmm.engine.Sensitivity;
import fmm.numerics.Moments;
import fmm.numerics.Rows;
import java.util.List;

/** Andersen and Broadie's duality gap, which bounds what an exercise rule loses; and for a sensitivity, its slope. */
final class DualBound {
    /** Paths on which the rule errs are rare, and fewer than this say little about the gap's noise. */
    private static final int FEWEST_REGRETS = 30;

    private static final int FEWEST_PATHS = 1024;
    private static final int MOST_PATHS = 32_768;
    /** Rates times steps on the inner paths, beyond which no further outer paths are added by default. */
    private static final double WORK_BUDGET = 4e9;
    /** Of the parameter's scale. Regrets are rare, so a small bump would show only the few that it starts or ends. */
    private static final double WIDE_BUMP = 0.25;

    /** @param size for a sensitivity, how far it may be off on either side, with the gap's noise counted in */
    record Gap(double size, double standardError, long paths, int dates) {}

    private final BermudanPaths paths;
    private final BumpStencil stencil;
    private final List<Regrets> legs;
    private final int dates;
    private final Execution execution;

    DualBound(MonteCarloEngine settings, int steps, SimulatedValues values, ExerciseRule rule, Execution execution) {
        this.execution = execution;
        paths = settings.bermudan();
        dates = rule.terms().exercise().size();
        Sensitivity sensitivity = values.sensitivity();
        stencil = sensitivity == null
                ? values.stencil()
                : sensitivity.stencil(values.model(), WIDE_BUMP, sensitivity.scale(values.model(), rule.terms()));
        StepPlanner.Factoring factoring =
                stencil.isPrice() ? StepPlanner.Factoring.TRIANGULAR : StepPlanner.Factoring.SYMMETRIC;
        legs = stencil.legs().stream()
                .map(leg -> Route.of(leg.model(), rule.terms(), settings.stepping(), steps, factoring))
                .map(route -> new Regrets(
                        route, rule, paths.inner(), stencil.isPrice(), settings.seed(), execution.workers()))
                .toList();
    }

    /** Unless the paths are given, it takes as many as bring the standard error down to {@code wanted}, within limits. */
    Gap gap(double wanted) {
        Integer given = paths.dual();
        Tally gap = Tally.NONE;
        for (int block = 0;
                given == null ? needsMore(gap, wanted) : gap.moments().count() < given;
                block++) {
            int count = given == null
                    ? Paths.BLOCK
                    : (int) Math.min(Paths.BLOCK, given - gap.moments().count());
            double[] regrets = new double[count];
            for (int leg = 0; leg < legs.size(); leg++) {
                Rows.add(stencil.legs().get(leg).weight(), legs.get(leg).of(block, count), regrets);
            }
            gap = gap.plus(Tally.of(regrets, count));
            execution
                    .progress()
                    .report("dual bound", (double) gap.moments().count() / (given == null ? MOST_PATHS : given));
        }
        Moments found = gap.moments();
        return stencil.isPrice()
                ? new Gap(found.mean(), found.standardError(), found.count(), dates)
                : new Gap(Math.abs(found.mean()) + 2 * found.standardError(), 0, found.count(), dates);
    }

    private boolean needsMore(Tally gap, double wanted) {
        long count = gap.moments().count();
        boolean noisy = gap.paying() < FEWEST_REGRETS || gap.moments().standardError() > wanted;
        return count < FEWEST_PATHS
                || (noisy
                        && count < MOST_PATHS
                        && legs.stream().mapToLong(Regrets::work).sum() < WORK_BUDGET);
    }
}
