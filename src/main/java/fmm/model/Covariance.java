package fmm.model;

import fmm.market.Tenor;
import fmm.numerics.GaussLegendre;
import fmm.numerics.Rows;

/**
 * Integrals over time of {@code rho_kl sigma_k gamma_k sigma_l gamma_l} for a range of rates.
 * Matrices are indexed from the range's first rate.
 */
public final class Covariance {
    private static final GaussLegendre RULE = new GaussLegendre(32);

    private final Model model;
    private final int first;
    private final int size;
    private final boolean decays;
    private final double[][] correlation;

    private Covariance(Model model, int first, int last, boolean decays) {
        this.model = model;
        this.first = first;
        this.size = last - first + 1;
        this.decays = decays;
        this.correlation = model.correlation().matrix(first, last);
    }

    public static Covariance of(Model model, int first, int last) {
        return new Covariance(model, first, last, true);
    }

    /** As if no rate ever decayed or fixed. */
    public static Covariance undecayed(Model model, int first, int last) {
        return new Covariance(model, first, last, false);
    }

    /** The variance of one rate's driver from today to a tenor date. */
    public static double variance(Model model, int rate, int date) {
        return of(model, rate, rate).between(0, model.tenor().time(date))[0][0];
    }

    /** The integrand at a time inside the given period. */
    public double[][] at(int period, double time) {
        double[][] sum = new double[size][size];
        add(period, time, 1, sum);
        return sum;
    }

    public double[][] between(double from, double to) {
        double[][] sum = new double[size][size];
        Tenor tenor = model.tenor();
        for (int period = 1; period <= tenor.periods() && tenor.time(period - 1) < to; period++) {
            double start = Math.max(from, tenor.time(period - 1));
            double end = Math.min(to, tenor.time(period));
            if (end > start) {
                addWithin(period, start, end, sum);
            }
        }
        return sum;
    }

    private void addWithin(int period, double from, double to, double[][] sum) {
        boolean decaying = decays && period >= first && period < first + size;
        if (!decaying && !model.variesWithinPeriods()) {
            add(period, from, to - from, sum);
            return;
        }
        // Integrating in the fourth root of the time left tames a fractional decay power.
        double periodEnd = model.tenor().time(period);
        double low = Math.sqrt(Math.sqrt(periodEnd - to));
        double high = Math.sqrt(Math.sqrt(periodEnd - from));
        for (int i = 0; i < RULE.points(); i++) {
            double root = low + RULE.node(i) * (high - low);
            double cube = root * root * root;
            add(period, periodEnd - cube * root, 4 * cube * (high - low) * RULE.weight(i), sum);
        }
    }

    private void add(int period, double time, double weight, double[][] sum) {
        double[] volatility = new double[size];
        for (int k = 0; k < size; k++) {
            volatility[k] = decays
                    ? model.decayedVolatility(first + k, period, time)
                    : model.undecayedVolatility(first + k, period, time);
        }
        for (int k = 0; k < size; k++) {
            Rows.addProduct(weight * volatility[k], volatility, correlation[k], sum[k]);
        }
    }
}
