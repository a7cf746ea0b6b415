package fmm.calibration;

import fmm.market.PeriodTerms;
import fmm.model.Model;
import fmm.numerics.Rows;
import fmm.product.Option;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * How a swaption's forward swap rate moves when the rates have constant volatilities. Arrays are
 * indexed from the swap's first rate.
 */
final class SwapRate {
    /** Of differences, in standard deviations over a year. */
    private static final double STEP = 1e-3;

    /** The rest hardly bend the variance, and each costs as much as the first. */
    private static final int MOST_FACTORS = 40;

    private final Model model;
    private final int first;
    private final double[] today;
    private final PeriodTerms[] terms;
    private final double[][] correlation;
    private final double[][] factors;

    /** @param allFactors of the correlation between all the model's rates, strongest first */
    SwapRate(Model model, Option swaption, double[][] allFactors) {
        this.model = model;
        first = swaption.start() + 1;
        today = IntStream.rangeClosed(first, swaption.end())
                .mapToDouble(model.market()::forward)
                .toArray();
        terms = IntStream.rangeClosed(first, swaption.end())
                .mapToObj(model.market()::termsOf)
                .toArray(PeriodTerms[]::new);
        correlation = model.correlation().matrix(first, swaption.end());
        factors = Arrays.stream(allFactors)
                .limit(MOST_FACTORS)
                .map(factor -> Arrays.copyOfRange(factor, first - 1, swaption.end()))
                .toArray(double[][]::new);
    }

    /** The first rate's volatility that gives this variance a year on today's curve; negative or NaN if none does. */
    double firstVolatility(double wanted, double[] volatilities) {
        double[] exposure = exposures(volatilities);
        exposure[0] = 0;
        double[] crossed = Rows.times(correlation, exposure);
        double added = Math.sqrt(crossed[0] * crossed[0] + wanted - Rows.dot(exposure, crossed)) - crossed[0];
        return added / (slopes(today)[0] * model.dynamics().diffusion(first, today[0]));
    }

    /** How far it moves with each rate's driver, on today's curve. */
    double[] exposures(double[] volatilities) {
        return times(slopes(today), diffusions(today, volatilities));
    }

    /** The covariance of each rate's driver with the sum of the drivers under these weights. */
    double[] correlated(double[] weights) {
        return Rows.times(correlation, weights);
    }

    /**
     * Its deviation a year as it goes through these levels, the first being today's, with the rates taking their most
     * likely way there.
     */
    double[] deviationsAlong(double[] levels, double[] volatilities) {
        double[] deviations = new double[levels.length];
        double[] rates = today;
        for (int i = 0; i < levels.length; i++) {
            if (i > 0) {
                double step = levels[i] - levels[i - 1];
                rates = moved(
                        rates, step, regression(moved(rates, step / 2, regression(rates, volatilities)), volatilities));
            }
            deviations[i] = Math.sqrt(variance(rates, volatilities));
        }
        return deviations;
    }

    /** Of each rate on the swap rate. */
    private double[] regression(double[] rates, double[] volatilities) {
        double[] slopes = slopes(rates);
        double[] covariances = covarianceWith(slopes, rates, volatilities);
        return moved(new double[today.length], 1 / Rows.dot(slopes, covariances), covariances);
    }

    /** The absolute variance a year on today's curve. */
    double variance(double[] volatilities) {
        return variance(today, volatilities);
    }

    /**
     * By what fraction, for each year to expiry, the price exceeds Bachelier's at today's variance. This is Bergomi and
     * Guyon's expansion at the money, for a martingale whose variance drifts, varies, and moves with it.
     */
    double convexity(double[] volatilities) {
        double variance = variance(volatilities);
        ToDoubleFunction<double[]> varianceAt = rates -> variance(rates, volatilities);
        double drift = slope(varianceAt, today, annuityDrift(volatilities));
        double varianceOfVariance = 0;
        for (double[] factor : factors) {
            double[] move = times(factor, diffusions(today, volatilities));
            double up = varianceAt.applyAsDouble(moved(today, STEP, move));
            double down = varianceAt.applyAsDouble(moved(today, -STEP, move));
            drift += (up - 2 * variance + down) / (2 * STEP * STEP);
            varianceOfVariance += (up - down) * (up - down) / (4 * STEP * STEP);
        }
        double deviation = Math.sqrt(variance);
        UnaryOperator<double[]> along = rates ->
                moved(new double[today.length], 1 / deviation, covarianceWith(slopes(rates), rates, volatilities));
        ToDoubleFunction<double[]> skewAt = rates -> slope(varianceAt, rates, along.apply(rates));
        double skew = skewAt.applyAsDouble(today) / variance;
        double skewOfSkew = slope(skewAt, today, along.apply(today)) / variance;
        return drift / (4 * variance)
                - varianceOfVariance / (24 * variance * variance)
                - skewOfSkew / 12
                + 3 * skew * skew / 32;
    }

    private double variance(double[] rates, double[] volatilities) {
        double[] exposure = times(slopes(rates), diffusions(rates, volatilities));
        return Rows.dot(exposure, Rows.times(correlation, exposure));
    }

    /** Of each rate with the sum of the rates under these weights. */
    private double[] covarianceWith(double[] weights, double[] rates, double[] volatilities) {
        double[] diffusions = diffusions(rates, volatilities);
        return times(diffusions, Rows.times(correlation, times(weights, diffusions)));
    }

    /** Today's drift of each rate under the measure that makes the swap rate a martingale. */
    private double[] annuityDrift(double[] volatilities) {
        double[] annuities = fromEachOn(unitCoupons(today), k -> terms[k].fixed());
        double[] diffusions = diffusions(today, volatilities);
        double[] drift = new double[today.length];
        for (int k = 0; k < today.length; k++) {
            for (int l = 0; l < today.length; l++) {
                double bondLessAnnuity = (l <= k ? 1 : 0) - annuities[l] / annuities[0];
                drift[k] += correlation[k][l] * diffusions[k] * diffusions[l] * duration(today, l) * bondLessAnnuity;
            }
        }
        return drift;
    }

    /** The swap rate's derivative in each rate. */
    private double[] slopes(double[] rates) {
        double[] unit = unitCoupons(rates);
        double[] annuities = fromEachOn(unit, k -> terms[k].fixed());
        double[] floating = fromEachOn(unit, k -> terms[k].floating(rates[k]));
        double swapRate = floating[0] / annuities[0];
        return byRate(k -> (terms[k].weight() * unit[k] - duration(rates, k) * (floating[k] - swapRate * annuities[k]))
                / annuities[0]);
    }

    /** At the swap's start: the value of a unit rate over each period. */
    private double[] unitCoupons(double[] rates) {
        double[] values = new double[rates.length];
        double bond = 1;
        for (int k = 0; k < rates.length; k++) {
            bond /= 1 + accrual(k) * rates[k];
            values[k] = accrual(k) * bond;
        }
        return values;
    }

    /** The value of a leg that pays these rates, from each period on. */
    private double[] fromEachOn(double[] unitCoupons, IntToDoubleFunction rate) {
        double[] values = byRate(k -> unitCoupons[k] * rate.applyAsDouble(k));
        for (int k = values.length - 2; k >= 0; k--) {
            values[k] += values[k + 1];
        }
        return values;
    }

    private double duration(double[] rates, int k) {
        return accrual(k) / (1 + accrual(k) * rates[k]);
    }

    private double accrual(int k) {
        return model.tenor().accrual(first + k);
    }

    private double[] diffusions(double[] rates, double[] volatilities) {
        return byRate(k -> volatilities[k] * model.dynamics().diffusion(first + k, rates[k]));
    }

    private double slope(ToDoubleFunction<double[]> function, double[] rates, double[] direction) {
        return (function.applyAsDouble(moved(rates, STEP, direction))
                        - function.applyAsDouble(moved(rates, -STEP, direction)))
                / (2 * STEP);
    }

    private double[] moved(double[] rates, double step, double[] direction) {
        return byRate(k -> rates[k] + step * direction[k]);
    }

    private double[] times(double[] a, double[] b) {
        return byRate(k -> a[k] * b[k]);
    }

    private double[] byRate(IntToDoubleFunction value) {
        double[] values = new double[today.length];
        Arrays.setAll(values, value);
        return values;
    }
}
