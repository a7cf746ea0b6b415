package fmm.input;

import fmm.engine.Engine;
import fmm.engine.NamedEngine;
import fmm.engine.Tolerance;
import fmm.engine.montecarlo.MonteCarloEngine;
import fmm.engine.montecarlo.Scheme;
import fmm.engine.pde.Layout;
import fmm.engine.pde.PdeEngine;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.market.Tenor;
import java.util.List;

/** Reads one entry of {@code engines}. */
final class EngineReader {
    static final int FEWEST_INTERVALS = 4;
    static final int MOST_INTERVALS = 1 << 20;
    static final int MOST_STEPS = 100_000;

    private static final long MOST_PATHS = 100_000_000_000L;

    private enum Method {
        MONTE_CARLO,
        PDE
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
        Field method = Fields.variant(
                field,
                "an engine",
                "method",
                "method",
                "paths",
                "steps",
                "seed",
                "scheme",
                "grid",
                "intervals",
                "tolerance",
                "max-rate",
                "cell-averaging",
                "reduce");
        Engine engine = switch (method.choice(Method.class)) {
            case MONTE_CARLO -> monteCarlo(field);
            case PDE -> pde(field, tenor.periods());
        };
        return new NamedEngine(field.name(), engine);
    }

    private static Engine monteCarlo(Field field) {
        Fields fields = field.fields("a monte-carlo engine", "method", "paths", "steps", "seed", "scheme");
        MonteCarloEngine standard = MonteCarloEngine.DEFAULT;
        return new MonteCarloEngine(
                fields.optional("paths")
                        .map(paths -> Numbers.whole(paths, 2, MOST_PATHS))
                        .orElse(standard.paths()),
                fields.optional("steps").map(EngineReader::steps).orElse(standard.steps()),
                fields.optional("seed")
                        .map(seed -> Numbers.whole(seed, Long.MIN_VALUE, Long.MAX_VALUE))
                        .orElse(standard.seed()),
                fields.optional("scheme")
                        .map(scheme -> scheme.choice(Scheme.class))
                        .orElse(standard.scheme()));
    }

    private static Engine pde(Field field, int rates) {
        GridName grid = field.mapping()
                .find("grid")
                .map(node -> new Field("grid", node).choice(GridName.class))
                .orElse(GridName.AUTO);
        String owner = "a pde engine with grid: " + Field.spelling(grid);
        Fields fields;
        Layout layout;
        if (grid == GridName.AUTO) {
            fields = field.fields(owner, "method", "grid", "intervals", "tolerance", "steps");
            layout = new Layout.Auto();
        } else {
            fields = field.fields(
                    owner, "method", "grid", "intervals", "tolerance", "steps", "max-rate", "cell-averaging", "reduce");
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
                fields.optional("tolerance")
                        .map(Numbers::fraction)
                        .map(Tolerance::new)
                        .orElse(null),
                fields.optional("steps").map(EngineReader::steps).orElse(null));
    }

    static int intervals(Field field) {
        return (int) Numbers.whole(field, FEWEST_INTERVALS, MOST_INTERVALS);
    }

    static int steps(Field field) {
        return (int) Numbers.whole(field, 1, MOST_STEPS);
    }
}
