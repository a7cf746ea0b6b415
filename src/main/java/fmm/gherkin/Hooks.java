package fmm.gherkin;

import fmm.scenario.Position;
import fmm.scenario.Scenario;
import io.cucumber.java.After;
import io.cucumber.java.Before;
import io.cucumber.java.BeforeStep;
import io.cucumber.java.Step;
import java.util.List;

/** Tells the draft where Cucumber is, and hands it to the driver at the scenario's end. */
public final class Hooks {
    private final Draft draft;

    public Hooks(Draft draft) {
        this.draft = draft;
    }

    static String name(String written) {
        return written.isBlank() ? "Scenario" : written;
    }

    @Before(order = Integer.MIN_VALUE)
    public void begin(io.cucumber.java.Scenario gherkin) {
        draft.begin(new Scenario.Heading(
                name(gherkin.getName()),
                new Position(draft.driver().file(gherkin.getUri()), gherkin.getLine()),
                "",
                gherkin.getSourceTagNames().stream()
                        .map(tag -> tag.substring(1))
                        .distinct()
                        .toList(),
                List.of()));
    }

    @BeforeStep
    public void enterStep(io.cucumber.java.Scenario gherkin, Step step) {
        draft.enterStep(step.getLine(), step.getText());
    }

    @After
    public void end(io.cucumber.java.Scenario gherkin) {
        draft.driver().ended(draft, gherkin);
    }
}
