package fmm.engine.montecarlo.path;

import fmm.market.Tenor;
import fmm.model.Covariance;
import fmm.model.Model;
import fmm.numerics.Rows;
import fmm.numerics.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.QRDecomposition;

/** Works out the time steps for the rates up to {@code lastRate}. */
public record StepPlanner(Model model, int lastRate, Stepping stepping, Factoring factoring) {
    /** Which square root of the covariance turns independent normals into shocks. */
    public enum Factoring {
        /** The least work. */
        TRIANGULAR,
        /** The most variance in the first normals, which is what Sobol points need. */
        PRINCIPAL,
        /** Moves little when the model does, whereas principal factors can turn freely where eigenvalues are equal. */
        SYMMETRIC
    }

    public List<PathStep> plan(int lastDate, int stepsPerPeriod) {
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
        if (stepping.scheme() == Scheme.PREDICTOR_CORRECTOR) {
            Arrays.fill(scale, 1);
            double[][] covariance =
                    Covariance.of(model, period, lastRate).between(from, last ? tenor.time(period) : from + dt);
            return new PathStep(
                    period,
                    last,
                    dt,
                    covariance,
                    drift(covariance),
                    factorise(covariance, signs(period, from + dt / 2)),
                    scale);
        }
        Arrays.setAll(scale, k -> model.decayedVolatility(period + k, period, from));
        double[][] brownian = model.correlation().matrix(period, lastRate);
        double[][] covariance = new double[scale.length][scale.length];
        for (int k = 0; k < scale.length; k++) {
            double[] row = brownian[k];
            Arrays.setAll(row, l -> row[l] * dt);
            Rows.addProduct(scale[k], scale, row, covariance[k]);
        }
        return new PathStep(period, last, dt, covariance, drift(covariance), factorise(brownian, k -> 1), scale);
    }

    /** A vega bumps a volatility of zero below zero, and both its legs must still turn the same normals into shocks. */
    private IntToDoubleFunction signs(int period, double time) {
        return k -> model.decayedVolatility(period + k, period, time) < 0 ? -1 : 1;
    }

    private double[][] drift(double[][] covariance) {
        double factor = stepping.flaw().driftFactor();
        return factor == 1
                ? covariance
                : Arrays.stream(covariance)
                        .map(row ->
                                Arrays.stream(row).map(entry -> factor * entry).toArray())
                        .toArray(double[][]::new);
    }

    /** Through the correlation, so that a rate with a tiny volatility is not lost in the others' rounding. */
    private double[][] factorise(double[][] covariance, IntToDoubleFunction sign) {
        int size = covariance.length;
        double[] deviation = new double[size];
        Arrays.setAll(deviation, k -> sign.applyAsDouble(k) * Math.sqrt(covariance[k][k]));
        double[][] correlation = new double[size][size];
        for (int k = 0; k < size; k++) {
            for (int l = 0; l < size; l++) {
                correlation[k][l] =
                        deviation[k] * deviation[l] != 0 ? covariance[k][l] / deviation[k] / deviation[l] : 0;
            }
        }
        Spectrum spectrum = new Spectrum(correlation);
        double[][] factors = switch (factoring) {
            case TRIANGULAR -> triangular(spectrum.factors());
            case PRINCIPAL -> alikeInSign(spectrum.factors());
            case SYMMETRIC -> spectrum.squareRoot();
        };
        double[][] loadings = new double[size][];
        for (int k = 0; k < size; k++) {
            int rate = k;
            loadings[k] =
                    new double[factoring == Factoring.TRIANGULAR ? Math.min(k + 1, factors.length) : factors.length];
            Arrays.setAll(loadings[k], f -> factors[f][rate] * deviation[rate]);
        }
        return loadings;
    }

    /** Unlike a Cholesky decomposition, this works for singular matrices. */
    private static double[][] triangular(double[][] factors) {
        return factors.length == 0
                ? factors
                : new QRDecomposition(new Array2DRowRealMatrix(factors)).getR().getData();
    }

    /** An eigenvector's sign is arbitrary, but a Brownian bridge helps only if steps agree on it. */
    private static double[][] alikeInSign(double[][] factors) {
        for (double[] factor : factors) {
            double sign = factor[factor.length - 1] < 0 ? -1 : 1;
            Arrays.setAll(factor, k -> sign * factor[k]);
        }
        return factors;
    }
}
