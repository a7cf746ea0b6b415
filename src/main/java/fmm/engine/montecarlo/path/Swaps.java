package fmm.engine.montecarlo.path;

import fmm.market.Market;
import fmm.market.PeriodTerms;
import fmm.numerics.Rows;
import fmm.numerics.kernel.Kernels;
import fmm.product.Side;
import java.util.Arrays;

/**
 * Swaps from the tenor date that a block of paths has reached, by path and over the bank account. The
 * legs are worked out once a date for all products. A returned array is valid until the next call.
 */
public final class Swaps {
    private final Paths paths;
    private final Market market;
    /** By end date. */
    private final double[][] annuities;

    private final double[][] floatingLegs;
    private final double[] discount = new double[Paths.BLOCK];
    private final double[] result = new double[Paths.BLOCK];
    private int date;
    private int knownUpTo;

    Swaps(Paths paths, Market market, int lastRate) {
        this.market = market;
        this.paths = paths;
        annuities = new double[lastRate + 1][Paths.BLOCK];
        floatingLegs = new double[lastRate + 1][Paths.BLOCK];
    }

    void reach(int reached) {
        date = reached;
        knownUpTo = -1;
    }

    public double[] value(int end, Side side, double strike) {
        extendTo(end);
        double sign = side.sign();
        double[] floating = floatingLegs[end];
        double[] annuity = annuities[end];
        for (int i = 0; i < result.length; i++) {
            result[i] = sign * (floating[i] - strike * annuity[i]);
        }
        return result;
    }

    /** The exchange of the period that has just ended. */
    public double[] payment(Side side, double strike) {
        double factor = side.sign() * paths.accrual(date);
        double weight = market.termsOf(date).weight();
        double constant = market.termsOf(date).payment(0, strike);
        double[] rate = paths.rate(date);
        double[] bankAccount = paths.bankAccount();
        for (int i = 0; i < result.length; i++) {
            result[i] = factor * (weight * rate[i] + constant) / bankAccount[i];
        }
        return result;
    }

    private void extendTo(int end) {
        if (knownUpTo < 0) {
            Arrays.fill(annuities[date], 0);
            Arrays.fill(floatingLegs[date], 0);
            invert(paths.bankAccount(), discount);
            knownUpTo = date;
        }
        for (int k = knownUpTo + 1; k <= end; k++) {
            double accrual = paths.accrual(k);
            double[] rate = paths.rate(k);
            discountFurther(accrual, rate, discount);
            System.arraycopy(annuities[k - 1], 0, annuities[k], 0, Paths.BLOCK);
            System.arraycopy(floatingLegs[k - 1], 0, floatingLegs[k], 0, Paths.BLOCK);
            PeriodTerms terms = market.termsOf(k);
            Rows.add(accrual * terms.fixed(), discount, annuities[k]);
            Kernels.BEST.addProduct(accrual * terms.weight(), rate, discount, floatingLegs[k]);
            if (terms.spread() != 0) {
                Rows.add(accrual * terms.spread(), discount, floatingLegs[k]);
            }
            knownUpTo = k;
        }
    }

    private static void invert(double[] row, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = 1 / row[i];
        }
    }

    private static void discountFurther(double accrual, double[] rate, double[] discount) {
        for (int i = 0; i < discount.length; i++) {
            discount[i] /= 1 + accrual * rate[i];
        }
    }
}
