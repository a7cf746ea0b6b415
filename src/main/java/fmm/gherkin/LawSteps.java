package fmm.gherkin;

import fmm.check.law.Laws;
import fmm.check.study.Convergence;
import fmm.check.study.ErrorTable;
import fmm.check.study.SamplingError;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.document.Node;
import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Then;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Steps for checks that need no expected price: convergence, and the absence of arbitrage. */
public final class LawSteps {
    private static final String RESOLUTION = "(?: with a resolution of (\\S+))?$";

    private static final String[] OPTIONS = {"swaption", "bermudan", "cap", "floor"};

    private final Draft draft;

    public LawSteps(Draft draft) {
        this.draft = draft;
    }

    @Then(
            EngineWords.THE_ENGINE
                    + "converges at order (\\S+)(?: in (space|time))?(?: over (.+) (intervals|steps))?(?: with a tolerance of (\\S+))?$")
    @Example({
        "the PDE converges at order 2 over 32, 64 and 128 intervals",
        "the PDE converges at order 2 in time with a tolerance of 0.2"
    })
    public void convergence(
            String engine,
            String order,
            @Nullable String direction,
            @Nullable String levels,
            @Nullable String unit,
            @Nullable String tolerance) {
        Node.Mapping check = EngineWords.checkOn(engine, draft)
                .withText("order", order)
                .withText("tolerance", tolerance)
                .withText("in", direction == null && "steps".equalsIgnoreCase(unit) ? "time" : direction);
        draft.addCheck(
                Convergence.TYPE,
                levels == null || unit == null ? check : check.with(unit, draft.list(levels)),
                OPTIONS);
    }

    @Then(EngineWords.THE_ENGINE + "errors against (\\S+) intervals are within (\\S+) of:?$")
    @Example(
            "the PDE errors against 256 intervals are within 2% of\n  | intervals | rms     | max     |\n  | 4         | 4.53e-5 | 1.02e-4 |\n  | 8         | 3.76e-6 | 1.04e-5 |")
    public void errorTable(String engine, String against, String relative, DataTable table) {
        Fields columns = new Field("table", StepTables.columns(table, draft.here()))
                .fields("a table of errors", "intervals", "rms", "max");
        Node.Mapping check =
                EngineWords.checkOn(engine, draft).withText("against", against).withText("relative", relative);
        for (String key : List.of("intervals", "rms", "max")) {
            check = check.with(key, columns.required(key).node());
        }
        draft.addCheck(ErrorTable.TYPE, check, OPTIONS);
    }

    @Then(EngineWords.THE_ENGINE + "error falls as the root of the paths(?: over (.+) paths)?$")
    @Example("the Monte Carlo error falls as the root of the paths over 256, 4096 and 65536 paths")
    public void samplingError(String engine, @Nullable String paths) {
        Node.Mapping check = EngineWords.checkOn(engine, draft);
        draft.addCheck(SamplingError.TYPE, paths == null ? check : check.with("paths", draft.list(paths)));
    }

    @Then(EngineWords.THE_ENGINE + "bonds reprice the curve" + RESOLUTION)
    @Example("the Monte Carlo bonds reprice the curve")
    public void martingale(String engine, @Nullable String resolution) {
        draft.addCheckAsItIs(law(engine, resolution).withText("type", Laws.MARTINGALE));
    }

    @Then(EngineWords.THE_ENGINE + "prices satisfy put-call parity" + RESOLUTION)
    @Example("the PDE prices satisfy put-call parity with a resolution of 2%")
    public void parity(String engine, @Nullable String resolution) {
        draft.addCheck(Laws.PARITY, law(engine, resolution), "swaption", "cap", "floor");
    }

    @Then(EngineWords.THE_ENGINE + "price lies between its best European and the (?:cap|floor)" + RESOLUTION)
    @Example("the PDE price lies between its best European and the cap")
    public void bermudanBounds(String engine, @Nullable String resolution) {
        draft.addCheck(Laws.BERMUDAN_BOUNDS, law(engine, resolution), "bermudan");
    }

    @Then(EngineWords.THE_ENGINE + "prices looking backward are at least those looking forward" + RESOLUTION)
    @Example("the PDE prices looking backward are at least those looking forward")
    public void backwardLooking(String engine, @Nullable String resolution) {
        draft.addCheck(Laws.BACKWARD_LOOKING, law(engine, resolution), "cap", "floor");
    }

    @Then(EngineWords.THE_ENGINE + "price is monotone and convex in the strike(?: over (.+?))?" + RESOLUTION)
    @Example("the PDE price is monotone and convex in the strike over 0.9 atm, atm and 1.1 atm")
    public void strikeShape(String engine, @Nullable String strikes, @Nullable String resolution) {
        Node.Mapping check = law(engine, resolution);
        draft.addCheck(
                Laws.STRIKE_SHAPE, strikes == null ? check : check.with("strikes", draft.list(strikes)), OPTIONS);
    }

    private Node.Mapping law(String engine, @Nullable String resolution) {
        return EngineWords.checkOn(engine, draft).withText("resolution", resolution);
    }
}
