package fmm.calibration;

import fmm.model.Model;
import fmm.numerics.Rows;
import fmm.product.Option;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * How the forward swap rate of an at-the-money swaption moves when the rates have constant volatilities. Arrays are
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
    private final double[][] correlation;
    private final double[][] factors;

    /** @param allFactors of the correlation between all the model's rates, strongest first */
    SwapRate(Model model, Option swaption, double[][] allFactors) {
        this.model = model;
        first = swaption.start() + 1;
        today = IntStream.rangeClosed(first, swaption.end())
                .mapToDouble(model.market()::forward)
                .toArray();
        correlation = model.correlation().matrix(first, swaption.end());
        factors = Arrays.stream(allFactors)
                .limit(MOST_FACTORS)
                .map(factor -> Arrays.copyOfRange(factor, first - 1, swaption.end()))
                .toArray(double[][]::new);
    }

    /** The first rate's volatility that gives this variance a year on today's curve; negative or NaN if none does. */
    double firstVolatility(double wanted, double[] volatilities) {
        double[] exposure = times(slopes(today), diffusions(today, volatilities));
        exposure[0] = 0;
        double[] crossed = Rows.times(correlation, exposure);
        double added = Math.sqrt(crossed[0] * crossed[0] + wanted - Rows.dot(exposure, crossed)) - crossed[0];
        return added / (slopes(today)[0] * model.dynamics().diffusion(first, today[0]));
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
        double[] annuities = annuities(today);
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
        double[] annuities = annuities(rates);
        int last = rates.length - 1;
        double lastBond = annuities[last] / accrual(last);
        double swapRate = (1 - lastBond) / annuities[0];
        return byRate(k -> duration(rates, k) * (lastBond + swapRate * annuities[k]) / annuities[0]);
    }

    /** At the swap's start: the value of a unit fixed rate from each period on. */
    private double[] annuities(double[] rates) {
        double[] annuities = new double[rates.length];
        double bond = 1;
        for (int k = 0; k < rates.length; k++) {
            bond /= 1 + accrual(k) * rates[k];
            annuities[k] = accrual(k) * bond;
        }
        for (int k = rates.length - 2; k >= 0; k--) {
            annuities[k] += annuities[k + 1];
        }
        return annuities;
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
