package fmm.engine.pde.principal;

import fmm.numerics.Rows;

/**
 * One step of the model that has only some of the principal axes as its factors. Using that model's
 * own covariance in the drift keeps each rate's mean right although the other axes are frozen.
 *
 * <p>Over the step, y_k drifts by {@code sum_l C_kl q_l - C_kk nu'_k / 2}, where q is the bond
 * volatility and l runs from the numeraire's date to k. The part at today's rates moves the mean path;
 * the rest is the drift on the grid.
 */
final class ProjectedStep {
    /** Between the active axes. */
    final double[][] covariance;
    /** By rate. */
    final double[] meanMove;
    /** The first rate that the numeraire does not hold, and whose q therefore counts. */
    final int firstDrifting;
    /** By active axis: what the two sums below come to at today's rates. */
    final double[] todaysDrift;
    /** By active axis and rate from {@link #firstDrifting} on: the drift per unit of q. */
    final double[][] perBondVolatility;
    /** By active axis and rate: the drift per unit of nu'. */
    final double[][] perDiffusionSlope;

    ProjectedStep(LiveRates rates, int[] active, TimeGrid.Step step) {
        int size = rates.size();
        int axes = active.length;
        covariance = new double[axes][axes];
        for (int a = 0; a < axes; a++) {
            double[] withRates = Rows.times(step.covariance, rates.axes.dual(active[a]));
            for (int b = 0; b < axes; b++) {
                covariance[a][b] = Rows.dot(withRates, rates.axes.dual(active[b]));
            }
        }
        // C_kl is the dot product of loading[k] and withAxes[l].
        double[][] loading = new double[size][axes];
        double[][] withAxes = new double[size][];
        for (int k = 0; k < size; k++) {
            for (int a = 0; a < axes; a++) {
                loading[k][a] = rates.axes.loading(active[a])[k];
            }
            withAxes[k] = Rows.times(covariance, loading[k]);
        }

        firstDrifting = Math.max(0, step.numeraireDate + 1 - rates.rate(0));
        double driftFactor = rates.flaw.driftFactor();
        meanMove = new double[size];
        double[] earlier = new double[axes];
        for (int k = 0; k < size; k++) {
            if (k >= firstDrifting) {
                Rows.add(rates.todaysBondVolatility(k), withAxes[k], earlier);
            }

            double ito = Rows.dot(loading[k], withAxes[k]) * rates.todaysDiffusionSlope(k) / 2;
            meanMove[k] = driftFactor * Rows.dot(loading[k], earlier) - ito;
        }

        perBondVolatility = new double[axes][size - firstDrifting];
        todaysDrift = new double[axes];
        perDiffusionSlope = new double[axes][size];
        for (int a = 0; a < axes; a++) {
            double[] dual = rates.axes.dual(active[a]);
            double[] later = new double[axes];
            for (int l = size - 1; l >= 0; l--) {
                Rows.add(dual[l], loading[l], later);
                if (l >= firstDrifting) {
                    perBondVolatility[a][l - firstDrifting] = driftFactor * Rows.dot(later, withAxes[l]);
                    todaysDrift[a] += perBondVolatility[a][l - firstDrifting] * rates.todaysBondVolatility(l);
                }
                if (rates.hasVaryingSlopes()) {
                    perDiffusionSlope[a][l] = -dual[l] * Rows.dot(loading[l], withAxes[l]) / 2;
                    todaysDrift[a] += perDiffusionSlope[a][l] * rates.todaysDiffusionSlope(l);
                }
            }
        }
    }
}
