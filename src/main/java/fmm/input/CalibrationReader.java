package fmm.input;

import fmm.calibration.Calibration;
import fmm.calibration.Convention;
import fmm.calibration.Target;
import fmm.calibration.Targets;
import fmm.check.Allowance;
import fmm.check.Check;
import fmm.check.QuoteFit;
import fmm.engine.NamedEngine;
import fmm.engine.PricingRefusal;
import fmm.engine.Tolerance;
import fmm.engine.montecarlo.BermudanPaths;
import fmm.engine.montecarlo.MonteCarloEngine;
import fmm.engine.montecarlo.Sampling;
import fmm.engine.montecarlo.Scheme;
import fmm.engine.pde.Layout;
import fmm.engine.pde.PdeEngine;
import fmm.input.csv.CsvFile;
import fmm.input.csv.QuoteFile;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.grammar.Numbers;
import fmm.market.Market;
import fmm.model.Model;
import fmm.numerics.Figures;
import fmm.product.CapFloor;
import fmm.product.Product;
import fmm.scenario.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads a {@code volatility} that is calibrated to quotes, and the checks on how well it fits them. */
final class CalibrationReader {
    private enum Instruments {
        COTERMINAL,
        CAPLETS
    }

    private enum Holds {
        NORMAL_VOLATILITIES,
        BLACK_VOLATILITIES
    }

    private static final String[] BLACK_KEYS = {"file", "holds", "unit", "extrapolate", "decimal", "date-order", "shift"
    };

    /** With more live rates, one simulation of all the quotes is quicker than a grid for each. */
    private static final int MOST_RATES_FOR_GRIDS = 4;

    private static final long PATHS = 131_072;

    private CalibrationReader() {}

    static boolean isCalibrated(Field volatility) {
        return volatility.isMapping()
                && Stream.of("calibrate", "quotes")
                        .anyMatch(key -> volatility.peek(key).isPresent());
    }

    /** Reads the quotes now, and fits them when it is given the rest of the model. */
    static Function<Model, Calibration> read(Field field, Market market, Reading reading) {
        boolean caplets = Fields.variant(field, "a calibration", "calibrate", "calibrate", "quotes", "strike")
                        .choice(Instruments.class)
                == Instruments.CAPLETS;
        Fields fields = caplets
                ? field.fields("a calibration to caplets", "calibrate", "quotes", "strike")
                : field.fields("a calibration to co-terminal swaptions", "calibrate", "quotes");
        Double strike = fields.optional("strike")
                .filter(given -> !given.text().equalsIgnoreCase("atm"))
                .map(Numbers::rate)
                .orElse(null);
        Field quotes = fields.required("quotes");
        boolean normal =
                Fields.variant(quotes, "the quotes", "holds", BLACK_KEYS).choice(Holds.class)
                        == Holds.NORMAL_VOLATILITIES;
        Fields source = normal
                ? quotes.fields("normal volatilities", Arrays.copyOf(BLACK_KEYS, BLACK_KEYS.length - 1))
                : quotes.fields("Black volatilities", BLACK_KEYS);
        Convention convention =
                new Convention(normal, source.optional("shift", Numbers::rate).orElse(0.0));
        boolean extrapolates = source.optional("extrapolate", word -> word.word(List.of("flat")))
                .isPresent();
        CsvFile file = reading.csv(source);
        Targets targets = new Targets(
                market,
                QuoteFile.read(
                        file,
                        new QuoteFile.Request(
                                convention,
                                Reading.unit(source),
                                caplets,
                                strike,
                                market.tenor().schedule())),
                convention,
                extrapolates);
        return model -> {
            try {
                Calibration calibration =
                        Calibration.of(model, caplets ? targets.caplets(strike) : targets.coterminal());
                reading.note("The volatilities are calibrated to %s in %s."
                        .formatted(
                                Figures.count(calibration.targets().size(), normal ? "normal quote" : "Black quote"),
                                file.fileName()));
                calibration.notes().forEach(reading::note);
                return calibration;
            } catch (PricingRefusal refusal) {
                throw new InputException(
                        quotes.position(),
                        "the calibration to " + file.fileName() + " fails: " + refusal.reason(),
                        refusal.remedy());
            }
        };
    }

    static List<Check> check(Field field, Scope scope) {
        Fields fields = field.fields("a calibration check", "type", "engine", "absolute", "relative");
        fields.forbidBoth("absolute", "relative");
        Allowance allowance = fields.optional("absolute", amount -> new Allowance(Numbers.notNegative(amount), 0))
                .or(() -> fields.optional("relative", fraction -> new Allowance(0, Numbers.fraction(fraction))))
                .orElse(QuoteFit.DEFAULT_ALLOWANCE);
        if (scope.targets().isEmpty()) {
            throw scope.unless(new InputException(
                    field.position(),
                    "this check comes to no comparison, as the model is not calibrated",
                    "Use 'calibrate' under 'volatility', or remove the check."));
        }
        List<NamedEngine> engines = fields.optional("engine").isPresent()
                ? scope.engines(fields, "engine", Scope.PRICER)
                : List.of(ownEngine(scope.targets()));
        return engines.stream()
                .flatMap(engine -> checks(scope.targets(), engine, allowance).stream())
                .toList();
    }

    /** What a calibrated model is held to when the scenario does not say. */
    static List<Check> defaultChecks(List<Target> targets) {
        return checks(targets, ownEngine(targets), QuoteFit.DEFAULT_ALLOWANCE);
    }

    private static List<Check> checks(List<Target> targets, NamedEngine engine, Allowance allowance) {
        List<Product> together = targets.stream().<Product>map(Target::product).toList();
        return targets.stream()
                .<Check>map(target -> new QuoteFit(target, together, engine, allowance))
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
                        new PdeEngine(new Layout.Auto(), null, new Tolerance(1e-3), null))
                : new NamedEngine(
                        QuoteFit.IMPLIED_ENGINE + "mc",
                        new MonteCarloEngine(
                                PATHS, null, 2, 1, Scheme.PREDICTOR_CORRECTOR, Sampling.SOBOL, BermudanPaths.DEFAULT));
    }
}
