package fmm.model;

import fmm.market.Market;
import fmm.market.Tenor;
import java.util.Collections;
import org.apache.commons.math3.util.FastMath;

/**
 * The generalized Forward Market Model on one market.
 *
 * @param volatility under Hull-White, the short rate's
 * @param decayPower inside its own period a rate's volatility is multiplied by the fraction of the
 *     period that is left, to this power; 1 is the linear decay of the paper
 */
public record Model(
        Market market, Dynamics dynamics, Volatility volatility, double decayPower, Correlation correlation) {
    public Tenor tenor() {
        return market.tenor();
    }

    /** The paper's {@code sigma_k(t)} at a time inside the given period. */
    public double undecayedVolatility(int rate, int period, double time) {
        if (rate < tenor().firstRate()) {
            return 0;
        }
        double level = volatility.at(rate, period, time, tenor());
        return dynamics.isHullWhite() ? level * HullWhite.loading(this, rate, time) : level;
    }

    /** Whether that changes between tenor dates. */
    public boolean variesWithinPeriods() {
        return dynamics.isHullWhite() || volatility.variesWithinPeriods();
    }

    /** The paper's {@code sigma_k(t) gamma_k(t)}. Hull and White's volatility has its own decay in it. */
    public double decayedVolatility(int rate, int period, double time) {
        if (rate < period) {
            return 0;
        }
        double level = undecayedVolatility(rate, period, time);
        if (rate > period) {
            return level;
        }
        if (dynamics.isHullWhite()) {
            return level * tenor().observed(rate).volatilityFactor(1);
        }
        double left = Math.max(0, (tenor().time(rate) - time) / tenor().length(rate));
        return level
                * tenor().observed(rate).volatilityFactor(decayPower)
                * (decayPower == 1 ? left : FastMath.pow(left, decayPower));
    }

    public Model with(Market other) {
        return new Model(other, dynamics, volatility, decayPower, correlation);
    }

    public Model with(Volatility other) {
        return new Model(market, dynamics, other, decayPower, correlation);
    }

    public Model with(Correlation other) {
        return new Model(market, dynamics, volatility, decayPower, other);
    }

    public Model withVolatilityTimes(double factor) {
        return with(new Volatility.Scaled(volatility, Collections.nCopies(tenor().periods(), factor)));
    }
}
