package fmm.engine.montecarlo;

import fmm.market.Tenor;
import fmm.model.Covariance;
import fmm.model.Model;
import fmm.numerics.Rows;
import fmm.numerics.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Works out the time steps for the rates up to {@code lastRate}.
 *
 * @param smooth use the symmetric root of the correlation, which moves little when the model does, in place of
 *     its principal factors, which need fewer normals but can turn freely where eigenvalues are equal
 */
record StepPlanner(Model model, int lastRate, Scheme scheme, boolean smooth) {
    List<PathStep> plan(int lastDate, int stepsPerPeriod) {
        List<PathStep> plan = new ArrayList<>();
        for (int period = 1; period <= lastDate; period++) {
            for (int index = 0; index < stepsPerPeriod; index++) {
                plan.add(step(period, index, stepsPerPeriod));
            }
        }
        return plan;
    }

    private PathStep step(int period, int index, int steps) {
        boolean last = index == steps - 1;
        Tenor tenor = model.tenor();
        double dt = tenor.length(period) / steps;
        double from = tenor.time(period - 1) + index * dt;
        double[] scale = new double[lastRate - period + 1];
        if (scheme == Scheme.PREDICTOR_CORRECTOR) {
            Arrays.fill(scale, 1);
            double[][] covariance =
                    Covariance.of(model, period, lastRate).between(from, last ? tenor.time(period) : from + dt);
            return new PathStep(period, last, dt, covariance, factorise(covariance), scale);
        }
        Arrays.setAll(scale, k -> model.decayedVolatility(period + k, period, from));
        double[][] brownian = model.correlation().matrix(period, lastRate);
        double[][] covariance = new double[scale.length][scale.length];
        for (int k = 0; k < scale.length; k++) {
            double[] row = brownian[k];
            Arrays.setAll(row, l -> row[l] * dt);
            Rows.addProduct(scale[k], scale, row, covariance[k]);
        }
        return new PathStep(period, last, dt, covariance, factorise(brownian), scale);
    }

    /** Through the correlation, so that a rate with a tiny volatility is not lost in the others' rounding. */
    private double[][] factorise(double[][] covariance) {
        int size = covariance.length;
        double[] deviation = new double[size];
        Arrays.setAll(deviation, k -> Math.sqrt(covariance[k][k]));
        double[][] correlation = new double[size][size];
        for (int k = 0; k < size; k++) {
            for (int l = 0; l < size; l++) {
                correlation[k][l] =
                        deviation[k] * deviation[l] > 0 ? covariance[k][l] / deviation[k] / deviation[l] : 0;
            }
        }
        Spectrum spectrum = new Spectrum(correlation);
        double[][] factors = smooth ? spectrum.squareRoot() : spectrum.factors();
        for (double[] factor : factors) {
            // An eigenvector's sign is arbitrary, but a Brownian bridge helps only if steps agree on it.
            double sign = smooth || factor[size - 1] >= 0 ? 1 : -1;
            Arrays.setAll(factor, k -> sign * factor[k] * deviation[k]);
        }
        return factors;
    }
}
