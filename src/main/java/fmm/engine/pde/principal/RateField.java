package fmm.engine.pde.principal;

import fmm.engine.pde.claim.Claim;
import fmm.engine.pde.claim.DateCondition;
import fmm.engine.pde.claim.Lamperti;
import fmm.engine.pde.scheme.Coefficients;
import fmm.engine.pde.scheme.Grid;
import fmm.numerics.PortableMath;
import fmm.numerics.Rows;
import fmm.numerics.kernel.Kernels;
import java.util.Arrays;

/** The live rates, and the drift that follows from them, at the nodes of a grid on some axes. */
public final class RateField {
    private final LiveRates rates;
    private final Grid grid;
    /** By rate and node: the part of y that comes from axis 0. */
    private final double[][] alongLine;
    /** Its exponential, since a lognormal rate then costs one product at each node. */
    private final double[][] growthAlongLine;
    /** By line and rate: the part of y that comes from the other axes. */
    private final double[][] acrossLines;
    /** By axis, line and node. */
    private final double[][][] drift;

    private final Coefficients.Drift tabulated;
    /** By share of the grid, rate and node. */
    private final double[][][] bondVolatilities;

    private final double[][][] diffusionSlopes;

    public RateField(LiveRates rates, Frame frame, Grid grid) {
        this.rates = rates;
        this.grid = grid;
        alongLine = new double[rates.size()][grid.lineLength()];
        growthAlongLine = new double[rates.size()][];
        for (int k = 0; k < rates.size(); k++) {
            Rows.add(frame.loading(0)[k], grid.axis(0).nodes, alongLine[k]);
            growthAlongLine[k] = alongLine[k].clone();
            Kernels.BEST.exp(growthAlongLine[k]);
        }
        acrossLines = new double[grid.lines()][rates.size()];
        for (int line = 0; line < grid.lines(); line++) {
            for (int a = 1; a < frame.size(); a++) {
                Rows.add(grid.coordinate(line, a), frame.loading(a), acrossLines[line]);
            }
        }
        drift = new double[frame.size()][grid.lines()][grid.lineLength()];
        tabulated = new Coefficients.Tabulated(drift);
        bondVolatilities = new double[grid.shares()][rates.size()][grid.lineLength()];
        diffusionSlopes = new double[grid.shares()][rates.hasVaryingSlopes() ? rates.size() : 0][grid.lineLength()];
    }

    /** Fills in rate k along a line, with the mean path at {@code mean}. */
    void levels(int k, int line, double[] mean, double[] out) {
        Lamperti coordinate = rates.coordinate(k);
        double offset = mean[k] + acrossLines[line][k];
        if (coordinate instanceof Lamperti.Logarithm logarithm) {
            Arrays.fill(out, -logarithm.shift());
            Rows.add(PortableMath.exp(offset), growthAlongLine[k], out);
        } else if (coordinate instanceof Lamperti.Power && rates.size() > 1) {
            rates.table(k).levels(offset, alongLine[k], out);
        } else {
            for (int i = 0; i < out.length; i++) {
                out[i] = coordinate.level(offset + alongLine[k][i]);
            }
        }
    }

    /** Valid until the next call. */
    public Coefficients.Drift drift(ProjectedStep step, double[] mean) {
        grid.share(grid.lines(), (share, from, to) -> {
            double[][] slopes = diffusionSlopes[share];
            int first = slopes.length == 0 ? step.firstDrifting : 0;
            for (int line = from; line < to; line++) {
                for (int k = first; k < rates.size(); k++) {
                    fillCoefficients(k, mean[k] + acrossLines[line][k], bondVolatilities[share][k], slopes);
                }
                for (int a = 0; a < drift.length; a++) {
                    double[] out = drift[a][line];
                    Arrays.fill(out, -step.todaysDrift[a]);
                    double[] weights = step.perBondVolatility[a];
                    Kernels.BEST.combine(
                            weights, bondVolatilities[share], step.firstDrifting, weights.length, out, out);
                    if (slopes.length > 0) {
                        Kernels.BEST.combine(step.perDiffusionSlope[a], slopes, 0, slopes.length, out, out);
                        stopAtEdges(a, line, out);
                    }
                }
            }
        });
        return tabulated;
    }

    /**
     * Near zero a CEV rate's drift is so steep that following it out of the domain, by linear extrapolation,
     * is unstable. The ends of a three-node axis are likely states and not edges, and keep their drift.
     */
    private void stopAtEdges(int axis, int line, double[] out) {
        if (axis == 0) {
            out[0] = Math.max(out[0], 0);
            out[out.length - 1] = Math.min(out[out.length - 1], 0);
            return;
        }
        int node = grid.position(line, axis);
        int last = grid.axis(axis).size() - 1;
        if (last > 2 && (node == 0 || node == last)) {
            for (int i = 0; i < out.length; i++) {
                out[i] = node == 0 ? Math.max(out[i], 0) : Math.min(out[i], 0);
            }
        }
    }

    private void fillCoefficients(int k, double offset, double[] bondVolatility, double[][] slopes) {
        Lamperti coordinate = rates.coordinate(k);
        double accrual = rates.accrual(k);
        if (coordinate instanceof Lamperti.Logarithm logarithm) {
            double scale = accrual * PortableMath.exp(offset);
            Kernels.BEST.blendRatio(
                    0, scale, growthAlongLine[k], 1 - accrual * logarithm.shift(), scale, bondVolatility);
            if (slopes.length > 0) {
                Arrays.fill(slopes[k], 1);
            }
        } else if (coordinate instanceof Lamperti.Identity identity) {
            normalBondVolatility(accrual, offset, alongLine[k], identity.lowest(), bondVolatility);
        } else if (rates.size() > 1) {
            rates.table(k).lookUp(offset, alongLine[k], bondVolatility, slopes[k]);
        } else {
            for (int i = 0; i < bondVolatility.length; i++) {
                bondVolatility[i] = coordinate.bondVolatility(accrual, offset + alongLine[k][i]);
                slopes[k][i] = coordinate.diffusionSlope(offset + alongLine[k][i]);
            }
        }
    }

    private static void normalBondVolatility(
            double accrual, double offset, double[] along, double lowest, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = accrual / (1 + accrual * Math.max(offset + along[i], lowest));
        }
    }

    /** Discounts the values to a tenor date and lets the holder choose, with the mean path at {@code mean}. */
    public void reachDate(int date, double[] mean, DateCondition condition, double[][] values, Watcher watcher) {
        Claim claim = rates.claim;
        grid.share(grid.lines(), (share, from, to) -> {
            double[][] levels = bondVolatilities[share];
            double[] gain = new double[grid.lineLength()];
            for (int line = from; line < to; line++) {
                for (int k = claim.firstRateOn(date) - claim.firstLiveRate(); k < rates.size(); k++) {
                    levels(k, line, mean, levels[k]);
                }
                condition.apply(rates.model.market(), date, line, levels, values[line], gain);
                if (claim.dates().contains(date)) {
                    watcher.atExercise(date, line, levels, gain);
                }
            }
        });
    }
}
