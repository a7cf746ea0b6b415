package fmm.engine.analytic;

import fmm.numerics.Distributions;
import fmm.numerics.NoncentralChiSquare;
import fmm.product.Side;
import org.apache.commons.math3.util.FastMath;

/** Undiscounted options on a driftless rate. {@code deviation} is the volatility times the root of the time. */
public final class OptionFormulas {
    private static final double LARGEST_NONCENTRALITY = 1e9;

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

    /** For {@code dR = sigma R^beta dW}, absorbed at zero: the formula of Schroder (1989). */
    public static double cev(Side side, double forward, double strike, double deviation, double beta) {
        if (deviation == 0 || strike <= 0) {
            return intrinsic(side, forward, strike);
        }
        double power = 1 - beta;
        double atForward = square(FastMath.pow(forward, power) / (power * deviation));
        double atStrike = square(FastMath.pow(strike, power) / (power * deviation));
        if (Math.max(atForward, atStrike) > LARGEST_NONCENTRALITY) {
            // Black's formula at the harmonic mean of the local volatility is then off by less than 1e-10.
            double exponent = power * FastMath.log(strike / forward);
            double mean = FastMath.pow(forward, -power) * (exponent == 0 ? 1 : exponent / FastMath.expm1(exponent));
            return black(side, forward, strike, deviation * mean);
        }
        NoncentralChiSquare asset = NoncentralChiSquare.at(atStrike, 2 + 1 / power, atForward);
        NoncentralChiSquare cash = NoncentralChiSquare.at(atForward, 1 / power, atStrike);
        return Math.max(
                0,
                side == Side.PAYER
                        ? forward * asset.above() - strike * cash.below()
                        : strike * cash.above() - forward * asset.below());
    }

    private static double square(double x) {
        return x * x;
    }

    private static double intrinsic(Side side, double forward, double strike) {
        return Math.max(side.sign() * (forward - strike), 0);
    }
}
