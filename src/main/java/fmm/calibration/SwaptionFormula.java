package fmm.calibration;

import fmm.engine.analytic.OptionFormulas;
import fmm.market.Market;
import fmm.model.Dynamics;
import fmm.model.Model;
import fmm.numerics.Roots;
import fmm.numerics.Spectrum;
import fmm.product.Option;
import fmm.product.Side;
import fmm.quote.Target;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;

/**
 * Prices a swaption as if its swap rate followed the rates' own dynamics. Two corrections make that a fair first guess:
 * one to first order in the time to expiry, and one for how the swap rate's volatility changes on its way to the strike.
 * It is only ever trusted as far as an engine's repricing confirms it. Volatilities are indexed from the swap's first rate.
 */
final class SwaptionFormula {
    private static final double WIDEST_RELATIVE_DEVIATION = 10;

    /** An expansion that asks for more has broken down; the repricing then shows what is left. */
    private static final double LARGEST_CORRECTION = 0.1;

    /** The variance of the swap rate's log times the root of the swap's years, at which the error was measured to reach 0.3%. */
    private static final double DOUBTFUL_SPREAD = 3.5;

    private static final int STEPS_TO_STRIKE = 6;

    final SwapRate swapRate;
    final double years;
    private final Market market;
    private final Option swaption;
    private final double annuity;
    private final boolean normal;

    /** The swap rate and the strike above their floor, and the power of the first in its diffusion. */
    private final double level;

    private final double strike;
    private final double beta;

    /** @param factors of the correlation between all the model's rates, strongest first */
    SwaptionFormula(Model model, Option swaption, double[][] factors) {
        this.swaption = swaption;
        market = model.market();
        int start = swaption.start();
        int end = swaption.end();
        Dynamics dynamics = model.dynamics();
        swapRate = new SwapRate(model, swaption, factors);
        annuity = market.annuity(start, end);
        years = market.tenor().time(start);
        normal = dynamics.kind() == Dynamics.Kind.NORMAL;
        level = market.accrued(start, end, k -> market.termsOf(k).weight() * (market.forward(k) + dynamics.shift(k)))
                / annuity;
        strike = level + swaption.strike() - market.swapRate(start, end);
        beta = market.accrued(start, end, dynamics::beta) / market.accrued(start, end, k -> 1);
    }

    static double[][] factors(Model model) {
        return new Spectrum(model.correlation().matrix(1, model.tenor().periods())).factors();
    }

    int rates() {
        return swaption.end() - swaption.start();
    }

    /** The absolute variance a year, today, at which one rate has the quote's price; NaN if there is none. */
    double variance(Target target) {
        double price = target.price(market) / annuity;
        Side side = swaption.side();
        DoubleUnaryOperator excess = deviation -> (normal
                        ? OptionFormulas.bachelier(side, level, strike, deviation)
                        : beta > 1 - 1e-9
                                ? OptionFormulas.black(side, level, strike, deviation / level)
                                : OptionFormulas.cev(side, level, strike, deviation / FastMath.pow(level, beta), beta))
                - price;
        double widest = WIDEST_RELATIVE_DEVIATION * (normal ? 1 : level);
        double deviation = excess.applyAsDouble(0) < 0 && excess.applyAsDouble(widest) > 0
                ? Roots.between(excess, 0, widest)
                : Double.NaN;
        return deviation * deviation / years;
    }

    /** The same for all its rates, at which the swap rate has this variance today. */
    double[] flat(double variance) {
        double[] volatilities = new double[rates()];
        Arrays.fill(volatilities, 1);
        Arrays.fill(volatilities, Math.sqrt(variance / swapRate.variance(volatilities)));
        return volatilities;
    }

    /** The fraction by which the implied volatility exceeds that of one rate with the same variance today. */
    double correction(double[] volatilities) {
        double variance = swapRate.variance(volatilities);
        if (volatilities.length == 1 || variance == 0) {
            return 0;
        }
        double ofOneRate = beta == 0 ? 0 : beta * (beta - 2) * variance / (24 * level * level);
        double correction = years * (swapRate.convexity(volatilities) - ofOneRate);
        return Math.max(-LARGEST_CORRECTION, Math.min(LARGEST_CORRECTION, correction));
    }

    /** The harmonic mean, from today's level to the strike, of the swap rate's volatility over that one rate's. */
    double skew(double[] volatilities) {
        double[] levels = new double[STEPS_TO_STRIKE + 1];
        Arrays.setAll(
                levels,
                i -> normal
                        ? level + (strike - level) * i / STEPS_TO_STRIKE
                        : level * FastMath.pow(strike / level, (double) i / STEPS_TO_STRIKE));
        double[] deviations = swapRate.deviationsAlong(levels, volatilities);
        double ofOneRate = 0;
        double own = 0;
        for (int i = 0; i <= STEPS_TO_STRIKE; i++) {
            double weight = (i % STEPS_TO_STRIKE == 0 ? 1 : 2 + 2 * (i % 2)) * (normal ? 1 : levels[i]);
            ofOneRate += weight / (deviations[0] * (normal ? 1 : FastMath.pow(levels[i] / level, beta)));
            own += weight / deviations[i];
        }
        // Where rates reach their floor on the way, the repricing is left to find it.
        return own > 0 && Double.isFinite(own) ? ofOneRate / own : 1;
    }

    /** Whether the swap rate spreads so widely by expiry that the expansion may be off by some tenths of a percent. */
    boolean isDoubtful(Target target) {
        return rates() > 1
                && !normal
                && beta * variance(target) * years * Math.sqrt(market.tenor().time(swaption.end()) - years)
                        > level * level * DOUBTFUL_SPREAD;
    }
}
