package fmm.gherkin;

import fmm.check.value.Band;
import fmm.check.value.CalibrationCheck;
import fmm.check.value.CloseTo;
import fmm.check.value.InsideInterval;
import fmm.check.value.ModelRange;
import fmm.input.document.Node;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Steps for checks on values. */
public final class CheckSteps {
    private static final String VALUE =
            EngineWords.THE_ENGINE + "(price|implied volatility|quote vega|(?:delta|vega)(?: to (?:R\\d+|\\d\\S*))?) ";

    /** The second form is the larger of a share of the price and one of the notional. */
    private static final String NEARNESS = "(\\S+(?: of notional| or \\S+ of notional)?)";

    private static final String WITHIN = "is (pinned )?within " + NEARNESS + " of ";

    private static final List<Phrases.Phrase> INTERVAL = List.of(
            new Phrases.Phrase("X confidence", "confidence"), new Phrases.Phrase("a resolution of X", "resolution"));

    private final Draft draft;

    public CheckSteps(Draft draft) {
        this.draft = draft;
    }

    @Then("^(?i)every check passes$")
    @Example("every check passes")
    public void everyCheckPasses() {
        draft.addTheFilesChecks();
    }

    @Then(VALUE + "is inside the " + EngineWords.ENGINE + " interval(?: (?:at|with) (.+))?$")
    @Example({
        "the PDE price is inside the Monte Carlo interval",
        "the PDE delta to R2 is inside the Monte Carlo interval with 95% confidence and a resolution of 2%"
    })
    public void insideInterval(String engine, String quantity, String interval, @Nullable String settings) {
        draft.addCheck(
                InsideInterval.TYPE,
                Phrases.read(settings, INTERVAL, draft)
                        .with("engine", EngineWords.engines(engine, draft))
                        .withText("of", of(quantity))
                        .with("interval", EngineWords.engines(interval, draft)));
    }

    @Then(VALUE + "is (pinned )?between (\\S+) and (\\S+)$")
    @Example({"the PDE price is between 2.36bp and 2.37bp", "the PDE implied volatility is between 17% and 18%"})
    public void band(String engine, String quantity, @Nullable String pinned, String low, String high) {
        draft.addCheck(
                Band.TYPE, value(engine, quantity, pinned).withText("low", low).withText("high", high));
    }

    @Then(VALUE + WITHIN + "(\\S+)$")
    @Example({"the PDE price is within 0.1% of 2.365bp", "the PDE price is pinned within 1e-10 of 2.364758e-4"})
    public void closeToValue(String engine, String quantity, @Nullable String pinned, String nearness, String value) {
        draft.addCheck(
                CloseTo.TYPE, near(value(engine, quantity, pinned), nearness).withText("value", value));
    }

    @Then(VALUE + WITHIN + "the " + EngineWords.ENGINE + " one$")
    @Example({
        "the PDE price is within 0.1% of the closed-form one",
        "the external price is within 0.5% or 0.2bp of notional of the PDE one"
    })
    public void closeToEngine(
            String engine, String quantity, @Nullable String pinned, String nearness, String reference) {
        draft.addCheck(
                CloseTo.TYPE,
                near(value(engine, quantity, pinned), nearness)
                        .with("reference", EngineWords.engines(reference, draft)));
    }

    @Then(EngineWords.THE_ENGINE + "price is within " + NEARNESS + " of the " + EngineWords.ENGINE
            + " range over the challengers$")
    @Example("the external price is within 0.5% of the PDE range over the challengers")
    public void modelRange(String engine, String nearness, String reference) {
        draft.addCheck(
                ModelRange.TYPE,
                near(EngineWords.checkOn(engine, draft), nearness)
                        .with("reference", EngineWords.engines(reference, draft)));
    }

    @Then("^(?i)the quotes are repriced within (\\S+)(?: by the " + EngineWords.ENGINE + ")?$")
    @Example("the quotes are repriced within 0.5% by the PDE")
    public void calibration(String nearness, @Nullable String engine) {
        draft.addCheckAsItIs(near(engine == null ? draft.mapping() : EngineWords.checkOn(engine, draft), nearness)
                .withText("type", CalibrationCheck.TYPE));
    }

    private static Node.Mapping near(Node.Mapping check, String nearness) {
        List<String> words = List.of(nearness.split(" ", -1));
        if (words.size() == 1) {
            return check.withText(nearness.endsWith("%") ? "relative" : "absolute", nearness);
        }
        return check.withText("of-notional", words.get(words.size() - 3))
                .withText("relative", words.size() > 3 ? words.get(0) : null);
    }

    private Node.Mapping value(String engine, String quantity, @Nullable String pinned) {
        return EngineWords.checkOn(engine, draft)
                .withText("of", of(quantity))
                .withText("pin", pinned == null ? null : "true");
    }

    private static String of(String quantity) {
        return Phrases.lower(quantity)
                .replace("implied volatility", "implied-volatility")
                .replace(" to r", " R")
                .replace(" to ", " ");
    }

    @Given("^(?i)the next checks are about (?:all products|(.+) only)$")
    @Example({"the next checks are about swaptions and caps only", "the next checks are about all products"})
    public void limitedChecks(@Nullable String types) {
        draft.limitChecksTo(types == null ? null : Phrases.productTypes(types, draft));
    }
}
