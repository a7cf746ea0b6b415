package fmm.gherkin;

import io.cucumber.java.en.When;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Steps for engines. Every engine prices every product of the scenario. */
public final class EngineSteps {
    private static final String PRICED = "^(?:it is|they are) priced ";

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

    private final Draft draft;

    public EngineSteps(Draft draft) {
        this.draft = draft;
    }

    @When(PRICED + "by Monte Carlo(?: with (.+))?$")
    public void monteCarlo(@Nullable String settings) {
        draft.addEngine("mc", "monte-carlo", Phrases.read(settings, MONTE_CARLO, draft));
    }

    @When(PRICED + "by the PDE(?: on the (\\S+) grid)?(?: with (.+))?$")
    public void pde(@Nullable String grid, @Nullable String settings) {
        draft.addEngine("pde", "pde", Phrases.read(settings, PDE, draft).withText("grid", grid));
    }

    @When(PRICED + "in closed form$")
    public void closedForm() {
        draft.addEngine("exact", "closed-form", draft.mapping());
    }
}
