package fmm.engine.pde.unrotated;

import fmm.engine.Flaw;
import fmm.engine.pde.principal.LiveRates;
import fmm.engine.pde.principal.TimeGrid;
import fmm.engine.pde.scheme.AmfrW1;
import fmm.engine.pde.scheme.Coefficients;
import fmm.engine.pde.scheme.Grid;
import fmm.engine.pde.scheme.KinkSmoothing;
import fmm.market.Market;
import fmm.numerics.Rows;
import fmm.numerics.Workers;
import java.util.Arrays;
import java.util.List;

/** The values of a {@link BasketSolve} on the grid that it has between two dates. */
final class BasketStage {
    private final LiveRates rates;
    private final List<BasketAxis> axes;
    private final Grid grid;
    private final AmfrW1 stepper;
    private final double[][] values;
    private final int[] axisOf;
    /** By live rate and node of its axis. */
    private final double[][] levels;

    private final double[][] bondVolatilities;
    private final Coefficients.Tabulated drift;

    BasketStage(LiveRates rates, List<BasketAxis> axes, Workers workers) {
        this.rates = rates;
        this.axes = axes;
        grid = new Grid(axes.stream().map(each -> each.axis).toList(), workers);
        // The same nu on every grid, or their differences would show its change and not the axis that was added.
        stepper = new AmfrW1(grid, 1, rates.flaw);
        values = grid.newValues();
        drift = new Coefficients.Tabulated(new double[axes.size()][grid.lines()][]);
        drift.profiles[0] = grid.newValues();
        axisOf = new int[rates.size()];
        levels = new double[rates.size()][];
        bondVolatilities = new double[rates.size()][];
        for (int a = 0; a < axes.size(); a++) {
            Basket basket = axes.get(a).basket();
            double[] diffusions = axes.get(a).diffusions;
            for (int k : basket.members()) {
                double accrual = rates.accrual(k);
                double scale = rates.flaw.driftFactor() * accrual * basket.relativeDiffusion(k);
                axisOf[k] = a;
                levels[k] = basket.levels(k, grid.axis(a).nodes);
                bondVolatilities[k] = new double[diffusions.length];
                Arrays.setAll(bondVolatilities[k], i -> scale * diffusions[i] / (1 + accrual * levels[k][i]));
            }
        }
    }

    double todaysValue() {
        return values[todaysLine()][axes.get(0).todaysNode];
    }

    private int todaysLine() {
        int line = 0;
        for (int a = 1; a < axes.size(); a++) {
            line += grid.stride(a) * axes.get(a).todaysNode;
        }
        return line;
    }

    private double level(int k, int line, int node) {
        return levels[k][axisOf[k] == 0 ? node : grid.position(line, axisOf[k])];
    }

    /** Discounts to this date the values of the stage that starts on it. */
    void takeOver(BasketStage later, int date) {
        int shift = later.axes.get(0).todaysNode - axes.get(0).todaysNode;
        int k = date + 1 - rates.rate(0);
        double accrual = rates.accrual(k);
        for (int line = 0; line < grid.lines(); line++) {
            int source = 0;
            for (int a = 1; a < axes.size(); a++) {
                boolean alike = grid.axis(a).size() == later.grid.axis(a).size();
                source += later.grid.stride(a) * (alike ? grid.position(line, a) : later.axes.get(a).todaysNode);
            }
            for (int i = 0; i < grid.lineLength(); i++) {
                values[line][i] = later.values[source][i + shift] / (1 + accrual * level(k, line, i));
            }
        }
    }

    /** The coefficients are integrals over the step, so the step has length one. */
    void step(TimeGrid.Step step, boolean damped) {
        if (damped) {
            stepper.dampedStep(operator(step), 1, values);
        } else {
            stepper.step(operator(step), null, 1, values);
        }
    }

    private Coefficients operator(TimeGrid.Step step) {
        int count = axes.size();
        double[][] loadings = axes.stream()
                .map(axis -> axis.basket().loadings(rates.firstAlive(step)))
                .toArray(double[][]::new);
        double[][] covariance = new double[count][count];
        // By axis that drifts, axis that it depends on, and node of that.
        double[][][] drifts = new double[count][count][];
        for (int a = 0; a < count; a++) {
            Arrays.setAll(drifts[a], b -> new double[grid.axis(b).size()]);
            for (int l = 0; l < rates.size(); l++) {
                double withLater = 0;
                for (int k : axes.get(a).basket().members()) {
                    double part = loadings[a][k] * step.covariance[k][l];
                    covariance[a][axisOf[l]] += part * loadings[axisOf[l]][l];
                    withLater += k >= l ? part : 0;
                }
                if (rates.rate(l) > step.numeraireDate) {
                    Rows.add(withLater, bondVolatilities[l], drifts[a][axisOf[l]]);
                }
            }
        }
        for (int line = 0; line < grid.lines(); line++) {
            Arrays.fill(drift.profiles[0][line], across(drifts[0], line));
            Rows.add(1, drifts[0][0], drift.profiles[0][line]);
            for (int a = 1; a < count; a++) {
                drift.profiles[a][line] = drifts[a][0];
                drift.offsets[a][line] = across(drifts[a], line);
            }
        }
        return new Coefficients(covariance, drift);
    }

    private double across(double[][] parts, int line) {
        double sum = 0;
        for (int b = 1; b < parts.length; b++) {
            sum += parts[b][grid.position(line, b)];
        }
        return sum;
    }

    /** @param deviations by axis, of its driver by that date */
    void exercise(int date, double[] deviations) {
        Market market = rates.model.market();
        double[][] gains = grid.newValues();
        for (int each = 0; each < grid.lines(); each++) {
            int line = each;
            Arrays.setAll(
                    gains[line],
                    i -> rates.claim.exerciseValue(market, date, rate -> level(rate - rates.rate(0), line, i))
                            - values[line][i]);
        }
        int axis = mostCrossed(gains, deviations);
        if (axis > 0 && rates.flaw != Flaw.NO_KINK_SMOOTHING) {
            addAlong(axis, gains);
            return;
        }
        for (int line = 0; line < grid.lines(); line++) {
            KinkSmoothing.addPositivePart(gains[line], values[line], axis == 0 && rates.flaw != Flaw.NO_KINK_SMOOTHING);
        }
    }

    private void addAlong(int axis, double[][] gains) {
        double[] gain = new double[grid.axis(axis).size()];
        double[] added = new double[gain.length];
        for (int sheet = 0; sheet < grid.lines() / gain.length; sheet++) {
            int first = grid.firstLineOfSheet(axis, sheet);
            for (int i = 0; i < grid.lineLength(); i++) {
                for (int j = 0; j < gain.length; j++) {
                    gain[j] = gains[first + j * grid.stride(axis)][i];
                    added[j] = 0;
                }
                KinkSmoothing.addPositivePart(gain, added);
                for (int j = 0; j < gain.length; j++) {
                    values[first + j * grid.stride(axis)][i] += added[j];
                }
            }
        }
    }

    /**
     * The axis along which to smooth the kink: the one whose random move changes the gain most, with a preference for
     * the finer axis 0. It is -1 if nothing has moved, since smoothing would then only blur the choice.
     */
    private int mostCrossed(double[][] gains, double[] deviations) {
        int line = todaysLine();
        int node = axes.get(0).todaysNode;
        int best = -1;
        double largest = 0;
        for (int a = 0; a < axes.size(); a++) {
            BasketAxis axis = axes.get(a);
            if (axis.axis.size() > 1) {
                double next = a == 0 ? gains[line][node + 1] : gains[line + grid.stride(a)][node];
                double slope =
                        (next - gains[line][node]) / (axis.axis.nodes[axis.todaysNode + 1] - axis.basket().today);
                double move = (a == 0 ? 2 : 1) * Math.abs(slope) * axis.diffusions[axis.todaysNode] * deviations[a];
                if (move > largest) {
                    best = a;
                    largest = move;
                }
            }
        }
        return best;
    }
}
