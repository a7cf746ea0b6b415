package fmm.input;

import fmm.engine.Engine;
import fmm.engine.NamedEngine;
import fmm.engine.Tolerance;
import fmm.engine.analytic.ClosedFormEngine;
import fmm.engine.montecarlo.BermudanPaths;
import fmm.engine.montecarlo.MonteCarloEngine;
import fmm.engine.montecarlo.Sampling;
import fmm.engine.montecarlo.Scheme;
import fmm.engine.pde.Layout;
import fmm.engine.pde.PdeEngine;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.market.Tenor;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one entry of {@code engines}. */
final class EngineReader {
    static final int FEWEST_INTERVALS = 4;
    static final int MOST_INTERVALS = 1 << 20;
    static final int MOST_STEPS = 100_000;

    static final int MOST_EXTRA_PATHS = 100_000_000;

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

    private enum Method {
        MONTE_CARLO,
        PDE,
        CLOSED_FORM
    }

    private enum GridName {
        AUTO,
        PUBLISHED,
        UNIFORM
    }

    private EngineReader() {}

    static List<NamedEngine> defaults() {
        return List.of(new NamedEngine("mc", MonteCarloEngine.DEFAULT), new NamedEngine("pde", PdeEngine.DEFAULT));
    }

    static NamedEngine read(Field field, Tenor tenor) {
        String[] anyKeys = Stream.of(MONTE_CARLO_KEYS, RATE_GRID_KEYS)
                .flatMap(Arrays::stream)
                .distinct()
                .toArray(String[]::new);
        Engine engine =
                switch (Fields.variant(field, "an engine", "method", anyKeys).choice(Method.class)) {
                    case MONTE_CARLO -> monteCarlo(field);
                    case PDE -> pde(field, tenor.periods());
                    case CLOSED_FORM -> closedForm(field);
                };
        return new NamedEngine(field.name(), engine);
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
                fields.optional("paths")
                        .map(paths -> Numbers.whole(paths, 2, MOST_PATHS))
                        .orElse(standard.paths()),
                tolerance(fields),
                fields.optional("steps").map(EngineReader::steps).orElse(null),
                fields.optional("seed")
                        .map(seed -> Numbers.whole(seed, Long.MIN_VALUE, Long.MAX_VALUE))
                        .orElse(standard.seed()),
                fields.optional("scheme")
                        .map(scheme -> scheme.choice(Scheme.class))
                        .orElse(standard.scheme()),
                fields.optional("sampling")
                        .map(sampling -> sampling.choice(Sampling.class))
                        .orElse(standard.sampling()),
                new BermudanPaths(
                        fields.optional("training-paths")
                                .map(extraPaths)
                                .orElse(standard.bermudan().training()),
                        fields.optional("dual-paths").map(extraPaths).orElse(null),
                        fields.optional("inner-paths")
                                .map(extraPaths)
                                .orElse(standard.bermudan().inner())));
    }

    private static @Nullable Tolerance tolerance(Fields fields) {
        return fields.optional("tolerance")
                .map(Numbers::fraction)
                .map(Tolerance::new)
                .orElse(null);
    }

    private static Engine pde(Field field, int rates) {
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
                    fields.optional("max-rate")
                            .map(max -> Numbers.byRate(max, rates, Numbers::rate))
                            .orElse(null),
                    fields.optional("cell-averaging").map(Field::flag).orElse(true),
                    fields.optional("reduce").map(Field::flag).orElse(false));
        }
        fields.forbidBoth("intervals", "tolerance");
        return new PdeEngine(
                layout,
                fields.optional("intervals")
                        .map(list -> Numbers.byRate(list, rates, EngineReader::intervals))
                        .orElse(null),
                tolerance(fields),
                fields.optional("steps").map(EngineReader::steps).orElse(null));
    }

    static int intervals(Field field) {
        return (int) Numbers.whole(field, FEWEST_INTERVALS, MOST_INTERVALS);
    }

    static int steps(Field field) {
        return (int) Numbers.whole(field, 1, MOST_STEPS);
    }
}
