package fmm.engine.analytic;

import fmm.numerics.Distributions;
import fmm.product.Side;
import org.apache.commons.math3.util.FastMath;

/** Undiscounted options on a driftless rate. {@code deviation} is the volatility times the root of the time. */
public final class OptionFormulas {
    private OptionFormulas() {}

    public static double black(Side side, double forward, double strike, double deviation) {
        if (deviation == 0 || strike <= 0) {
            return intrinsic(side, forward, strike);
        }
        int sign = side.sign();
        double d1 = FastMath.log(forward / strike) / deviation + deviation / 2;
        double received = forward * Distributions.normalCdf(sign * d1);
        return Math.max(0, sign * (received - strike * Distributions.normalCdf(sign * (d1 - deviation))));
    }

    public static double bachelier(Side side, double forward, double strike, double deviation) {
        if (deviation == 0) {
            return intrinsic(side, forward, strike);
        }
        double d = side.sign() * (forward - strike) / deviation;
        return Math.max(0, deviation * (d * Distributions.normalCdf(d) + Distributions.normalDensity(d)));
    }

    static double intrinsic(Side side, double forward, double strike) {
        return Math.max(side.sign() * (forward - strike), 0);
    }
}
