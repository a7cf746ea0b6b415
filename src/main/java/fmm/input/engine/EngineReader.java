package fmm.input.engine;

import fmm.engine.Engine;
import fmm.engine.Flaw;
import fmm.engine.NamedEngine;
import fmm.engine.Tolerance;
import fmm.engine.analytic.ClosedFormEngine;
import fmm.engine.external.ExternalEngine;
import fmm.engine.montecarlo.BermudanPaths;
import fmm.engine.montecarlo.MonteCarloEngine;
import fmm.engine.montecarlo.OpenSettings;
import fmm.engine.montecarlo.Sampling;
import fmm.engine.montecarlo.path.Scheme;
import fmm.engine.pde.PdeEngine;
import fmm.engine.pde.claim.Layout;
import fmm.input.context.Names;
import fmm.input.context.ReadContext;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.document.Node;
import fmm.input.grammar.Numbers;
import fmm.input.model.QuotesReader;
import fmm.input.table.TableFile;
import fmm.input.table.trade.PriceList;
import fmm.input.trade.ProductTypes;
import fmm.numerics.Figures;
import fmm.product.ProductType;
import fmm.quote.MarketFormulaEngine;
import fmm.quote.MarketQuotes;
import fmm.scenario.Environment;
import fmm.trade.RollRules;
import fmm.trade.Trade;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one entry of {@code engines}. */
public final class EngineReader {
    private static final int FEWEST_INTERVALS = 4;
    private static final int MOST_INTERVALS = 1 << 20;
    private static final int MOST_STEPS = 100_000;

    public static final int MOST_EXTRA_PATHS = 100_000_000;

    private static final long MOST_PATHS = 50_000_000_000L;
    private static final String[] MONTE_CARLO_KEYS = {
        "method",
        "paths",
        "tolerance",
        "steps",
        "seed",
        "sampling",
        "scheme",
        "training-paths",
        "dual-paths",
        "inner-paths"
    };
    private static final String[] RATE_GRID_KEYS = {
        "method", "grid", "intervals", "tolerance", "steps", "max-rate", "cell-averaging", "reduce"
    };

    private static final String[] EXTERNAL_KEYS = {
        "method", "file", "sheet", "column", "columns", "decimal", "date-order", "ignore"
    };

    private static final String[] FORMULA_KEYS = {"method", "quotes"};
    private static final String[] PLUG_IN_KEYS = {"method", "pricer"};

    private enum Method {
        MONTE_CARLO,
        PDE,
        CLOSED_FORM,
        MARKET_FORMULA,
        EXTERNAL,
        PLUG_IN
    }

    private enum GridName {
        AUTO,
        PUBLISHED,
        UNIFORM
    }

    private EngineReader() {}

    /** Those of a scenario that names none. */
    public static List<NamedEngine> defaults() {
        return List.of(new NamedEngine("mc", MonteCarloEngine.DEFAULT), new NamedEngine("pde", PdeEngine.DEFAULT));
    }

    /** @param modelQuotes with their smiles; empty if the model has none */
    public static NamedEngine read(
            Field whole,
            Environment environment,
            List<Trade> trades,
            Supplier<Optional<MarketQuotes>> modelQuotes,
            ReadContext context) {
        Set<ProductType> types = ProductTypes.of(whole);
        Field field = whole.without(ProductTypes.KEY);
        String[] anyKeys = Stream.of(MONTE_CARLO_KEYS, RATE_GRID_KEYS, EXTERNAL_KEYS, PLUG_IN_KEYS, FORMULA_KEYS)
                .flatMap(Arrays::stream)
                .distinct()
                .toArray(String[]::new);
        Engine engine = switch (Fields.variant(field, "an engine", "method", anyKeys)
                .choice(Method.class)) {
            case MONTE_CARLO -> monteCarlo(field);
            case PDE -> pde(field, environment);
            case CLOSED_FORM -> closedForm(field);
            case MARKET_FORMULA ->
                new MarketFormulaEngine(
                        field.fields("a market-formula engine", FORMULA_KEYS)
                                .optional("quotes")
                                .map(quotes -> QuotesReader.read(quotes, environment.schedule(), context))
                                .or(modelQuotes)
                                .orElse(null),
                        null);
            case EXTERNAL -> external(field, environment, trades, types, context);
            case PLUG_IN ->
                context.pricer(field.fields("a plug-in engine", PLUG_IN_KEYS)
                        .optional("pricer")
                        .orElseGet(() -> field.part("pricer", new Node.Scalar(field.name(), field.position()))));
        };
        return new NamedEngine(field.name(), engine, types);
    }

    private static Engine external(
            Field field, Environment environment, List<Trade> trades, Set<ProductType> types, ReadContext context) {
        Fields fields = field.fields("an external engine", EXTERNAL_KEYS);
        TableFile file = context.table(fields, List.of("product"));
        Names<Trade> book = new Names<>(trades, Trade::name);
        Map<String, Double> prices = new LinkedHashMap<>();
        PriceList.read(
                        file,
                        fields.optional("column").orElse(null),
                        environment.schedule(),
                        name -> book.find(name).isPresent())
                .forEach((name, price) ->
                        prices.put(book.find(name).map(Trade::name).orElse(name), price));
        long missing = trades.stream()
                .filter(trade -> types.contains(trade.type()) && !prices.containsKey(trade.name()))
                .count();
        if (missing > 0) {
            context.note(file.fileName() + " has no price for " + Figures.count(missing, "product") + ".");
        }
        return new ExternalEngine(file.fileName(), prices);
    }

    private static Engine closedForm(Field field) {
        field.fields("a closed-form engine", "method");
        return new ClosedFormEngine();
    }

    private static Engine monteCarlo(Field field) {
        Fields fields = field.fields("a monte-carlo engine", MONTE_CARLO_KEYS);
        fields.forbidBoth("paths", "tolerance");
        MonteCarloEngine standard = MonteCarloEngine.DEFAULT;
        Function<Field, Integer> extraPaths = paths -> (int) Numbers.whole(paths, 2, MOST_EXTRA_PATHS);
        return new MonteCarloEngine(
                fields.optional("paths", paths -> Numbers.whole(paths, 2, MOST_PATHS))
                        .orElse(standard.paths()),
                tolerance(fields),
                fields.optional("steps", EngineReader::steps).orElse(null),
                fields.optional("seed", seed -> Numbers.whole(seed, Long.MIN_VALUE, Long.MAX_VALUE))
                        .orElse(standard.seed()),
                fields.optional("scheme", scheme -> scheme.choice(Scheme.class)).orElse(standard.scheme()),
                fields.optional("sampling", sampling -> sampling.choice(Sampling.class))
                        .orElse(standard.sampling()),
                new BermudanPaths(
                        fields.optional("training-paths", extraPaths)
                                .orElse(standard.bermudan().training()),
                        fields.optional("dual-paths", extraPaths).orElse(null),
                        fields.optional("inner-paths", extraPaths)
                                .orElse(standard.bermudan().inner())),
                openSettings(fields),
                Flaw.NONE);
    }

    private static OpenSettings openSettings(Fields fields) {
        Predicate<String> open = key -> fields.optional(key).isEmpty();
        boolean sizesItself = open.test("paths") && open.test("tolerance");
        return open.test("paths")
                ? new OpenSettings(
                        sizesItself,
                        sizesItself && open.test("steps"),
                        sizesItself && open.test("sampling"),
                        open.test("training-paths"),
                        open.test("inner-paths"),
                        OpenSettings.ALL.budget())
                : OpenSettings.NONE;
    }

    private static @Nullable Tolerance tolerance(Fields fields) {
        return fields.optional("tolerance", Numbers::fraction)
                .map(Tolerance::new)
                .orElse(null);
    }

    private static Engine pde(Field field, Environment environment) {
        int rates = environment instanceof Environment.SharedTenor shared
                ? shared.model().tenor().periods()
                : RollRules.MOST_PERIODS + 1;
        if (environment instanceof Environment.OwnTenors) {
            Stream.of("intervals", "max-rate")
                    .flatMap(key -> field.peek(key).stream())
                    .forEach(Numbers::notByRate);
        }
        GridName grid =
                field.peek("grid").map(word -> word.choice(GridName.class)).orElse(GridName.AUTO);
        String owner = "a pde engine with grid: " + Field.spelling(grid);
        Fields fields;
        Layout layout;
        if (grid == GridName.AUTO) {
            fields = field.fields(owner, "method", "grid", "intervals", "tolerance", "steps");
            layout = new Layout.Auto();
        } else {
            fields = field.fields(owner, RATE_GRID_KEYS);
            layout = new Layout.OnRates(
                    grid == GridName.PUBLISHED,
                    fields.optional("max-rate", max -> Numbers.byRate(max, rates, Numbers::rate))
                            .orElse(null),
                    fields.optional("cell-averaging", Field::flag).orElse(true),
                    fields.optional("reduce", Field::flag).orElse(false));
        }
        fields.forbidBoth("intervals", "tolerance");
        return new PdeEngine(
                layout,
                fields.optional("intervals", list -> Numbers.wholeByRate(list, rates, EngineReader::intervals))
                        .orElse(null),
                tolerance(fields),
                fields.optional("steps", EngineReader::steps).orElse(null));
    }

    public static int intervals(Field field) {
        return (int) Numbers.whole(field, FEWEST_INTERVALS, MOST_INTERVALS);
    }

    public static int steps(Field field) {
        return (int) Numbers.whole(field, 1, MOST_STEPS);
    }
}
