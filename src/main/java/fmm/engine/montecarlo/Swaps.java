package fmm.engine.montecarlo;

import fmm.model.Covariance;
import fmm.model.Model;
import fmm.product.Side;
import java.util.stream.IntStream;

/** Swaps on simulated paths. */
final class Swaps {
    private Swaps() {}

    /** By path: the value of the swap from {@code date}, which the paths have reached, over the bank account. */
    static double[] discountedValue(Paths paths, int date, int end, Side side, double strike) {
        double[] value = new double[Paths.BLOCK];
        double[] growth = paths.bankAccount().clone();
        for (int k = date + 1; k <= end; k++) {
            addPeriod(paths.accrual(k), paths.rate(k), side.sign(), strike, growth, value);
        }
        return value;
    }

    private static void addPeriod(
            double accrual, double[] rate, double sign, double strike, double[] growth, double[] value) {
        for (int i = 0; i < value.length; i++) {
            growth[i] *= 1 + accrual * rate[i];
            value[i] += sign * accrual * (rate[i] - strike) / growth[i];
        }
    }

    /** True if the rates cannot move before the date, or can never fall below a receiver's strike. */
    static boolean isCertain(Model model, int date, int firstRate, int lastRate, Side side, double strike) {
        return IntStream.rangeClosed(firstRate, lastRate).allMatch(k -> Covariance.variance(model, k, date) == 0)
                || (side == Side.RECEIVER
                        && IntStream.rangeClosed(firstRate, lastRate)
                                .allMatch(k -> strike <= model.dynamics().floor(k)));
    }
}
