package fmm.gherkin;

import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.document.Node;
import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Steps for the market and the scenario as a whole. Every value is taken as text: Cucumber would read 1e-4 as 1 and 5% as 5. */
public final class MarketSteps {
    private static final List<Phrases.Phrase> CURVE = Phrases.forFile(
            new Phrases.Phrase("column X", "column"),
            new Phrases.Phrase("X compounding", "compounding"),
            new Phrases.Phrase("day count X", "day-count"),
            new Phrases.Phrase("no end-of-month rolls", "end-of-month", "false"),
            new Phrases.Phrase("terms from X", "terms-from"),
            new Phrases.Phrase("discounting to X", "discounts-to"),
            new Phrases.Phrase("terms in X days", "days"));

    private static final List<Phrases.Phrase> FIXINGS = Phrases.forFile(new Phrases.Phrase("column X", "column"));
    private static final List<Phrases.Phrase> STRESS = List.of(
            new Phrases.Phrase("a parallel shift of X", "parallel"),
            new Phrases.Phrase("a twist of X", "twist"),
            new Phrases.Phrase("volatility times X", "scale-volatility"),
            new Phrases.Phrase("quotes times X", "scale-quotes"),
            new Phrases.Phrase("quotes shifted by X", "shift-quotes"),
            new Phrases.Phrase("recalibration", "recalibrate", "true"),
            new Phrases.Phrase("a volatility of X", "volatility"),
            new Phrases.Phrase("a correlation of X", "correlation"),
            new Phrases.Phrase("X dynamics", "dynamics"),
            new Phrases.Phrase("a shift of X", "shift"),
            new Phrases.Phrase("a beta of X", "beta"),
            new Phrases.Phrase("a mean reversion of X", "mean-reversion"));

    private final Draft draft;

    public MarketSteps(Draft draft) {
        this.draft = draft;
    }

    @Given("^(?i)the scenario \"([^\"]+)\"$")
    @Example("the scenario \"scenario.yaml\"")
    public void scenarioFile(String file) {
        draft.load(file);
    }

    @Given("^(?i)the (market|model) \"([^\"]+)\"$")
    @Example({"the market \"market.yaml\"", "the model \"model.yaml\""})
    public void sectionFile(String section, String file) {
        draft.replace(Phrases.lower(section), draft.text(file));
        draft.change(Phrases.lower(section), content -> content);
    }

    @Given("^(?i)the forward rates:?$")
    @Example(
            "the forward rates\n  | end | forward | volatility |\n  | 1Y  | 3%      | 20%        |\n  | 2Y  | 3.2%    | 22%        |")
    public void forwardRates(DataTable table) {
        Fields columns = new Field("table", StepTables.columns(table, draft.here()))
                .fields("the table of forward rates", "end", "forward", "volatility", "shift", "beta");
        List<Node> tenor = new ArrayList<>(List.of(draft.text("0")));
        columns.required("end").items().forEach(end -> tenor.add(end.node()));
        draft.change(
                "market",
                old -> draft.mapping()
                        .with("tenor", new Node.Sequence(tenor, draft.here()))
                        .with("forwards", columns.required("forward").node()));
        for (String key : List.of("volatility", "shift", "beta")) {
            columns.optional(key).ifPresent(column -> draft.setInModel(key, column.node()));
        }
    }

    @Given("^(?i)a flat curve at (\\S+) every (\\S+) until (\\S+)$")
    @Example("a flat curve at 3% every 1Y until 4Y")
    public void flatCurve(String forward, String every, String until) {
        draft.change(
                "market",
                old -> draft.mapping().with("tenor", regular(every, until)).withText("forwards", forward));
    }

    @Given("^(?i)an? (\\S+|Fed Funds) market as of (.+?)(?: every (\\S+) until (\\S+)( on month ends)?)?$")
    @Example({
        "a SOFR market as of 2025-06-16 every 1Y until 4Y",
        "a SONIA market as of 2025-04-30 every 1Y until 4Y on month ends",
        "a SOFR market as of 2025-06-16"
    })
    public void datedMarket(
            String index, String asOf, @Nullable String every, @Nullable String until, @Nullable String monthEnds) {
        draft.change("market", market -> {
            Node.Mapping dated = market.withText("index", index).withText("as-of", asOf);
            return every == null || until == null
                    ? dated
                    : dated.with(
                            "tenor", regular(every, until).withText("end-of-month", monthEnds == null ? null : "true"));
        });
    }

    @Given("^(?i)the (discount factors|zero rates|par rates) in \"([^\"]+)\"(?: with (.+))?$")
    @Example({
        "the discount factors in \"curve.csv\" with column \"USD-SOFR\"",
        "the zero rates in \"zeros.csv\" with annual compounding, day count Act/360 and unit percent",
        "the par rates in \"zeros.csv\" with unit percent and no end-of-month rolls"
    })
    public void curve(String holds, String file, @Nullable String settings) {
        draft.change("market", market -> market.without("forwards").with("curve", curveIn(holds, file, settings)));
    }

    @Given("^(?i)discounting on the (discount factors|zero rates|par rates) in \"([^\"]+)\"(?: with (.+))?$")
    @Example("discounting on the discount factors in \"curve.csv\" with column \"USD-SOFR\"")
    public void discountCurve(String holds, String file, @Nullable String settings) {
        draft.change("market", market -> market.with("discount-curve", curveIn(holds, file, settings)));
    }

    private Node curveIn(String holds, String file, @Nullable String settings) {
        return Phrases.read(settings, CURVE, draft).withText("file", file).withText("holds", holds.replace(' ', '-'));
    }

    @Given("^(?i)the fixings in \"([^\"]+)\"(?: with (.+))?$")
    @Example("the fixings in \"fixings.csv\" with unit percent")
    public void fixings(String file, @Nullable String settings) {
        draft.change(
                "market",
                market -> market.with(
                        "fixings", Phrases.read(settings, FIXINGS, draft).withText("file", file)));
    }

    @Given("^(?i)today's payments are (include|exclude)d$")
    @Example("today's payments are excluded")
    public void paymentsToday(String choice) {
        draft.change("market", market -> market.with("payments-today", draft.text(choice)));
    }

    @Given("^(?i)the further holidays (?:in \"([^\"]+)\"(?: with sheet \"([^\"]+)\")?|(\\d.*))$")
    @Example({"the further holidays 2031-11-04 and 2032-11-02", "the further holidays in \"holidays.csv\""})
    public void holidays(@Nullable String file, @Nullable String sheet, @Nullable String dates) {
        draft.change(
                "market",
                market -> market.with(
                        "holidays",
                        dates == null
                                ? draft.mapping().withText("file", file).withText("sheet", sheet)
                                : draft.list(dates)));
    }

    @Given("^(?i)a false-alarm rate of (\\S+)$")
    @Example("a false-alarm rate of 0.1%")
    public void falseAlarm(String rate) {
        draft.set("false-alarm", draft.text(rate));
    }

    @Given("^(?i)the sensitivities (.+)$")
    @Example("the sensitivities delta R2 and vega")
    public void sensitivities(String list) {
        draft.set("sensitivities", draft.list(list));
    }

    @Given("^(?i)a stress \"([^\"]+)\" with (.+)$")
    @Example({
        "a stress \"up\" with a parallel shift of 50bp and a twist of 25bp",
        "a stress \"rough\" with volatility times 1.2, a correlation of 0.3 and normal dynamics",
        "a stress \"dearer\" with quotes times 1.1, quotes shifted by 5bp and recalibration"
    })
    public void stress(String name, String changes) {
        draft.addNamed("stresses", "a stress", name, Phrases.read(changes, STRESS, draft));
    }

    private Node.Mapping regular(String every, String until) {
        return draft.mapping().withText("every", every).withText("until", until);
    }
}
