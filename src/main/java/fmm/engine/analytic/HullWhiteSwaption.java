package fmm.engine.analytic;

import fmm.market.Market;
import fmm.market.PeriodTerms;
import fmm.model.Covariance;
import fmm.model.Model;
import fmm.model.Volatility;
import fmm.numerics.Distributions;
import fmm.numerics.Roots;
import fmm.numerics.Rows;
import fmm.product.Option;
import fmm.product.Side;
import fmm.product.Swaption;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;

/**
 * Jamshidian's (1989) formula, for any coupons. The swap is a sum of bonds, each of them lognormal in one standard normal
 * variable z at expiry, so its mean over a range of z has a closed form. The ranges are those where it is worth something.
 */
public final class HullWhiteSwaption {
    /** In standard deviations, as is the spacing at which changes of sign are looked for. */
    private static final double REACH = 12;

    private static final double SPACING = 0.125;

    /** Of the longest bond's log, far beyond any market's. */
    private static final double WIDEST_DEVIATION = 5;

    /** By date from the swap's start on: today's value of what the holder gets then, and its log's standard deviation. */
    private final double[] values;

    private final double[] deviations;

    HullWhiteSwaption(Model model, Option option) {
        Market market = model.market();
        values = new double[option.end() - option.start() + 1];
        deviations = new double[values.length];
        for (int i = 1; i < values.length; i++) {
            int rate = option.start() + i;
            PeriodTerms terms = market.termsOf(rate);
            int sign = option.side().sign();
            // A period's interest is a bond for its start less one for its end.
            values[i - 1] += sign * terms.weight() * market.discount(rate - 1);
            values[i] = sign
                    * (market.tenor().accrual(rate) * terms.payment(0, option.strike()) - terms.weight())
                    * market.discount(rate);
            deviations[i] = deviations[i - 1] + Math.sqrt(Covariance.variance(model, rate, option.start()));
        }
    }

    private HullWhiteSwaption(HullWhiteSwaption base, double timesVolatility) {
        values = base.values;
        deviations = Arrays.stream(base.deviations)
                .map(deviation -> timesVolatility * deviation)
                .toArray();
    }

    /** The constant volatility of the short rate that gives this price per unit notional; NaN if there is none. */
    public static double volatility(Model model, Option option, double price) {
        HullWhiteSwaption unit = new HullWhiteSwaption(
                model.with(new Volatility.Constant(
                        Collections.nCopies(model.tenor().periods(), 1.0))),
                option);
        DoubleUnaryOperator excess = volatility -> new HullWhiteSwaption(unit, volatility).price() - price;
        double highest = WIDEST_DEVIATION / unit.deviations[unit.deviations.length - 1];
        return excess.applyAsDouble(0) < 0 && excess.applyAsDouble(highest) > 0
                ? Roots.between(excess, 0, highest)
                : Double.NaN;
    }

    /** The standard deviation at expiry of a swap's rate, to first order. */
    public static double rateDeviation(Model model, int start, int end) {
        Market market = model.market();
        HullWhiteSwaption atTheMoney =
                new HullWhiteSwaption(model, new Swaption(Side.PAYER, start, end, market.swapRate(start, end)));
        return -Rows.dot(atTheMoney.values, atTheMoney.deviations) / market.annuity(start, end);
    }

    double price() {
        double reach = REACH + deviations[deviations.length - 1];
        double price = 0;
        double from = Double.NEGATIVE_INFINITY;
        boolean pays = swapAt(-reach) > 0;
        for (int step = 1; step * SPACING < 2 * reach; step++) {
            double z = step * SPACING - reach;
            if (swapAt(z) > 0 != pays) {
                double root = Roots.between(this::swapAt, z - SPACING, z);
                price += pays ? meanBetween(from, root) : 0;
                from = root;
                pays = !pays;
            }
        }
        return Math.max(0, price + (pays ? meanBetween(from, Double.POSITIVE_INFINITY) : 0));
    }

    private double swapAt(double z) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += values[i] * FastMath.exp(-deviations[i] * (z + deviations[i] / 2));
        }
        return sum;
    }

    private double meanBetween(double from, double to) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            double low = from + deviations[i];
            double high = to + deviations[i];
            // From the nearer tail, which keeps the digits of a small probability.
            sum += values[i]
                    * (low > 0
                            ? Distributions.normalCdf(-low) - Distributions.normalCdf(-high)
                            : Distributions.normalCdf(high) - Distributions.normalCdf(low));
        }
        return sum;
    }
}
