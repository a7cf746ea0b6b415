package fmm.engine.pde.turning;

import fmm.engine.pde.principal.LiveRates;
import fmm.numerics.PortableMath;

/** The drift fans out even rates that have one driver, and polynomials blow up on axes that are too narrow for that. */
final class Fanning {
    /** Wider axes than this cost more precision than they bring stability. */
    private static final double MOST_SPREAD = 0.4;

    private Fanning() {}

    /**
     * Roughly how far the drift parts the last rate from the first, in their standard deviations, where rates are two deviations up.
     *
     * @param first among the live rates
     * @param covariance of their y on some date
     */
    static double of(LiveRates rates, int first, double[][] covariance) {
        double sum = 0;
        for (int k = first; k < rates.size(); k++) {
            double slope = rates.todaysDiffusionSlope(k);
            double bondVolatility = rates.todaysBondVolatility(k);
            double growth = slope * PortableMath.exp(2 * slope * Math.sqrt(covariance[k][k]));
            sum += covariance[k][k] * bondVolatility * Math.max(bondVolatility, growth);
        }
        return sum;
    }

    /** The variance between those two rates, in units of their own, that the drift needs and the correlation does not give. */
    static double missingSpread(LiveRates rates, int first, double[][] covariance) {
        int last = rates.size() - 1;
        double fanning = of(rates, first, covariance);
        double deviations = Math.sqrt(covariance[first][first] * covariance[last][last]);
        double spread = deviations > 0 ? 2 * (1 - covariance[first][last] / deviations) : 0;
        return Math.max(0, Math.min(MOST_SPREAD, fanning * fanning) - spread);
    }
}
