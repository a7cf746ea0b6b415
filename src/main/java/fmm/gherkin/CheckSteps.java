package fmm.gherkin;

import fmm.check.value.Band;
import fmm.check.value.CalibrationCheck;
import fmm.check.value.CloseTo;
import fmm.check.value.Coverage;
import fmm.check.value.InsideInterval;
import fmm.check.value.ModelRange;
import fmm.input.document.Node;
import fmm.input.grammar.Numbers;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Steps for checks on values. */
public final class CheckSteps {
    private static final String VALUE =
            EngineWords.THE_ENGINE + "(price|implied volatility|quote vega|(?:delta|vega)(?: to (?:R\\d+|\\d\\S*))?) ";

    private static final String AMOUNT = "(" + AmountWords.AMOUNT + ")";
    private static final String OF_NOTIONAL = " of notional";
    private static final String ALLOWANCE = AmountWords.AMOUNT + "(?:" + OF_NOTIONAL + ")?";

    /** Of two allowances, the larger applies. */
    private static final String NEARNESS = "(" + ALLOWANCE + "(?: or " + ALLOWANCE + ")?)";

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

    @Then(VALUE + "is (pinned )?between " + AMOUNT + " and " + AMOUNT + "$")
    @Example({"the PDE price is between 2.36bp and 2.37bp", "the PDE implied volatility is between 17% and 18%"})
    public void band(String engine, String quantity, @Nullable String pinned, String low, String high) {
        draft.addCheck(
                Band.TYPE,
                value(engine, quantity, pinned)
                        .withText("low", AmountWords.ungrouped(low))
                        .withText("high", AmountWords.ungrouped(high)));
    }

    @Then(VALUE + WITHIN + AMOUNT + "$")
    @Example({
        "the PDE price is within 0.1% of 2.365bp",
        "the PDE price is within 25,000 of USD 1,114,139.72",
        "the PDE price is pinned within 1e-10 of 2.364758e-4"
    })
    public void closeToValue(String engine, String quantity, @Nullable String pinned, String nearness, String value) {
        draft.addCheck(
                CloseTo.TYPE,
                near(value(engine, quantity, pinned), nearness).withText("value", AmountWords.ungrouped(value)));
    }

    @Then(VALUE + WITHIN + "the " + EngineWords.ENGINE + " (?:one|\\2)$")
    @Example({
        "the PDE price is within 0.1% of the closed-form one",
        "the external price is within 0.5% or 0.2bp of notional of the PDE one",
        "the external price is within 0.5% or 25,000 of the PDE price"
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

    @Then("^(?i)every outside price is covered$")
    @Example("every outside price is covered")
    public void coverage() {
        draft.addCheckAsItIs(draft.mapping().withText("type", Coverage.TYPE));
    }

    private Node.Mapping near(Node.Mapping check, String nearness) {
        List<String> parts = List.of(nearness.split("(?i) or ", -1));
        Node.Mapping near = check;
        for (String part : parts) {
            String key = allowanceKey(part, parts);
            if (near.find(key).isPresent()) {
                throw draft.refuse(
                        "both allowances in '" + nearness + "' are of one kind",
                        "Write it like '0.5% or 25000', or '0.5% or 0.2bp of notional'.");
            }
            near = near.withText(
                    key,
                    key.equals("absolute")
                            ? AmountWords.ungrouped(part)
                            : part.replaceFirst("(?i)" + OF_NOTIONAL + "$", ""));
        }
        return near;
    }

    /** One of two allowances is a share of the price. */
    private static String allowanceKey(String part, List<String> all) {
        Predicate<String> ofNotional = words -> Phrases.lower(words).endsWith(OF_NOTIONAL);
        if (ofNotional.test(part)) {
            return "of-notional";
        }
        boolean share = part.endsWith("%")
                || (all.size() > 1 && (Numbers.hasUnit(part) || all.stream().anyMatch(ofNotional)));
        return share ? "relative" : "absolute";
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
