package fmm.engine.pde.published;

import fmm.engine.BumpStencil;
import fmm.engine.Execution;
import fmm.engine.Flaw;
import fmm.engine.pde.claim.Claim;
import fmm.engine.pde.claim.Discretisation;
import fmm.engine.pde.claim.Layout;
import fmm.engine.pde.scheme.AmfrW1;
import fmm.engine.pde.scheme.Axis;
import fmm.engine.pde.scheme.Coefficients;
import fmm.engine.pde.scheme.Grid;
import fmm.engine.pde.scheme.Resolution;
import fmm.engine.pde.scheme.Solution;
import fmm.market.Market;
import fmm.market.Tenor;
import fmm.model.Covariance;
import fmm.model.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The paper's PDE, with one axis for each rate. It diffuses the price relative to the bank account,
 * or, with the rates that only discount left out, relative to the bond of the first exercise date.
 */
public final class RateGrid implements Discretisation {

    private final Claim claim;
    private final Flaw flaw;
    private final boolean cellAveraging;
    private final int firstRate;
    private final int numeraireDate;
    private final List<RateMesh> meshes = new ArrayList<>();

    public RateGrid(Model model, Claim claim, Layout.OnRates layout, Flaw flaw) {
        this.flaw = flaw;

        this.claim = claim;
        cellAveraging = layout.cellAveraging() && flaw != Flaw.NO_KINK_SMOOTHING;
        firstRate = layout.reduce() ? claim.firstLiveRate() : 1;
        numeraireDate = layout.reduce() ? claim.firstDate() : 0;

        List<Double> maxRates = layout.maxRates();
        for (int rate = firstRate; rate <= claim.lastRate(); rate++) {
            boolean gathered = layout.sinh() && rate >= claim.firstLiveRate();
            meshes.add(new RateMesh(model, claim, rate, maxRates == null ? null : maxRates.get(rate - 1), gathered));
        }
    }

    @Override
    public Claim claim() {
        return claim;
    }

    @Override
    public int dimensions() {
        return meshes.size();
    }

    @Override
    public int firstRate() {
        return firstRate;
    }

    @Override
    public int studiedDimensions() {
        return dimensions();
    }

    @Override
    public int defaultSteps(int intervals) {
        return (2 * intervals + periods() - 1) / periods();
    }

    @Override
    public void requireFits(Resolution resolution, int kept) {
        String dropRates = firstRate < claim.firstLiveRate() ? "set reduce: true, " : "";
        resolution.requireFits(AmfrW1.ARRAYS + kept, dropRates + "switch to grid: auto with a tolerance");
    }

    @Override
    public Solution solve(Model model, Resolution resolution, Execution execution) {
        return solve(model, resolution, RateMesh::axis, execution);
    }

    @Override
    public double boundaryError(BumpStencil stencil, Resolution resolution, double value, Execution execution) {
        // Twice, because the wider domain is cut off too.
        return 2
                * Math.abs(value
                        - stencil.sum(model -> solve(model, resolution, RateMesh::extendedAxis, execution)
                                .smoothPrice()));
    }

    private Solution solve(
            Model model, Resolution resolution, BiFunction<RateMesh, Integer, Axis> axisOf, Execution execution) {
        Grid grid = new Grid(
                IntStream.range(0, dimensions())
                        .mapToObj(k -> axisOf.apply(
                                meshes.get(k), resolution.intervals().get(k)))
                        .toList(),
                execution.workers());
        double[][] values = grid.newValues();
        AmfrW1 stepper = new AmfrW1(grid, AmfrW1.stableNuOverTheta(dimensions()), flaw);
        RateOperator operator = new RateOperator(model, grid, firstRate, numeraireDate, flaw);
        Covariance covariance = Covariance.of(model, firstRate, claim.lastRate());
        CellAverage exercise = new CellAverage(grid, claim.kind() == Claim.Kind.OPTION, cellAveraging);
        int steps = resolution.steps();
        String work = "PDE on " + resolution.describeGrid();
        for (int period = periods(); period >= 1; period--) {
            int date = period;
            boolean exercisable = claim.dates().contains(date);
            if (exercisable) {
                exercise.apply(
                        claim.firstRateOn(date) - firstRate,
                        point -> relativeValue(model.market(), date, point),
                        values);
            }
            double dt = model.tenor().length(period) / steps;
            for (int n = 0; n < steps; n++) {
                double time = model.tenor().time(period) - n * dt;
                // The paper leaves the payoff's own kink undamped, and its printed digits depend on that.
                if (n == 0 && exercisable && date < claim.lastDate()) {
                    stepper.dampedStep(operator.of(covariance.at(period, time - dt / 2)), dt, values);
                } else {
                    stepper.step(
                            operator.of(covariance.at(period, time)),
                            change(operator, covariance, period, time, dt),
                            dt,
                            values);
                }
                execution.progress().report(work, (periods() - period + (n + 1.0) / steps) / periods());
            }
        }
        double[] today = new double[dimensions()];
        Arrays.setAll(today, k -> model.market().forward(firstRate + k));
        return new Solution(
                grid,
                values,
                today,
                meshes.stream().mapToDouble(RateMesh::reach).toArray(),
                model.market().discount(numeraireDate));
    }

    private double relativeValue(Market market, int date, double[] rates) {
        Tenor tenor = market.tenor();
        double value = claim.exerciseValue(market, date, k -> rates[k - firstRate]);
        for (int k = numeraireDate + 1; k <= date; k++) {
            value /= 1 + tenor.accrual(k) * rates[k - firstRate];
        }
        return value;
    }

    /**
     * The operator is linear in the covariance, so its derivative is the operator of the covariance's
     * derivative. The difference stays inside the step and is exact for the paper's linear decay.
     */
    private static @Nullable Coefficients change(
            RateOperator operator, Covariance covariance, int period, double time, double dt) {
        double[][] start = covariance.at(period, time);
        double[][] middle = covariance.at(period, time - dt / 2);
        double[][] end = covariance.at(period, time - dt);
        double[][] derivative = new double[start.length][start.length];
        boolean changes = false;
        for (int k = 0; k < start.length; k++) {
            for (int l = 0; l < start.length; l++) {
                derivative[k][l] = (4 * (middle[k][l] - start[k][l]) - (end[k][l] - start[k][l])) / dt;
                changes |= derivative[k][l] != 0;
            }
        }
        return changes ? operator.of(derivative) : null;
    }
}
