package fmm.calibration;

import fmm.engine.analytic.OptionFormulas;
import fmm.market.Market;
import fmm.model.Dynamics;
import fmm.model.Model;
import fmm.numerics.Roots;
import fmm.numerics.Spectrum;
import fmm.product.Option;
import fmm.product.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;

/**
 * Fits co-terminal swaptions from the last to the first, each of which adds one rate. A swaption is priced as if its
 * swap rate followed the rates' own dynamics, with a correction to first order in the time to expiry. The approximation
 * is only ever trusted as far as an engine's repricing confirms it.
 */
final class Cascade {
    private static final double WIDEST_RELATIVE_DEVIATION = 10;

    /** Between the new rate's volatility and the correction, which depends on it. */
    private static final int ROUNDS = 6;

    /** An expansion that asks for more has broken down; the repricing then shows what is left. */
    private static final double LARGEST_CORRECTION = 0.1;

    private final Model model;
    private final Target target;
    private final SwapRate swapRate;
    private final double annuity;
    private final double years;

    /** The swap rate above its floor, and the power of that in its diffusion. */
    private final double level;

    private final double beta;

    private Cascade(Model model, Target target, double[][] factors) {
        this.model = model;
        this.target = target;
        Market market = model.market();
        Option swaption = target.product();
        swapRate = new SwapRate(model, swaption, factors);
        annuity = market.annuity(swaption.start(), swaption.end());
        years = market.tenor().time(swaption.start());
        level = swaption.strike() + market.accrued(swaption.start(), swaption.end(), model.dynamics()::shift) / annuity;
        beta = market.accrued(swaption.start(), swaption.end(), model.dynamics()::beta) / annuity;
    }

    /** Fills in the volatilities, and returns the quotes that cannot be reached, with the reason. */
    static List<String> fit(Model model, List<Target> targets, double[] volatilities) {
        double[][] factors = new Spectrum(model.correlation().matrix(1, volatilities.length)).factors();
        List<String> unreachable = new ArrayList<>();
        for (int i = targets.size() - 1; i >= 0; i--) {
            new Cascade(model, targets.get(i), factors).fit(volatilities).ifPresent(why -> unreachable.add(0, why));
        }
        return unreachable;
    }

    private Optional<String> fit(double[] volatilities) {
        int start = target.product().start();
        double[] own = Arrays.copyOfRange(volatilities, start, target.product().end());
        double wanted = variance(target.price(model) / annuity);
        double found = 0;
        for (int round = 0; round < ROUNDS; round++) {
            double factor = 1 + correction(own);
            found = swapRate.firstVolatility(wanted / (factor * factor), own);
            own[0] = found >= 0 ? found : 0;
        }
        volatilities[start] = own[0];
        if (found >= 0) {
            return Optional.empty();
        }
        return Optional.of(target.withQuote()
                + (Double.isNaN(wanted)
                        ? ", which is more than these dynamics can give"
                        : ", as the later rates, fitted to their own quotes, give more even if R" + (start + 1)
                                + " stands still"));
    }

    /** The fraction by which the implied volatility exceeds that of one rate with the same variance today. */
    private double correction(double[] own) {
        double variance = swapRate.variance(own);
        if (own.length == 1 || variance == 0) {
            return 0;
        }
        double ofOneRate = beta == 0 ? 0 : beta * (beta - 2) * variance / (24 * level * level);
        double correction = years * (swapRate.convexity(own) - ofOneRate);
        return Math.max(-LARGEST_CORRECTION, Math.min(LARGEST_CORRECTION, correction));
    }

    /** The absolute variance a year at which one rate has this price for a unit annuity; NaN if there is none. */
    private double variance(double price) {
        double deviation = price * Math.sqrt(2 * Math.PI);
        if (model.dynamics().kind() != Dynamics.Kind.NORMAL) {
            DoubleUnaryOperator excess = absolute -> (beta > 1 - 1e-9
                            ? OptionFormulas.black(Side.PAYER, level, level, absolute / level)
                            : OptionFormulas.cev(Side.PAYER, level, level, absolute / FastMath.pow(level, beta), beta))
                    - price;
            double widest = WIDEST_RELATIVE_DEVIATION * level;
            deviation = excess.applyAsDouble(widest) > 0 ? Roots.between(excess, 0, widest) : Double.NaN;
        }
        return deviation * deviation / years;
    }
}
