package fmm.engine.pde.principal;

import fmm.engine.pde.claim.DateCondition;
import fmm.engine.pde.scheme.AmfrW1;
import fmm.engine.pde.scheme.Coefficients;
import fmm.engine.pde.scheme.Grid;
import fmm.engine.pde.scheme.Solution;
import fmm.numerics.Rows;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.apache.commons.math3.util.FastMath;

/**
 * One backward solve on some of the principal axes. Values are in cash at the numeraire's date: the
 * first exercise date until that has passed, and from then on the next tenor date.
 */
final class PrincipalSolve {
    /** Three nodes this far apart can match a normal distribution up to its fifth moment. */
    static final double THREE_POINT_SPACING = Math.sqrt(3);

    private final LiveRates rates;
    private final Frame frame;
    private final Grid grid;
    private final RateField field;
    private final double[][] values;
    private DateCondition condition;
    private Watcher watcher = Watcher.NONE;

    /** @param active the principal axis behind each axis of the grid, starting with 0 */
    PrincipalSolve(LiveRates rates, int[] active, Grid grid) {
        this.rates = rates;
        frame = rates.axes.on(active);
        this.grid = grid;
        field = new RateField(rates, frame, grid);
        values = grid.newValues();
        condition = new DateCondition(rates.claim, rates.flaw);
    }

    /** @param shared with the other legs of its stencil */
    PrincipalSolve under(DateCondition shared) {
        condition = shared;
        return this;
    }

    PrincipalSolve watchedBy(Watcher chosen) {
        watcher = chosen;
        return this;
    }

    Solution run(List<TimeGrid.Step> times, double nuOverTheta, DoubleConsumer progress) {
        List<ProjectedStep> steps = times.stream()
                .map(step -> new ProjectedStep(rates, frame, step))
                .toList();
        double[] mean = rates.today();
        steps.forEach(step -> Rows.add(1, step.meanMove, mean));
        compensateThreePointAxes(steps);

        AmfrW1 stepper = new AmfrW1(grid, nuOverTheta, rates.flaw);
        SwapMartingale martingale = SwapMartingale.suits(rates) ? new SwapMartingale(rates, field, grid) : null;
        for (int n = steps.size() - 1; n >= 0; n--) {
            int date = times.get(n).endDate;
            if (date >= rates.claim.firstDate()) {
                field.reachDate(date, mean, condition, values, watcher);
            }
            ProjectedStep step = steps.get(n);
            Rows.add(-0.5, step.meanMove, mean);
            // The coefficients are integrals over the step, so the step has length one.
            Coefficients operator = new Coefficients(step.covariance, field.drift(step, mean));
            if (martingale != null) {
                martingale.enforce(operator, times.get(n).numeraireDate, mean, step.meanMove);
            }
            if (rates.claim.dates().contains(date)) {
                stepper.dampedStep(operator, 1, values);
            } else {
                stepper.step(operator, null, 1, values);
            }
            Rows.add(-0.5, step.meanMove, mean);
            progress.accept(1 - (double) n / steps.size());
        }
        double[] oneDeviation = new double[frame.size()];
        Arrays.fill(oneDeviation, 1);
        return new Solution(
                grid,
                values,
                new double[frame.size()],
                oneDeviation,
                rates.model.market().discount(rates.claim.firstDate()));
    }

    /**
     * On three nodes only the middle one diffuses, and it empties as time passes. Speeding it up to
     * match keeps the variance right at all times, and ends on the Gauss-Hermite weights.
     */
    private void compensateThreePointAxes(List<ProjectedStep> steps) {
        for (int a = 1; a < frame.size(); a++) {
            if (grid.axis(a).size() == 3) {
                double spacingSquared = grid.axis(a).nodes[2] * grid.axis(a).nodes[2];
                double room = spacingSquared;
                for (ProjectedStep step : steps) {
                    double variance = step.covariance[a][a];
                    step.covariance[a][a] = -spacingSquared * FastMath.log1p(-variance / room);
                    room -= variance;
                }
            }
        }
    }
}
