package fmm.run;

import fmm.calibration.Calibration;
import fmm.calibration.Repricer;
import fmm.model.Volatility;
import fmm.scenario.Environment;
import fmm.scenario.Scenario;
import fmm.scenario.Variant;
import java.util.function.UnaryOperator;

/** Finishes the calibrations on a whole tenor, which reading a scenario leaves at their formulas' answers. */
final class TenorPolish {
    private TenorPolish() {}

    static Scenario of(Scenario scenario, Repricer repricer) {
        Environment before = scenario.environment();
        Environment after = polished(before, repricer);
        return scenario.with(
                after,
                scenario.variants().stream()
                        .map(variant -> variant.with(
                                variant.is(Variant.Kind.STRESS)
                                                && variant.environment().calibrator() == null
                                        ? following(variant.environment(), before, after)
                                        : polished(variant.environment(), repricer)))
                        .toList());
    }

    private static Environment polished(Environment environment, Repricer repricer) {
        if (environment instanceof Environment.SharedTenor shared && shared.calibration() != null) {
            Calibration calibration = shared.calibration().polished(repricer);
            return new Environment.SharedTenor(calibration.model(), shared.calibrator(), calibration);
        }
        return environment;
    }

    /** A stress that keeps the model's volatility, or multiplies it, does so with the polished one. */
    private static Environment following(Environment stress, Environment before, Environment after) {
        if (!(stress instanceof Environment.SharedTenor stressed
                && before instanceof Environment.SharedTenor old
                && after instanceof Environment.SharedTenor now)) {
            return stress;
        }
        UnaryOperator<Volatility> replaced = volatility ->
                volatility.equals(old.model().volatility()) ? now.model().volatility() : volatility;
        Volatility own = stressed.model().volatility();
        return new Environment.SharedTenor(stressed.model()
                .with(
                        own instanceof Volatility.Scaled scaled
                                ? new Volatility.Scaled(replaced.apply(scaled.base()), scaled.factors())
                                : replaced.apply(own)));
    }
}
