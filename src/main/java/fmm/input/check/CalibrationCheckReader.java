package fmm.input.check;

import fmm.calibration.Target;
import fmm.check.Allowance;
import fmm.check.Check;
import fmm.check.value.QuoteFit;
import fmm.engine.Flaw;
import fmm.engine.NamedEngine;
import fmm.engine.Tolerance;
import fmm.engine.analytic.ClosedFormEngine;
import fmm.engine.montecarlo.BermudanPaths;
import fmm.engine.montecarlo.MonteCarloEngine;
import fmm.engine.montecarlo.OpenSettings;
import fmm.engine.montecarlo.Sampling;
import fmm.engine.montecarlo.Scheme;
import fmm.engine.pde.PdeEngine;
import fmm.engine.pde.claim.Layout;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.grammar.Numbers;
import fmm.product.CapFloor;
import fmm.scenario.InputException;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads the check on how well a calibration fits its quotes, or supplies it. */
public final class CalibrationCheckReader {
    /** With more live rates, one simulation of all the quotes is quicker than a grid for each. */
    private static final int MOST_RATES_FOR_GRIDS = 4;

    private static final double SMALLEST_PRICE_FOR_GRIDS = 1e-6;
    private static final long PATHS = 131_072;
    /** Nobody asked for this simulation, so it gives up after seconds. */
    private static final double BUDGET = 1e9;

    private CalibrationCheckReader() {}

    static List<Check> read(Field field, CheckSelector selector) {
        Fields fields = field.fields("a calibration check", "type", "engine", "absolute", "relative");
        fields.forbidBoth("absolute", "relative");
        Allowance allowance = fields.optional(
                        "absolute",
                        amount -> new Allowance(Numbers.notNegative(amount, ValueCheckReader.LARGEST_BARE_GAP), 0))
                .or(() -> fields.optional(
                        "relative",
                        fraction -> new Allowance(0, Numbers.notNegative(fraction, ValueCheckReader.LARGEST_BARE_GAP))))
                .orElse(QuoteFit.DEFAULT_ALLOWANCE);
        if (selector.targets().isEmpty()) {
            throw selector.unless(new InputException(
                    field.position(),
                    "this check comes to no comparison, as the model is not calibrated",
                    "Use 'calibrate' under 'volatility', or remove the check."));
        }
        if (fields.optional("engine").isEmpty()) {
            return byOwnEngines(selector, allowance);
        }
        return selector.engines(fields, "engine", CheckSelector.PRICER).stream()
                .flatMap(engine -> checks(selector.targets(), engine, allowance).stream())
                .toList();
    }

    /** What a calibrated model is held to when the scenario does not say. */
    public static List<Check> defaultChecks(CheckSelector selector) {
        return byOwnEngines(selector, QuoteFit.DEFAULT_ALLOWANCE);
    }

    /** A grid cannot resolve a cap that is worth next to nothing, so the exact formula takes those. */
    private static List<Check> byOwnEngines(CheckSelector selector, Allowance allowance) {
        Predicate<Target> tiny = target ->
                target.product() instanceof CapFloor && target.price(selector.model()) < SMALLEST_PRICE_FOR_GRIDS;
        NamedEngine exact = new NamedEngine(QuoteFit.IMPLIED_ENGINE + "exact", new ClosedFormEngine());
        return Stream.concat(
                        checks(selector.targets().stream().filter(tiny).toList(), exact, allowance).stream(),
                        checks(
                                selector.targets().stream()
                                        .filter(tiny.negate())
                                        .toList(),
                                ownEngine(selector.targets()),
                                allowance)
                                .stream())
                .toList();
    }

    private static List<Check> checks(List<Target> targets, NamedEngine engine, Allowance allowance) {
        return targets.stream()
                .<Check>map(target -> new QuoteFit(target, engine, allowance))
                .toList();
    }

    /** The scenario's own engines may be set up for other products, or be outside prices. */
    private static NamedEngine ownEngine(List<Target> targets) {
        boolean fewRates = targets.stream()
                .map(Target::product)
                .allMatch(product ->
                        product instanceof CapFloor || product.end() - product.start() <= MOST_RATES_FOR_GRIDS);
        return fewRates
                ? new NamedEngine(
                        QuoteFit.IMPLIED_ENGINE + "pde",
                        new PdeEngine(new Layout.Auto(), null, new Tolerance(1e-3), null, true, Flaw.NONE))
                : new NamedEngine(
                        QuoteFit.IMPLIED_ENGINE + "mc",
                        new MonteCarloEngine(
                                        PATHS,
                                        null,
                                        2,
                                        1,
                                        Scheme.PREDICTOR_CORRECTOR,
                                        Sampling.SOBOL,
                                        BermudanPaths.DEFAULT)
                                .with(OpenSettings.ALL.within(BUDGET)));
    }
}
