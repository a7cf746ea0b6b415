package fmm.gherkin;

import fmm.engine.external.PlugInEngine;
import fmm.input.document.Node;
import fmm.quote.MarketFormulaEngine;
import io.cucumber.java.en.When;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Steps for engines. Each prices every product of the scenario, or those of the types that it is for. */
public final class EngineSteps {
    private static final String PRICED = "^(?i)(?:it is|they are) priced ";

    private static final String TYPES = "(?: for (.+?) only)?";
    private static final List<Phrases.Phrase> MONTE_CARLO = List.of(
            new Phrases.Phrase("X paths", "paths"),
            new Phrases.Phrase("X steps", "steps"),
            new Phrases.Phrase("seed X", "seed"),
            new Phrases.Phrase("the X scheme", "scheme"),
            new Phrases.Phrase("Sobol sampling", "sampling", "sobol"),
            new Phrases.Phrase("a tolerance of X", "tolerance"),
            new Phrases.Phrase("X training paths", "training-paths"),
            new Phrases.Phrase("X dual paths", "dual-paths"),
            new Phrases.Phrase("X inner paths", "inner-paths"));

    private static final List<Phrases.Phrase> PDE = List.of(
            new Phrases.Phrase("X intervals", "intervals"),
            new Phrases.Phrase("X steps", "steps"),
            new Phrases.Phrase("a tolerance of X", "tolerance"),
            new Phrases.Phrase("rates up to X", "max-rate"),
            new Phrases.Phrase("no cell averaging", "cell-averaging", "false"),
            new Phrases.Phrase("live rates only", "reduce", "true"));

    private static final List<Phrases.Phrase> EXTERNAL =
            Phrases.forFileWithColumns(List.of("product"), new Phrases.Phrase("column X", "column"));

    private final Draft draft;

    public EngineSteps(Draft draft) {
        this.draft = draft;
    }

    @When(PRICED + "by Monte Carlo" + TYPES + "(?: with (.+))?$")
    @Example({
        "it is priced by Monte Carlo with 1e6 paths, 2 steps and seed 3",
        "they are priced by Monte Carlo with Sobol sampling, the log-euler scheme and a tolerance of 1%",
        "it is priced by Monte Carlo with 1e4 training paths, 512 dual paths and 128 inner paths"
    })
    public void monteCarlo(@Nullable String types, @Nullable String settings) {
        draft.engines().add("mc", "monte-carlo", limited(Phrases.read(settings, MONTE_CARLO, draft), types));
    }

    @When(PRICED + "by the PDE(?: on the (\\S+) grid)?" + TYPES + "(?: with (.+))?$")
    @Example({
        "it is priced by the PDE",
        "it is priced by the PDE with a tolerance of 1e-5",
        "it is priced by the PDE on the published grid with 64 intervals, 32 steps, rates up to 20%, no cell averaging and live rates only"
    })
    public void pde(@Nullable String grid, @Nullable String types, @Nullable String settings) {
        draft.engines()
                .add(
                        "pde",
                        "pde",
                        limited(Phrases.read(settings, PDE, draft), types).withText("grid", grid));
    }

    @When(PRICED + "in closed form" + TYPES + "$")
    @Example({"it is priced in closed form", "they are priced in closed form for swaps, caps and floors only"})
    public void closedForm(@Nullable String types) {
        draft.engines().add("exact", "closed-form", limited(draft.mapping(), types));
    }

    @When(PRICED + "by the market formula" + TYPES + "(?: on " + CalibrationSteps.QUOTES_IN + "(?: with (.+))?)?$")
    @Example({
        "they are priced by the market formula",
        "they are priced by the market formula for bonds and swaptions only on the normal volatilities in \"cube.csv\" with unit bp"
    })
    public void marketFormula(
            @Nullable String types, @Nullable String kind, @Nullable String file, @Nullable String settings) {
        Node.Mapping engine = limited(draft.mapping(), types);
        draft.engines()
                .add(
                        "formula",
                        MarketFormulaEngine.METHOD,
                        kind == null || file == null
                                ? engine
                                : engine.with("quotes", CalibrationSteps.quotes(kind, file, settings, draft)));
    }

    @When(PRICED + "externally in \"([^\"]+)\"" + TYPES + "(?: with (.+))?$")
    @Example("they are priced externally in \"prices.csv\"")
    public void external(String file, @Nullable String types, @Nullable String settings) {
        draft.engines()
                .add(
                        "external",
                        "external",
                        limited(Phrases.read(settings, EXTERNAL, draft), types).withText("file", file));
    }

    @When(PRICED + "by the plug-in \"([^\"]+)\"" + TYPES + "$")
    @Example("it is priced by the plug-in \"desk\"")
    public void plugIn(String name, @Nullable String types) {
        draft.engines().add(name, limited(draft.mapping(), types).withText("method", PlugInEngine.METHOD));
    }

    private Node.Mapping limited(Node.Mapping engine, @Nullable String types) {
        return types == null ? engine : engine.with("types", Phrases.productTypes(types, draft));
    }
}
