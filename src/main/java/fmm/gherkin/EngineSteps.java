package fmm.gherkin;

import fmm.engine.external.PlugInEngine;
import io.cucumber.java.en.When;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Steps for engines. Every engine prices every product of the scenario. */
public final class EngineSteps {
    private static final String PRICED = "^(?i)(?:it is|they are) priced ";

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

    private static final List<Phrases.Phrase> EXTERNAL = Phrases.forFile(new Phrases.Phrase("column X", "column"));

    private final Draft draft;

    public EngineSteps(Draft draft) {
        this.draft = draft;
    }

    @When(PRICED + "by Monte Carlo(?: with (.+))?$")
    @Example({
        "it is priced by Monte Carlo with 1e6 paths, 2 steps and seed 3",
        "they are priced by Monte Carlo with Sobol sampling, the log-euler scheme and a tolerance of 1%",
        "it is priced by Monte Carlo with 1e4 training paths, 512 dual paths and 128 inner paths"
    })
    public void monteCarlo(@Nullable String settings) {
        draft.addEngine("mc", "monte-carlo", Phrases.read(settings, MONTE_CARLO, draft));
    }

    @When(PRICED + "by the PDE(?: on the (\\S+) grid)?(?: with (.+))?$")
    @Example({
        "it is priced by the PDE",
        "it is priced by the PDE with a tolerance of 1e-5",
        "it is priced by the PDE on the published grid with 64 intervals, 32 steps, rates up to 20%, no cell averaging and live rates only"
    })
    public void pde(@Nullable String grid, @Nullable String settings) {
        draft.addEngine("pde", "pde", Phrases.read(settings, PDE, draft).withText("grid", grid));
    }

    @When(PRICED + "in closed form$")
    @Example("it is priced in closed form")
    public void closedForm() {
        draft.addEngine("exact", "closed-form", draft.mapping());
    }

    @When(PRICED + "externally in \"([^\"]+)\"(?: with (.+))?$")
    @Example("they are priced externally in \"prices.csv\"")
    public void external(String file, @Nullable String settings) {
        draft.addEngine(
                "external", "external", Phrases.read(settings, EXTERNAL, draft).withText("file", file));
    }

    @When(PRICED + "by the plug-in \"([^\"]+)\"$")
    @Example("it is priced by the plug-in \"desk\"")
    public void plugIn(String name) {
        draft.addEngine(name, draft.mapping().withText("method", PlugInEngine.METHOD));
    }
}
