package fmm.calibration;

import fmm.engine.analytic.ClosedFormEngine;
import fmm.model.Dynamics;
import fmm.model.Model;
import fmm.model.Volatility;
import fmm.numerics.Roots;
import fmm.quote.Target;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Fits caplets, or caps of growing maturity, by their exact formula. Each fixes the rates that no earlier one reached. */
final class Stripping {
    /** As a rate's absolute volatility, far beyond any market's. */
    private static final double HIGHEST = 0.5;

    private Stripping() {}

    /** A rate that no target reaches takes the volatility of the next that one does, or else of the last. */
    static Volatility fit(Model model, List<Target> targets) {
        double[] volatilities = new double[model.tenor().periods()];
        Unreachable unreachable = new Unreachable(model);
        int fitted = 0;
        for (Target target : targets) {
            int from = fitted;
            int to = target.product().end();
            double price = target.price(model.market());
            DoubleUnaryOperator excess = volatility -> {
                Arrays.fill(volatilities, from, volatilities.length, volatility);
                return ClosedFormEngine.exactPrice(model.with(constant(volatilities)), target.product()) - price;
            };
            Dynamics dynamics = model.dynamics();
            double highest = HIGHEST
                    / (dynamics.isHullWhite()
                            ? 1
                            : dynamics.diffusion(to, model.market().forward(to)));
            double found = 0;
            if (excess.applyAsDouble(highest) <= 0) {
                unreachable.addBeyondDynamics(target);
            } else if (excess.applyAsDouble(0) >= 0) {
                unreachable.add(
                        target,
                        "which leaves no time value for " + model.tenor().rateName(to)
                                + " once earlier rates are fitted");
            } else {
                found = Roots.between(excess, 0, highest);
            }
            Arrays.fill(volatilities, from, volatilities.length, found);
            fitted = to;
        }
        unreachable.throwIfAny("");
        return constant(volatilities);
    }

    static Volatility constant(double[] volatilities) {
        return new Volatility.Constant(Arrays.stream(volatilities).boxed().toList());
    }
}
