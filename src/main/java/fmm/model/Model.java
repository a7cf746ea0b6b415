package fmm.model;

import fmm.market.Market;
import fmm.market.Tenor;
import org.apache.commons.math3.util.FastMath;

/**
 * The generalized Forward Market Model on one market.
 *
 * @param decayPower inside its own period a rate's volatility is multiplied by the fraction of the
 *     period that is left, to this power; 1 is the linear decay of the paper
 */
public record Model(
        Market market, Dynamics dynamics, Volatility volatility, double decayPower, Correlation correlation) {
    public Tenor tenor() {
        return market.tenor();
    }

    /** The paper's {@code sigma_k(t) gamma_k(t)} at a time inside the given period. */
    public double decayedVolatility(int rate, int period, double time) {
        if (rate < period) {
            return 0;
        }
        double level = volatility.at(rate, period, time, tenor());
        if (rate > period) {
            return level;
        }
        double left = Math.max(0, (tenor().time(rate) - time) / tenor().length(rate));
        return level * (decayPower == 1 ? left : FastMath.pow(left, decayPower));
    }
}
