package fmm.gherkin;

import fmm.check.Band;
import fmm.check.CloseTo;
import fmm.check.Convergence;
import fmm.check.InsideInterval;
import fmm.input.document.Node;
import io.cucumber.java.en.Then;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Steps for checks. */
public final class CheckSteps {
    private static final String ENGINE = "(PDE|Monte Carlo|\"[^\"]+\")";
    private static final String VALUE = "^the " + ENGINE + " (price|implied volatility) ";

    private static final List<Phrases.Phrase> INTERVAL = List.of(
            new Phrases.Phrase("X confidence", "confidence"), new Phrases.Phrase("a resolution of X", "resolution"));

    private final Draft draft;

    public CheckSteps(Draft draft) {
        this.draft = draft;
    }

    @Then("^every check passes$")
    public void everyCheckPasses() {
        draft.addTheFilesChecks();
    }

    @Then("^the " + ENGINE + " price is inside the " + ENGINE + " interval(?: (?:at|with) (.+))?$")
    public void insideInterval(String engine, String interval, @Nullable String settings) {
        draft.addCheck(
                InsideInterval.TYPE,
                Phrases.read(settings, INTERVAL, draft)
                        .with("engine", engines(engine))
                        .with("interval", engines(interval)));
    }

    @Then(VALUE + "is between (\\S+) and (\\S+)$")
    public void band(String engine, String quantity, String low, String high) {
        draft.addCheck(Band.TYPE, value(engine, quantity).withText("low", low).withText("high", high));
    }

    @Then(VALUE + "is (pinned )?within (\\S+) of (\\S+)$")
    public void closeToValue(String engine, String quantity, @Nullable String pinned, String nearness, String value) {
        draft.addCheck(
                CloseTo.TYPE,
                near(engine, quantity, nearness)
                        .withText("value", value)
                        .withText("pin", pinned == null ? null : "true"));
    }

    @Then(VALUE + "is within (\\S+) of the " + ENGINE + " one$")
    public void closeToEngine(String engine, String quantity, String nearness, String reference) {
        draft.addCheck(CloseTo.TYPE, near(engine, quantity, nearness).with("reference", engines(reference)));
    }

    @Then("^the " + ENGINE + " converges at order (\\S+)(?: in (space|time))?(?: over (.+) (intervals|steps))?$")
    public void convergence(
            String engine, String order, @Nullable String direction, @Nullable String levels, @Nullable String unit) {
        Node.Mapping check = draft.mapping()
                .with("engine", engines(engine))
                .withText("order", order)
                .withText("in", direction);
        draft.addCheck(Convergence.TYPE, levels == null || unit == null ? check : check.with(unit, draft.list(levels)));
    }

    private Node.Mapping near(String engine, String quantity, String nearness) {
        return value(engine, quantity).withText(nearness.endsWith("%") ? "relative" : "absolute", nearness);
    }

    private Node.Mapping value(String engine, String quantity) {
        return draft.mapping()
                .with("engine", engines(engine))
                .withText("of", quantity.replace("implied volatility", "implied-volatility"));
    }

    private Node engines(String words) {
        return switch (words) {
            case "PDE" -> draft.enginesUsing("pde", "pde");
            case "Monte Carlo" -> draft.enginesUsing("monte-carlo", "mc");
            default -> draft.text(words.substring(1, words.length() - 1));
        };
    }
}
