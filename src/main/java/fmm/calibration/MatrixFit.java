package fmm.calibration;

import fmm.engine.PricingRefusal;
import fmm.model.Model;
import fmm.model.Volatility;
import fmm.numerics.Rows;
import fmm.product.Option;
import fmm.quote.Target;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.util.FastMath;

/**
 * Fits a volatility for each rate and period to many swaptions at the money, by least squares with a penalty on roughness.
 * The unknowns are the volatilities' logs, by period and by the periods left until the rate starts. The penalty is that of
 * a correlation that fades in both, so Gauss and Newton's step needs one equation for each quote and none for each unknown.
 */
final class MatrixFit {
    /** The work grows with the square of this. */
    private static final int MOST_RATES = 160;

    /** In years, over which a log volatility forgets its level: as time goes by, and as the rate's start comes nearer. */
    private static final double MEMORY_IN_TIME = 10;

    private static final double MEMORY_IN_TIME_LEFT = 10;

    /** The miss of a quote that weighs as much as a log volatility that is off its usual level by one. */
    private static final double MISS_PER_ROUGHNESS = 0.004;

    private static final int ITERATIONS = 12;

    /** The formula's correction is costly and changes little. */
    private static final int ITERATIONS_PER_CORRECTION = 4;

    private final Model model;
    private final int rates;
    private final List<Target> targets;
    private final List<SwaptionFormula> formulas;
    private final double[] wanted;
    private final double[] corrections;

    /** By rate, the volatility where its log is zero: all rates then move by as much as the mean quote says. */
    private final double[] usual;

    private double[] logs;

    private MatrixFit(Model model, List<Target> targets) {
        this.model = model;
        this.targets = targets;
        rates = model.tenor().periods();
        double[][] factors = SwaptionFormula.factors(model);
        formulas = targets.stream()
                .map(target -> new SwaptionFormula(model, target.product(), factors))
                .toList();
        wanted = IntStream.range(0, targets.size())
                .mapToDouble(i -> formulas.get(i).variance(targets.get(i)))
                .toArray();
        corrections = new double[wanted.length];
        double mean = Math.sqrt(Arrays.stream(wanted).reduce(0, Double::sum) / wanted.length);
        usual = IntStream.rangeClosed(1, rates)
                .mapToDouble(
                        k -> mean / model.dynamics().diffusion(k, model.market().forward(k)))
                .toArray();
        logs = new double[rates * rates];
    }

    static Volatility fit(Model model, List<Target> targets) {
        if (model.tenor().periods() > MOST_RATES) {
            throw new PricingRefusal(
                    "a matrix is fitted on at most " + MOST_RATES + " periods", "Use a shorter or a coarser tenor.");
        }
        MatrixFit fit = new MatrixFit(model, targets);
        Unreachable unreachable = new Unreachable(model);
        IntStream.range(0, targets.size())
                .filter(i -> Double.isNaN(fit.wanted[i]))
                .forEach(i -> unreachable.addBeyondDynamics(targets.get(i)));
        unreachable.throwIfAny("");
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            if (iteration % ITERATIONS_PER_CORRECTION == 1) {
                Arrays.setAll(fit.corrections, fit::correction);
            }
            fit.step();
        }
        return new Volatility.ByPeriod(IntStream.rangeClosed(1, fit.rates)
                .mapToObj(k -> IntStream.rangeClosed(1, k)
                        .mapToObj(period -> fit.volatility(k, period))
                        .toList())
                .toList());
    }

    /** No quote sees a rate in its own period, where it goes on as it would just before. */
    private int place(int rate, int period) {
        return (period - 1) * rates + Math.max(0, rate - period - 1);
    }

    private double volatility(int rate, int period) {
        return usual[rate - 1] * FastMath.exp(logs[place(rate, period)]);
    }

    private double[] volatilities(Option swaption, int period) {
        return IntStream.rangeClosed(swaption.start() + 1, swaption.end())
                .mapToDouble(k -> volatility(k, period))
                .toArray();
    }

    /** At each rate's root-mean-square volatility to expiry. */
    private double correction(int quote) {
        Option swaption = targets.get(quote).product();
        SwaptionFormula formula = formulas.get(quote);
        double[] squares = new double[formula.rates()];
        for (int period = 1; period <= swaption.start(); period++) {
            double[] volatilities = volatilities(swaption, period);
            Rows.addProduct(model.tenor().length(period) / formula.years, volatilities, volatilities, squares);
        }
        return formula.correction(Arrays.stream(squares).map(Math::sqrt).toArray());
    }

    private void step() {
        int count = targets.size();
        double[][] slopes = new double[count][logs.length];
        double[] gaps = new double[count];
        Arrays.setAll(gaps, i -> gap(i, slopes[i]) + Rows.dot(slopes[i], logs));
        double[][] smoothed = Arrays.stream(slopes).map(this::smoothed).toArray(double[][]::new);
        double[][] system =
                Arrays.stream(smoothed).map(row -> Rows.times(slopes, row)).toArray(double[][]::new);
        IntStream.range(0, count).forEach(i -> system[i][i] += MISS_PER_ROUGHNESS * MISS_PER_ROUGHNESS);
        double[] weights = new LUDecomposition(new Array2DRowRealMatrix(system, false))
                .getSolver()
                .solve(new ArrayRealVector(gaps, false))
                .toArray();
        logs = new double[logs.length];
        IntStream.range(0, count).forEach(i -> Rows.add(weights[i], smoothed[i], logs));
    }

    /** The log of the quote over the model's volatility. Fills in the derivatives of the latter's. */
    private double gap(int quote, double[] slopes) {
        Option swaption = targets.get(quote).product();
        SwaptionFormula formula = formulas.get(quote);
        double variance = 0;
        for (int period = 1; period <= swaption.start(); period++) {
            double[] exposures = formula.swapRate.exposures(volatilities(swaption, period));
            double[] crossed = formula.swapRate.correlated(exposures);
            for (int k = 0; k < exposures.length; k++) {
                double part = model.tenor().length(period) * exposures[k] * crossed[k];
                slopes[place(swaption.start() + 1 + k, period)] = part;
                variance += part;
            }
        }
        double whole = variance;
        Arrays.setAll(slopes, i -> slopes[i] / whole);
        return FastMath.log(Math.sqrt(wanted[quote] * formula.years / variance) / (1 + corrections[quote]));
    }

    /** Times the unknowns' correlation. */
    private double[] smoothed(double[] values) {
        double[] result = values.clone();
        double years = model.tenor().time(rates) / rates;
        for (int line = 0; line < rates; line++) {
            fade(result, line * rates, 1, FastMath.exp(-years / MEMORY_IN_TIME_LEFT));
        }
        for (int line = 0; line < rates; line++) {
            fade(result, line, rates, FastMath.exp(-years / MEMORY_IN_TIME));
        }
        return result;
    }

    /** Replaces each value of a line with the sum of all, weighted by a power of their distance. */
    private void fade(double[] values, int first, int stride, double kept) {
        double[] before = new double[rates];
        for (int i = 1; i < rates; i++) {
            before[i] = kept * (before[i - 1] + values[first + (i - 1) * stride]);
        }
        double fromHereOn = 0;
        for (int i = rates - 1; i >= 0; i--) {
            fromHereOn = values[first + i * stride] + kept * fromHereOn;
            values[first + i * stride] = before[i] + fromHereOn;
        }
    }
}
