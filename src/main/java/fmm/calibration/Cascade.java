package fmm.calibration;

import fmm.engine.analytic.OptionFormulas;
import fmm.market.Market;
import fmm.model.Dynamics;
import fmm.model.Model;
import fmm.numerics.Roots;
import fmm.product.Option;
import fmm.product.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;

/**
 * Fits co-terminal swaptions from the last to the first, each of which adds one rate. The swap rate's variance is
 * taken to first order in the rates, with its exact derivatives on today's curve, so it is a quadratic in the new
 * rate's volatility. The approximation is only ever trusted as far as an engine's repricing confirms it.
 */
final class Cascade {
    private static final double WIDEST_RELATIVE_DEVIATION = 10;

    private Cascade() {}

    /** Fills in the volatilities, and returns the quotes that cannot be reached, with the reason. */
    static List<String> fit(Model model, List<Target> targets, double[] volatilities) {
        List<String> unreachable = new ArrayList<>();
        for (int i = targets.size() - 1; i >= 0; i--) {
            Target target = targets.get(i);
            int first = target.product().start() + 1;
            double[] exposure = exposures(model, target.product());
            double cross = 0;
            double known = 0;
            for (int k = first + 1; k < exposure.length; k++) {
                double own = exposure[k] * volatilities[k - 1];
                cross += own * model.correlation().between(k, first);
                for (int l = first + 1; l < exposure.length; l++) {
                    known += own
                            * exposure[l]
                            * volatilities[l - 1]
                            * model.correlation().between(k, l);
                }
            }
            double wanted = variance(model, target);
            double added = Math.sqrt(cross * cross + wanted - known) - cross;
            if (added >= 0 && exposure[first] > 0) {
                volatilities[first - 1] = added / exposure[first];
            } else {
                unreachable.add(
                        0,
                        target.withQuote()
                                + (Double.isNaN(wanted)
                                        ? ", which is more than these dynamics can give"
                                        : ", as the later rates, fitted to their own quotes, give more even if R"
                                                + first + " stands still"));
            }
        }
        return unreachable;
    }

    /** By rate: how the swap rate moves for a unit move of that rate's driver. */
    private static double[] exposures(Model model, Option swaption) {
        Market market = model.market();
        int end = swaption.end();
        double annuity = market.annuity(swaption.start(), end);
        double[] exposure = new double[end + 1];
        double discount = market.discount(end);
        double tail = discount;
        for (int k = end; k > swaption.start(); k--) {
            double accrual = market.tenor().accrual(k);
            double growth = 1 + accrual * market.forward(k);
            tail += swaption.strike() * accrual * discount;
            exposure[k] = accrual / growth * tail / annuity * model.dynamics().diffusion(k, market.forward(k));
            discount *= growth;
        }
        return exposure;
    }

    /**
     * The swap rate's absolute variance a year that gives the quoted price, were it to follow the rates' own
     * dynamics; NaN if none does.
     */
    private static double variance(Model model, Target target) {
        Market market = model.market();
        Option swaption = target.product();
        double annuity = market.annuity(swaption.start(), swaption.end());
        double price = target.price(model) / annuity;
        double years = market.tenor().time(swaption.start());
        double deviation = price * Math.sqrt(2 * Math.PI);
        if (model.dynamics().kind() != Dynamics.Kind.NORMAL) {
            double level = swaption.strike()
                    + market.accrued(swaption.start(), swaption.end(), model.dynamics()::shift) / annuity;
            double beta = market.accrued(swaption.start(), swaption.end(), model.dynamics()::beta) / annuity;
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
