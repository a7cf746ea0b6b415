package fmm.engine.montecarlo;

import fmm.market.Tenor;
import fmm.model.Covariance;
import fmm.model.Model;
import fmm.numerics.Rows;
import fmm.numerics.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One time step for the rates that have not yet fixed. Arrays are indexed from the step's own period's rate. */
final class PathStep {
    final int period;
    final boolean endsPeriod;
    /** Of the rates' drivers over the step. */
    final double[][] covariance;
    /** By factor and rate: turns independent normals into correlated shocks. */
    final double[][] factors;
    /**
     * By rate: turns a shock into the driver's move. Shocks are kept apart from it so that those of two
     * half steps add up to the shock of the whole step under either scheme.
     */
    final double[] scale;

    private PathStep(Model model, int lastRate, Scheme scheme, int period, int index, int steps) {
        this.period = period;
        endsPeriod = index == steps - 1;
        Tenor tenor = model.tenor();
        double dt = tenor.length(period) / steps;
        double from = tenor.time(period - 1) + index * dt;
        scale = new double[lastRate - period + 1];
        if (scheme == Scheme.PREDICTOR_CORRECTOR) {
            Arrays.fill(scale, 1);
            covariance =
                    Covariance.of(model, period, lastRate).between(from, endsPeriod ? tenor.time(period) : from + dt);
            factors = factorise(covariance);
        } else {
            Arrays.setAll(scale, k -> model.decayedVolatility(period + k, period, from));
            double[][] brownian = model.correlation().matrix(period, lastRate);
            covariance = new double[scale.length][scale.length];
            for (int k = 0; k < scale.length; k++) {
                double[] row = brownian[k];
                Arrays.setAll(row, l -> row[l] * dt);
                Rows.addProduct(scale[k], scale, row, covariance[k]);
            }
            factors = factorise(brownian);
        }
    }

    /** The steps from today to {@code lastDate}, for the rates up to {@code lastRate}. */
    static List<PathStep> plan(Model model, int lastDate, int lastRate, Scheme scheme, int stepsPerPeriod) {
        List<PathStep> plan = new ArrayList<>();
        for (int period = 1; period <= lastDate; period++) {
            for (int index = 0; index < stepsPerPeriod; index++) {
                plan.add(new PathStep(model, lastRate, scheme, period, index, stepsPerPeriod));
            }
        }
        return plan;
    }

    /** Through the correlation, so that a rate with a tiny volatility is not lost in the others' rounding. */
    private static double[][] factorise(double[][] covariance) {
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
        double[][] factors = new Spectrum(correlation).factors();
        for (double[] factor : factors) {
            Arrays.setAll(factor, k -> factor[k] * deviation[k]);
        }
        return factors;
    }

    int rates() {
        return scale.length;
    }

    /** Adds the correlated shocks, by rate number less one, for the given independent normals. */
    void addShocks(double[][] normals, double[][] shocks) {
        for (int k = 0; k < rates(); k++) {
            for (int f = 0; f < factors.length; f++) {
                Rows.add(factors[f][k], normals[f], shocks[period - 1 + k]);
            }
        }
    }
}
