package fmm.input.check;

import fmm.calibration.Calibration;
import fmm.calibration.Fitting;
import fmm.calibration.Repricer;
import fmm.check.Allowance;
import fmm.check.Check;
import fmm.check.value.CalibrationCheck;
import fmm.check.value.QuoteFit;
import fmm.check.value.TradeFit;
import fmm.engine.NamedEngine;
import fmm.engine.PricingRefusal;
import fmm.engine.analytic.ClosedFormEngine;
import fmm.engine.montecarlo.BermudanPaths;
import fmm.engine.montecarlo.MonteCarloEngine;
import fmm.engine.montecarlo.OpenSettings;
import fmm.engine.montecarlo.Sampling;
import fmm.engine.montecarlo.path.Scheme;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.grammar.Numbers;
import fmm.product.Bermudan;
import fmm.product.CapFloor;
import fmm.quote.Target;
import fmm.scenario.Environment;
import fmm.scenario.InputException;
import fmm.trade.Trade;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the check on how well a calibration fits its quotes, or supplies it. */
public final class CalibrationCheckReader {
    /** With more live rates, one simulation of all the quotes is quicker than a grid for each. */
    private static final int MOST_RATES_FOR_GRIDS = 4;

    private static final double SMALLEST_PRICE_FOR_GRIDS = 1e-6;
    private static final long PATHS = 131_072;
    /** Nobody asked for this simulation, so it gives up after seconds. */
    private static final double BUDGET = 1e9;

    private static final NamedEngine EXACT = new NamedEngine(QuoteFit.IMPLIED_ENGINE + "exact", new ClosedFormEngine());
    private static final NamedEngine GRID = new NamedEngine(QuoteFit.IMPLIED_ENGINE + "pde", Repricer.FINE);

    private CalibrationCheckReader() {}

    static List<Check> read(Field field, CheckSelector selector) {
        Fields fields = field.fields("a calibration check", "type", "engine", "absolute", "relative");
        fields.forbidBoth("absolute", "relative");
        Allowance allowance = fields.optional(
                        "absolute",
                        amount -> new Allowance(Numbers.notNegative(amount, AllowanceReader.LARGEST_BARE_GAP), 0))
                .or(() -> fields.optional(
                        "relative",
                        fraction -> new Allowance(0, Numbers.notNegative(fraction, AllowanceReader.LARGEST_BARE_GAP))))
                .orElse(QuoteFit.DEFAULT_ALLOWANCE);
        if (selector.environment().calibrator() == null) {
            throw selector.unless(new InputException(
                    field.position(),
                    "this check comes to no comparison, as the model is not calibrated",
                    "Use 'calibrate' under 'volatility', or remove the check."));
        }
        if (fields.optional("engine").isEmpty()) {
            return checks(selector, null, allowance);
        }
        return selector.engines(fields, "engine", CheckSelector.MODEL).stream()
                .flatMap(engine -> checks(selector, engine, allowance).stream())
                .toList();
    }

    public static boolean isOne(Field check) {
        return check.peek("type")
                .filter(type -> type.text().equalsIgnoreCase(CalibrationCheck.TYPE))
                .isPresent();
    }

    /** What a calibrated model is held to where the written checks do not say. */
    public static List<Check> unasked(CheckSelector selector, List<Check> written) {
        Set<Optional<Trade>> covered = written.stream()
                .filter(CalibrationCheck.class::isInstance)
                .map(Check::trade)
                .collect(Collectors.toSet());
        return checks(selector, null, QuoteFit.DEFAULT_ALLOWANCE).stream()
                .filter(check -> !covered.contains(check.trade()))
                .toList();
    }

    /** @param named null for engines of fmm's own choosing */
    private static List<Check> checks(CheckSelector selector, @Nullable NamedEngine named, Allowance allowance) {
        if (selector.environment() instanceof Environment.SharedTenor shared && shared.calibration() != null) {
            Calibration calibration = shared.calibration();
            Fitting fitting = calibration.fitting();
            boolean volatileRates = calibration.targets().stream().anyMatch(fitting::isDoubtful);
            NamedEngine usual = named == null ? ownEngine(calibration) : named;
            // A grid cannot resolve a cap that is worth next to nothing, so the exact formula takes those.
            Predicate<Target> tiny =
                    target -> named == null && target.product() instanceof CapFloor && isTiny(target, fitting);
            return calibration.targets().stream()
                    .sorted(Comparator.comparing(tiny.negate()::test))
                    .<Check>map(target -> new QuoteFit(
                            volatileRates ? target.asReceiver() : target, tiny.test(target) ? EXACT : usual, allowance))
                    .toList();
        }
        return selector.trades().stream()
                .filter(trade -> selector.types().contains(trade.type()) && (named == null || named.takes(trade)))
                .flatMap(
                        trade -> selector
                                .environment()
                                .fittingOf(trade)
                                .flatMap(fitting -> ofTrade(trade, fitting, named, allowance))
                                .stream())
                .toList();
    }

    /** The grid's prices of swaptions are those that the fit has asked for already, and a cap's cost as much as its own. */
    private static Optional<Check> ofTrade(
            Trade trade, Fitting fitting, @Nullable NamedEngine named, Allowance allowance) {
        List<Target> targets;
        try {
            targets = fitting.targets();
        } catch (PricingRefusal refusedWithItsTrade) {
            return Optional.empty();
        }
        Function<Target, NamedEngine> engine = target -> named != null
                ? named
                : fitting.hasExactFormula(target) && (trade.product() instanceof Bermudan || isTiny(target, fitting))
                        ? EXACT
                        : GRID;
        return targets.isEmpty()
                ? Optional.empty()
                : Optional.of(new TradeFit(
                        trade,
                        targets.stream()
                                .map(target -> new QuoteFit(target, engine.apply(target), allowance))
                                .toList()));
    }

    private static boolean isTiny(Target target, Fitting fitting) {
        return target.price(fitting.model().market()) < SMALLEST_PRICE_FOR_GRIDS;
    }

    /** The scenario's own engines may be set up for other products, or be outside prices. */
    private static NamedEngine ownEngine(Calibration calibration) {
        boolean fewRates = calibration.targets().stream()
                .map(Target::product)
                .allMatch(product ->
                        product instanceof CapFloor || product.end() - product.start() <= MOST_RATES_FOR_GRIDS);
        return fewRates
                ? GRID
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
