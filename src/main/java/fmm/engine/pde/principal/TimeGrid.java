package fmm.engine.pde.principal;

import fmm.market.Tenor;
import fmm.numerics.Rows;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/**
 * Steps for a solve on principal axes. Time is cut into stretches at every date where the claim or
 * the coefficients change abruptly. Within a stretch the steps grow linearly going back from its end,
 * which resolves a fresh kink and keeps the error a series in the square of the step.
 */
public final class TimeGrid {
    public static final class Step {
        /** The tenor date on which it ends, if that ends a stretch; otherwise {@link TimeGrid#NO_DATE}. */
        public final int endDate;
        /** The bond of this date is the numeraire. */
        public final int numeraireDate;
        /** Of the live rates' drivers, over the step. */
        public final double[][] covariance;

        /** Of its stretch's time. */
        public final double share;

        Step(int endDate, int numeraireDate, double[][] covariance, double share) {
            this.share = share;
            this.endDate = endDate;
            this.numeraireDate = numeraireDate;
            this.covariance = covariance;
        }
    }

    private static final int NO_DATE = -1;

    private TimeGrid() {}

    /** The same number of steps in each tenor period. */
    static List<Step> perPeriod(LiveRates rates, int steps) {
        List<Step> grid = new ArrayList<>();
        for (int date = 1; date <= rates.claim.lastDate(); date++) {
            addStretch(rates, date - 1, date, steps, grid);
        }
        return grid;
    }

    /**
     * Steps shared out by how far axis 0 diffuses in each stretch.
     *
     * @param nearby the rates that take the steps, under the same model or one near it
     * @param stepsPerDeviation for a stretch that holds all the variance
     * @param multiple scales every stretch's count exactly, as extrapolation needs
     */
    public static List<Step> byVariance(
            LiveRates rates, LiveRates nearby, double stepsPerDeviation, int leastPerPeriod, int multiple) {
        return byStretch(rates, nearby, (start, end) -> {
            int steps = (int) Math.ceil(stepsPerDeviation * Math.sqrt(share(rates, start, end)) - 1e-9);
            return multiple * Math.max(Math.max(2, steps), leastPerPeriod * (end - start));
        });
    }

    /** @param steps for the stretch between two dates */
    public static List<Step> byStretch(LiveRates rates, LiveRates nearby, IntBinaryOperator steps) {
        List<Step> grid = new ArrayList<>();
        int start = 0;
        for (int end : stretchEnds(rates)) {
            addStretch(nearby, start, end, steps.applyAsInt(start, end), grid);
            start = end;
        }
        return grid;
    }

    /** The larger of the shares of time and of axis 0's variance that lie between two dates. */
    static double share(LiveRates rates, int start, int end) {
        Tenor tenor = rates.model.tenor();
        double[] dual = rates.axes.dual(0);
        double variance =
                Rows.dot(dual, Rows.times(rates.covariance.between(tenor.time(start), tenor.time(end)), dual));
        return Math.max(variance, (tenor.time(end) - tenor.time(start)) / tenor.time(rates.claim.lastDate()));
    }

    private static int[] stretchEnds(LiveRates rates) {
        boolean jumps = rates.model.volatility().jumps();
        return IntStream.rangeClosed(jumps ? 1 : Math.max(1, rates.claim.firstLiveRate() - 1), rates.claim.lastDate())
                .toArray();
    }

    private static void addStretch(LiveRates rates, int start, int end, int steps, List<Step> grid) {
        double endTime = rates.model.tenor().time(end);
        double length = endTime - rates.model.tenor().time(start);
        int numeraireDate = Math.max(rates.claim.firstDate(), end);
        for (double left = steps; left >= 1; left--) {
            double from = endTime - length * (left * left) / steps / steps;
            double to = endTime - length * ((left - 1) * (left - 1)) / steps / steps;
            grid.add(new Step(
                    left == 1 ? end : NO_DATE,
                    numeraireDate,
                    rates.covariance.between(from, to),
                    (2 * left - 1) / steps / steps));
        }
    }
}
