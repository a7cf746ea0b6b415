package fmm.calibration;

import fmm.model.Model;
import fmm.model.Volatility;
import fmm.quote.Target;
import java.util.Arrays;
import java.util.List;

/** Fits a constant volatility for each rate to co-terminal swaptions at the money, from the last to the first, each of which adds one rate. */
final class Cascade {
    /** Between the new rate's volatility and the correction, which depends on it. */
    private static final int ROUNDS = 6;

    private Cascade() {}

    static Volatility fit(Model model, List<Target> targets) {
        double[][] factors = SwaptionFormula.factors(model);
        double[] volatilities = new double[model.tenor().periods()];
        Unreachable unreachable = new Unreachable(model);
        for (int i = targets.size() - 1; i >= 0; i--) {
            Target target = targets.get(i);
            SwaptionFormula formula = new SwaptionFormula(model, target.product(), factors);
            int start = target.product().start();
            double[] own =
                    Arrays.copyOfRange(volatilities, start, target.product().end());
            double wanted = formula.variance(target);
            // Where the expansion is in doubt it would turn a small change of one rate's volatility into a large one of
            // the next.
            double[] corrected = formula.isDoubtful(target) ? formula.flat(wanted) : own;
            double found = 0;
            for (int round = 0; round < ROUNDS; round++) {
                double factor = 1 + formula.correction(corrected);
                found = formula.swapRate.firstVolatility(wanted / (factor * factor), own);
                own[0] = found >= 0 ? found : 0;
            }
            volatilities[start] = own[0];
            if (Double.isNaN(wanted)) {
                unreachable.addBeyondDynamics(target);
            } else if (!(found >= 0)) {
                unreachable.add(
                        target,
                        "as the later rates, fitted to their own quotes, give more even if R" + (start + 1)
                                + " stands still");
            }
        }
        unreachable.throwIfAny(", or lower the correlation");
        volatilities[0] = volatilities[1];
        return Stripping.constant(volatilities);
    }
}
