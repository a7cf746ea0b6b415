package fmm.calibration;

import fmm.engine.analytic.ClosedFormEngine;
import fmm.model.Model;
import fmm.numerics.Roots;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Fits caplets, or caps of growing maturity, by their exact formula. Each fixes the rates that no earlier one reached. */
final class Stripping {
    /** As a rate's absolute volatility, far beyond any market's. */
    private static final double HIGHEST = 0.5;

    private Stripping() {}

    /** Fills in the volatilities, and returns the quotes that cannot be reached, with the reason. */
    static List<String> fit(Model model, List<Target> targets, double[] volatilities) {
        List<String> unreachable = new ArrayList<>();
        int fitted = 0;
        for (Target target : targets) {
            int from = Math.max(fitted, target.product().start());
            int to = target.product().end();
            double price = target.price(model);
            DoubleUnaryOperator excess = volatility -> {
                Arrays.fill(volatilities, from, to, volatility);
                return ClosedFormEngine.exactPrice(model.with(Calibration.constant(volatilities)), target.product())
                        - price;
            };
            double highest =
                    HIGHEST / model.dynamics().diffusion(to, model.market().forward(to));
            if (excess.applyAsDouble(highest) <= 0) {
                unreachable.add(target.withQuote() + ", which is more than these dynamics can give");
                Arrays.fill(volatilities, from, to, 0);
            } else if (excess.applyAsDouble(0) >= 0) {
                unreachable.add(target.withQuote() + ", which leaves no time value for R" + to
                        + " once earlier rates are fitted");
            } else {
                Arrays.fill(volatilities, from, to, Roots.between(excess, 0, highest));
            }
            fitted = to;
        }
        return unreachable;
    }
}
