package fmm.gherkin;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import org.jspecify.annotations.Nullable;

/** Steps for the model. */
public final class ModelSteps {
    private final Draft draft;

    public ModelSteps(Draft draft) {
        this.draft = draft;
    }

    @Given("^(?i)an? (correlation|volatility) of (\\S+)$")
    @Example({"a volatility of 20%", "a correlation of 0.5"})
    public void value(String key, String value) {
        draft.setInModel(Phrases.lower(key), draft.text(value));
    }

    @Given("^(?i)an exponential correlation of (\\S+)(?: with a floor of (\\S+))?$")
    @Example("an exponential correlation of 0.1 with a floor of 0.3")
    public void exponentialCorrelation(String beta, @Nullable String floor) {
        draft.setInModel(
                "correlation", draft.mapping().withText("exponential", beta).withText("floor", floor));
    }

    @Given("^(?i)the correlation matrix:?$")
    @Example("the correlation matrix\n  | 1   | 0.8 |\n  | 0.8 | 1   |")
    public void correlationMatrix(DataTable table) {
        draft.setInModel("correlation", StepTables.rows(table, draft.here()));
    }

    @Given("^(?i)an abcd volatility of (.+)$")
    @Example("an abcd volatility of 0.05, 0.2, 0.9 and 0.18")
    public void abcdVolatility(String values) {
        draft.setInModel("volatility", draft.mapping().with("abcd", draft.list(values)));
    }

    @Given("^(?i)the volatilities by period:?$")
    @Example("the volatilities by period\n  | 20% |     |\n  | 18% | 22% |")
    public void volatilityByPeriod(DataTable table) {
        draft.setInModel("volatility", draft.mapping().with("by-period", StepTables.rows(table, draft.here())));
    }

    @Given("^(?i)a decay power of (\\S+)$")
    @Example("a decay power of 2")
    public void decayPower(String power) {
        draft.setInModel("decay", draft.mapping().withText("power", power));
    }

    @Given("^(?i)(\\S+) dynamics(?: with a (shift|beta|mean reversion) of (\\S+))?$")
    @Example({
        "normal dynamics",
        "shifted-lognormal dynamics with a shift of 1%",
        "cev dynamics with a beta of 0.5",
        "hull-white dynamics with a mean reversion of 3%"
    })
    public void dynamics(String kind, @Nullable String parameter, @Nullable String value) {
        draft.setInModel("dynamics", draft.text(kind));
        if (parameter != null && value != null) {
            draft.setInModel(Phrases.lower(parameter).replace(' ', '-'), draft.text(value));
        }
    }
}
