package fmm.engine.pde.principal;

import fmm.numerics.Rows;

/**
 * One step of the model that has only some axes as its factors. Using that model's own covariance in the drift keeps each
 * rate's mean right although the other axes are frozen.
 *
 * <p>Over the step, y_k drifts by {@code sum_l C_kl q_l - C_kk nu'_k / 2}, where q is the bond
 * volatility and l runs from the numeraire's date to k. The part at today's rates moves the mean path;
 * the rest is the drift on the grid.
 */
public final class ProjectedStep {
    /** Between the axes. */
    public final double[][] covariance;
    /** By rate. */
    public final double[] meanMove;
    /** The first rate that the numeraire does not hold, and whose q therefore counts. */
    final int firstDrifting;
    /** By axis: what the two sums below come to at today's rates. */
    final double[] todaysDrift;
    /** By axis and rate from {@link #firstDrifting} on: the drift per unit of q. */
    final double[][] perBondVolatility;
    /** By axis and rate: the drift per unit of nu'. */
    final double[][] perDiffusionSlope;

    private final LiveRates rates;
    private final Frame frame;

    public ProjectedStep(LiveRates rates, Frame frame, TimeGrid.Step step) {
        this.rates = rates;
        this.frame = frame;
        covariance = frame.project(step.covariance);
        firstDrifting = Math.max(0, step.numeraireDate + 1 - rates.rate(0));
        meanMove = new double[rates.size()];
        perBondVolatility = new double[frame.size()][rates.size() - firstDrifting];
        todaysDrift = new double[frame.size()];
        perDiffusionSlope = new double[frame.size()][rates.size()];
        addDrift(1, frame, covariance);
    }

    /** Adds a multiple of the drift that goes with this covariance between some axes, which need not be the step's own. */
    public void addDrift(double multiple, Frame source, double[][] between) {
        int size = rates.size();
        // C_kl is the dot product of loading[k] and withAxes[l].
        double[][] loading = new double[size][source.size()];
        double[][] withAxes = new double[size][];
        for (int k = 0; k < size; k++) {
            for (int a = 0; a < source.size(); a++) {
                loading[k][a] = source.loading(a)[k];
            }
            withAxes[k] = Rows.times(between, loading[k]);
        }
        double factor = multiple * rates.flaw.driftFactor();
        double[] earlier = new double[source.size()];
        double[] halfVariance = new double[size];
        for (int k = 0; k < size; k++) {
            if (k >= firstDrifting) {
                Rows.add(rates.todaysBondVolatility(k), withAxes[k], earlier);
            }
            halfVariance[k] = multiple * Rows.dot(loading[k], withAxes[k]) / 2;
            meanMove[k] += factor * Rows.dot(loading[k], earlier) - halfVariance[k] * rates.todaysDiffusionSlope(k);
        }
        for (int a = 0; a < frame.size(); a++) {
            double[] dual = frame.dual(a);
            double[] later = new double[source.size()];
            for (int l = size - 1; l >= 0; l--) {
                Rows.add(dual[l], loading[l], later);
                if (l >= firstDrifting) {
                    double weight = factor * Rows.dot(later, withAxes[l]);
                    perBondVolatility[a][l - firstDrifting] += weight;
                    todaysDrift[a] += weight * rates.todaysBondVolatility(l);
                }
                if (rates.hasVaryingSlopes()) {
                    perDiffusionSlope[a][l] -= dual[l] * halfVariance[l];
                    todaysDrift[a] -= dual[l] * halfVariance[l] * rates.todaysDiffusionSlope(l);
                }
            }
        }
    }
}
