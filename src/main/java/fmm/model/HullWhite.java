package fmm.model;

import fmm.market.Market;
import java.util.Collections;
import org.apache.commons.math3.util.FastMath;

/** Hull and White's model as a case of the Forward Market Model. */
public final class HullWhite {
    private HullWhite() {}

    /**
     * How far the log of a rate's growth moves with the short rate: {@code B(t, T_k) - B(t, max(t, T_(k-1)))}, where
     * {@code B(t, T) = (1 - exp(-a (T - t))) / a}.
     */
    public static double loading(Model model, int rate, double time) {
        double reversion = model.dynamics().meanReversion();
        double start = Math.max(time, model.tenor().calendarTime(rate - 1));
        return FastMath.exp(-reversion * (start - time))
                * fading(reversion, Math.max(0, model.tenor().calendarTime(rate) - start));
    }

    /** With a constant volatility of the short rate. */
    public static Model on(Market market, double meanReversion, double volatility) {
        int rates = market.tenor().periods();
        return new Model(
                market,
                Dynamics.hullWhite(market.tenor(), meanReversion),
                new Volatility.Constant(Collections.nCopies(rates, volatility)),
                1,
                Correlation.constant(rates, 1));
    }

    /** The integral of {@code exp(-speed t)} over some years. */
    public static double fading(double speed, double years) {
        return speed == 0 ? years : -FastMath.expm1(-speed * years) / speed;
    }
}
