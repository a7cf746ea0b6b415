package fmm.engine.pde.turning;

import fmm.engine.pde.claim.DateCondition;
import fmm.engine.pde.principal.Frame;
import fmm.engine.pde.principal.LiveRates;
import fmm.engine.pde.principal.ProjectedStep;
import fmm.engine.pde.principal.RateField;
import fmm.engine.pde.principal.TimeGrid;
import fmm.engine.pde.principal.Watcher;
import fmm.engine.pde.scheme.Coefficients;
import fmm.engine.pde.scheme.Grid;
import fmm.engine.pde.scheme.HermiteAmfrW1;
import fmm.numerics.Rows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One backward solve on some of the turning axes. Where the axes turn, the new ones hold a part of the rates that the old ones
 * left frozen. That part comes as further diffusion in the next period, so every axis has its true variance on every date.
 */
final class TurningSolve {
    /** The time up to one exercise date from the one before. */
    private record Stage(int date, Frame frame, Grid grid, List<TimeGrid.Step> times, List<ProjectedStep> steps) {}

    private final LiveRates rates;
    private final DateCondition condition;
    private final List<Stage> stages = new ArrayList<>();
    private final double[] mean;
    /** Of the last stage's axes, on its date. */
    private double[][] covariance = {};

    /** @param condition shared with the other legs of its stencil */
    TurningSolve(LiveRates rates, DateCondition condition) {
        this.rates = rates;
        this.condition = condition;
        mean = rates.today();
    }

    /**
     * For each exercise date in turn.
     *
     * @param total the covariance of the rates' y on that date
     */
    void addStage(Frame frame, Grid grid, List<TimeGrid.Step> times, double[][] total) {
        List<ProjectedStep> steps = times.stream()
                .map(time -> new ProjectedStep(rates, frame, time))
                .toList();
        double[][] atEnd = frame.project(total);
        if (!stages.isEmpty()) {
            double[][] atStart = Arrays.stream(atEnd).map(double[]::clone).toArray(double[][]::new);
            steps.forEach(step -> add(-1, step.covariance, atStart));
            addTurn(frame, times, steps, atStart);
        }
        steps.forEach(step -> Rows.add(1, step.meanMove, mean));
        covariance = atEnd;
        stages.add(new Stage(rates.claim.dates().get(stages.size()), frame, grid, times, steps));
    }

    private void addTurn(Frame frame, List<TimeGrid.Step> times, List<ProjectedStep> steps, double[][] atStart) {
        Stage before = stages.get(stages.size() - 1);
        double[][] carried = Rows.sandwich(frame.from(before.frame()), covariance);
        for (int n = 0; n < steps.size() && times.get(n).numeraireDate == before.date() + 1; n++) {
            double share = times.get(n).share;
            add(share, atStart, steps.get(n).covariance);
            add(-share, carried, steps.get(n).covariance);
            steps.get(n).addDrift(share, frame, atStart);
            steps.get(n).addDrift(-share, before.frame(), covariance);
        }
    }

    private static void add(double weight, double[][] matrix, double[][] sum) {
        for (int a = 0; a < sum.length; a++) {
            Rows.add(weight, matrix[a], sum[a]);
        }
    }

    double price() {
        Stage stage = stages.get(stages.size() - 1);
        double[][] values = stage.grid().newValues();
        rollBack(stage, values);
        for (int index = stages.size() - 2; index >= 0; index--) {
            Stage earlier = stages.get(index);
            values = new Turn(stage.grid(), earlier.grid(), stage.frame().from(earlier.frame())).carry(values);
            stage = earlier;
            rollBack(stage, values);
        }
        return rates.model.market().discount(stage.date()) * Turn.middle(stage.grid(), values);
    }

    private void rollBack(Stage stage, double[][] values) {
        RateField field = new RateField(rates, stage.frame(), stage.grid());
        HermiteAmfrW1 stepper = new HermiteAmfrW1(stage.grid(), rates.flaw);
        for (int n = stage.steps().size() - 1; n >= 0; n--) {
            int date = stage.times().get(n).endDate;
            if (date >= rates.claim.firstDate()) {
                field.reachDate(date, mean, condition, values, Watcher.NONE);
            }
            ProjectedStep step = stage.steps().get(n);
            Rows.add(-0.5, step.meanMove, mean);
            // The coefficients are integrals over the step, so the step has length one.
            Coefficients operator = new Coefficients(step.covariance, field.drift(step, mean));
            if (date == stage.date()) {
                stepper.dampedStep(operator, 1, values);
            } else {
                stepper.step(operator, 1, values);
            }
            Rows.add(-0.5, step.meanMove, mean);
        }
    }
}
