package fmm.engine.pde;

import fmm.numerics.PortableMath;
import fmm.numerics.Rows;
import java.util.Arrays;

/** The live rates, and the drift that follows from them, at the nodes of a grid on principal axes. */
final class RateField {
    private final LiveRates rates;
    private final Grid grid;
    /** By rate and node: the part of y that comes from axis 0. */
    private final double[][] alongLine;
    /** Its exponential, since a lognormal rate then costs one product at each node. */
    private final double[][] growthAlongLine;
    /** By line and rate: the part of y that comes from the other axes. */
    private final double[][] acrossLines;

    private final double[][][] drift;

    RateField(LiveRates rates, int[] active, Grid grid) {
        this.rates = rates;
        this.grid = grid;
        alongLine = new double[rates.size()][grid.lineLength()];
        growthAlongLine = new double[rates.size()][];
        for (int k = 0; k < rates.size(); k++) {
            Rows.add(rates.axes.loading(0)[k], grid.axis(0).nodes, alongLine[k]);
            growthAlongLine[k] =
                    Arrays.stream(alongLine[k]).map(PortableMath::exp).toArray();
        }
        acrossLines = new double[grid.lines()][rates.size()];
        for (int line = 0; line < grid.lines(); line++) {
            for (int a = 1; a < active.length; a++) {
                Rows.add(grid.coordinate(line, a), rates.axes.loading(active[a]), acrossLines[line]);
            }
        }
        drift = new double[active.length][grid.lines()][grid.lineLength()];
    }

    /** Fills in rate k along a line, with the mean path at {@code mean}. */
    void levels(int k, int line, double[] mean, double[] out) {
        Lamperti coordinate = rates.coordinate(k);
        double offset = mean[k] + acrossLines[line][k];
        if (coordinate instanceof Lamperti.Logarithm logarithm) {
            Arrays.fill(out, -logarithm.shift());
            Rows.add(PortableMath.exp(offset), growthAlongLine[k], out);
        } else {
            for (int i = 0; i < out.length; i++) {
                out[i] = coordinate.level(offset + alongLine[k][i]);
            }
        }
    }

    /** Valid until the next call. */
    Coefficients.Drift drift(ProjectedStep step, double[] mean) {
        double[] todaysBondVolatility = new double[rates.size()];
        Arrays.setAll(todaysBondVolatility, rates::todaysBondVolatility);
        grid.share(grid.lines(), (from, to) -> {
            double[] row = new double[grid.lineLength()];
            for (int line = from; line < to; line++) {
                for (int a = 0; a < drift.length; a++) {
                    Arrays.fill(drift[a][line], -Rows.dot(step.perBondVolatility[a], todaysBondVolatility));
                }
                for (int k = 0; k < rates.size(); k++) {
                    bondVolatilities(k, line, mean, row);
                    addToDrift(step.perBondVolatility, k, row, line);
                    if (rates.coordinate(k) instanceof Lamperti.Power) {
                        slopeChanges(k, line, mean, row);
                        addToDrift(step.perDiffusionSlope, k, row, line);
                    }
                }
            }
        });
        return (axis, line, scratch) -> drift[axis][line];
    }

    private void addToDrift(double[][] weights, int k, double[] row, int line) {
        for (int a = 0; a < drift.length; a++) {
            Rows.add(weights[a][k], row, drift[a][line]);
        }
    }

    private void bondVolatilities(int k, int line, double[] mean, double[] out) {
        if (rates.coordinate(k) instanceof Lamperti.Logarithm logarithm) {
            levels(k, line, mean, out);
            double accrual = rates.accrual(k);
            double shift = logarithm.shift();
            for (int i = 0; i < out.length; i++) {
                out[i] = accrual * (out[i] + shift) / (1 + accrual * out[i]);
            }
            return;
        }
        double offset = mean[k] + acrossLines[line][k];
        for (int i = 0; i < out.length; i++) {
            out[i] = rates.bondVolatility(k, offset + alongLine[k][i]);
        }
    }

    private void slopeChanges(int k, int line, double[] mean, double[] out) {
        Lamperti coordinate = rates.coordinate(k);
        double offset = mean[k] + acrossLines[line][k];
        double today = rates.todaysDiffusionSlope(k);
        for (int i = 0; i < out.length; i++) {
            out[i] = coordinate.diffusionSlope(offset + alongLine[k][i]) - today;
        }
    }
}
