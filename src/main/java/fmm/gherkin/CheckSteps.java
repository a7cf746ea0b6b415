package fmm.gherkin;

import fmm.check.Band;
import fmm.check.CloseTo;
import fmm.check.Convergence;
import fmm.check.InsideInterval;
import fmm.check.Laws;
import fmm.check.SamplingError;
import fmm.input.document.Node;
import io.cucumber.java.en.Then;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Steps for checks. */
public final class CheckSteps {
    private static final String ENGINE = "(PDE|Monte Carlo|closed-form|\"[^\"]+\")";
    private static final String VALUE = "^the " + ENGINE + " (price|implied volatility|(?:delta|vega)(?: to R\\d+)?) ";

    private static final String[] OPTIONS = {"swaption", "bermudan", "cap", "floor"};
    private static final String RESOLUTION = "(?: with a resolution of (\\S+))?$";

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

    @Then(VALUE + "is inside the " + ENGINE + " interval(?: (?:at|with) (.+))?$")
    public void insideInterval(String engine, String quantity, String interval, @Nullable String settings) {
        draft.addCheck(
                InsideInterval.TYPE,
                Phrases.read(settings, INTERVAL, draft)
                        .with("engine", engines(engine))
                        .withText("of", of(quantity))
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
                .withText("in", direction == null && "steps".equals(unit) ? "time" : direction);
        draft.addCheck(
                Convergence.TYPE,
                levels == null || unit == null ? check : check.with(unit, draft.list(levels)),
                OPTIONS);
    }

    @Then("^the " + ENGINE + " error falls as the root of the paths(?: over (.+) paths)?$")
    public void samplingError(String engine, @Nullable String paths) {
        Node.Mapping check = draft.mapping().with("engine", engines(engine));
        draft.addCheck(SamplingError.TYPE, paths == null ? check : check.with("paths", draft.list(paths)));
    }

    @Then("^the " + ENGINE + " bonds reprice the curve" + RESOLUTION)
    public void martingale(String engine, @Nullable String resolution) {
        draft.addCheckAsItIs(law(engine, resolution).withText("type", Laws.MARTINGALE));
    }

    @Then("^the " + ENGINE + " prices satisfy put-call parity" + RESOLUTION)
    public void parity(String engine, @Nullable String resolution) {
        draft.addCheck(Laws.PARITY, law(engine, resolution), "swaption", "cap", "floor");
    }

    @Then("^the " + ENGINE + " price lies between its best European and the (?:cap|floor)" + RESOLUTION)
    public void bermudanBounds(String engine, @Nullable String resolution) {
        draft.addCheck(Laws.BERMUDAN_BOUNDS, law(engine, resolution), "bermudan");
    }

    @Then("^the " + ENGINE + " prices looking backward are at least those looking forward" + RESOLUTION)
    public void backwardLooking(String engine, @Nullable String resolution) {
        draft.addCheck(Laws.BACKWARD_LOOKING, law(engine, resolution), "cap", "floor");
    }

    @Then("^the " + ENGINE + " price is monotone and convex in the strike(?: over (.+?))?" + RESOLUTION)
    public void strikeShape(String engine, @Nullable String strikes, @Nullable String resolution) {
        Node.Mapping check = law(engine, resolution);
        draft.addCheck(
                Laws.STRIKE_SHAPE, strikes == null ? check : check.with("strikes", draft.list(strikes)), OPTIONS);
    }

    private Node.Mapping law(String engine, @Nullable String resolution) {
        return draft.mapping().with("engine", engines(engine)).withText("resolution", resolution);
    }

    private Node.Mapping near(String engine, String quantity, String nearness) {
        return value(engine, quantity).withText(nearness.endsWith("%") ? "relative" : "absolute", nearness);
    }

    private Node.Mapping value(String engine, String quantity) {
        return draft.mapping().with("engine", engines(engine)).withText("of", of(quantity));
    }

    private static String of(String quantity) {
        return quantity.replace("implied volatility", "implied-volatility").replace(" to ", " ");
    }

    private Node engines(String words) {
        return switch (words) {
            case "PDE" -> draft.enginesUsing("pde", "pde");
            case "Monte Carlo" -> draft.enginesUsing("monte-carlo", "mc");
            case "closed-form" -> draft.enginesUsing("closed-form", null);
            default -> draft.text(words.substring(1, words.length() - 1));
        };
    }
}
