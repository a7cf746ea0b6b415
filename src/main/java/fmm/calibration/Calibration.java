package fmm.calibration;

import fmm.engine.PricingRefusal;
import fmm.model.Model;
import fmm.model.Volatility;
import fmm.product.Swaption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One constant volatility for each rate, fitted to the targets one after another.
 *
 * @param notes what a reviewer should know of how it was done
 */
public record Calibration(Volatility volatility, List<Target> targets, List<String> notes) {

    /**
     * @param model gives all but the volatility
     * @throws PricingRefusal naming each quote that no volatility reaches
     */
    public static Calibration of(Model model, List<Target> targets) {
        double[] volatilities = new double[model.tenor().periods()];
        boolean coterminal = targets.stream()
                .anyMatch(target ->
                        target.product() instanceof Swaption swaption && swaption.end() - swaption.expiry() > 1);
        List<String> unreachable =
                coterminal ? Cascade.fit(model, targets, volatilities) : Stripping.fit(model, targets, volatilities);
        if (!unreachable.isEmpty()) {
            throw new PricingRefusal(
                    "no volatility reaches the quote of " + String.join("; nor that of ", unreachable),
                    "Check those quotes, their neighbours and their unit"
                            + (coterminal ? ", or lower the correlation." : "."));
        }
        List<String> notes = new ArrayList<>();
        if (targets.get(0).product().start() > 0) {
            volatilities[0] = volatilities[1];
            notes.add("No quote reaches R1, so it takes the volatility of R2.");
        } else {
            notes.add(
                    "Each quoted cap is taken to start today, to look backward and to have the tenor's periods. Rates between two quoted maturities share a volatility.");
        }
        targets.stream()
                .filter(target -> !target.origin().equals(Target.QUOTED))
                .forEach(target ->
                        notes.add("The volatility of " + target.withQuote() + " is " + target.origin() + "."));
        return new Calibration(constant(volatilities), targets, notes);
    }

    static Volatility constant(double[] volatilities) {
        return new Volatility.Constant(Arrays.stream(volatilities).boxed().toList());
    }
}
