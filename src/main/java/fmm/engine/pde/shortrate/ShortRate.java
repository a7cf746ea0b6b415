package fmm.engine.pde.shortrate;

import fmm.engine.Flaw;
import fmm.engine.pde.claim.Claim;
import fmm.model.HullWhite;
import fmm.model.Model;
import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * The short rate's random part x, with {@code dx = -a x dt + sigma dW}, as a claim sees it. Each live rate's log growth is
 * its mean plus a loading times x.
 */
final class ShortRate {
    final Model model;
    private final Claim claim;

    ShortRate(Model model, Claim claim) {
        this.model = model;
        this.claim = claim;
    }

    double reversion() {
        return model.dynamics().meanReversion();
    }

    double volatility(int period) {
        return model.volatility().at(claim.lastRate(), period, model.tenor().time(period), model.tenor());
    }

    /** Of x on the later date, given its value on the earlier. */
    double variance(int from, int to) {
        double variance = 0;
        for (int period = from + 1; period <= to; period++) {
            double length = model.tenor().length(period);
            variance = variance * FastMath.exp(-2 * reversion() * length)
                    + volatility(period) * volatility(period) * HullWhite.fading(2 * reversion(), length);
        }
        return variance;
    }

    double loading(int rate, int date) {
        return HullWhite.loading(model, rate, model.tenor().time(date));
    }

    /**
     * By date and live rate, the log of the shifted rate where x is zero. The numeraire is the bond of the first exercise
     * date until that has passed, and from then on of the next tenor date.
     */
    double[][] means(Flaw flaw) {
        int first = claim.firstLiveRate();
        double[][] means = new double[claim.lastDate() + 1][claim.liveRates()];
        Arrays.setAll(
                means[0],
                k -> FastMath.log(
                        model.market().forward(first + k) + model.dynamics().shift(first + k)));
        for (int date = 1; date <= claim.lastDate(); date++) {
            double variance = variance(date - 1, date);
            double bond = 0;
            for (int rate = claim.firstRateOn(Math.max(date, claim.firstDate())); rate <= claim.lastRate(); rate++) {
                double loading = loading(rate, date);
                bond += loading;
                means[date][rate - first] =
                        means[date - 1][rate - first] + variance * loading * (flaw.driftFactor() * bond - loading / 2);
            }
        }
        return means;
    }
}
