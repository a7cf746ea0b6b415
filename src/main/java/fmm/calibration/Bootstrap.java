package fmm.calibration;

import fmm.engine.analytic.HullWhiteSwaption;
import fmm.market.Tenor;
import fmm.model.HullWhite;
import fmm.model.Model;
import fmm.model.Volatility;
import fmm.numerics.Lazy;
import fmm.quote.Target;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * Fits swaptions of growing expiry with one volatility for all rates, which steps at each expiry. Such a volatility only
 * changes the clock, so each swaption is fitted alone with a constant one, and the steps are what its variance has
 * beyond that of the one before.
 */
final class Bootstrap {
    /** Between the volatility and the correction, which depends on it. */
    private static final int ROUNDS = 4;

    private Bootstrap() {}

    static Volatility fit(Model model, List<Target> targets) {
        Tenor tenor = model.tenor();
        Supplier<double[][]> factors = Lazy.of(() -> SwaptionFormula.factors(model));
        double[] steps = new double[tenor.periods()];
        Unreachable unreachable = new Unreachable(model);
        int done = 0;
        double variance = 0;
        for (Target target : targets) {
            int expiry = target.product().start();
            double level = model.dynamics().isHullWhite()
                    ? HullWhiteSwaption.volatility(model, target.product(), target.price(model.market()))
                    : level(new SwaptionFormula(model, target.product(), factors.get()), target);
            double whole = level * level * clock(model, expiry);
            if (Double.isNaN(level)) {
                unreachable.addBeyondDynamics(target);
            } else if (whole <= variance) {
                unreachable.add(
                        target,
                        "as the earlier expiries, fitted to their own quotes, give more even if no rate moves after "
                                + tenor.dateName(done));
            } else {
                Arrays.fill(
                        steps,
                        done,
                        steps.length,
                        Math.sqrt((whole - variance) / (clock(model, expiry) - clock(model, done))));
                variance = whole;
                done = expiry;
            }
        }
        unreachable.throwIfAny(
                model.dynamics().isHullWhite() && targets.size() > 1 ? ", or raise the mean reversion" : "");
        return targets.size() == 1
                ? Stripping.constant(steps)
                : new Volatility.Stepwise(Arrays.stream(steps).boxed().toList());
    }

    /** The variance by a date for a volatility of one. Under mean reversion it is that of the state, grown at that rate. */
    private static double clock(Model model, int date) {
        return HullWhite.fading(
                -2 * model.dynamics().meanReversion(), model.tenor().time(date));
    }

    /** NaN if there is none. */
    private static double level(SwaptionFormula formula, Target target) {
        double wanted = formula.variance(target);
        if (Double.isNaN(wanted)) {
            return wanted;
        }
        double[] volatilities = formula.flat(wanted);
        double uncorrected = volatilities[0] / formula.skew(volatilities);
        double level = uncorrected;
        for (int round = 0; round < ROUNDS; round++) {
            Arrays.fill(volatilities, level);
            level = uncorrected / (1 + formula.correction(volatilities));
        }
        return level;
    }
}
