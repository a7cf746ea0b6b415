package fmm.gherkin;

import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.document.Node;
import fmm.scenario.Position;
import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Steps for the market and the model. Every value is taken as text: Cucumber would read 1e-4 as 1 and 5% as 5. */
public final class SetUpSteps {
    private static final List<Phrases.Phrase> STRESS = List.of(
            new Phrases.Phrase("a parallel shift of X", "parallel"),
            new Phrases.Phrase("a twist of X", "twist"),
            new Phrases.Phrase("volatility times X", "scale-volatility"),
            new Phrases.Phrase("a volatility of X", "volatility"),
            new Phrases.Phrase("a correlation of X", "correlation"),
            new Phrases.Phrase("X dynamics", "dynamics"),
            new Phrases.Phrase("a shift of X", "shift"),
            new Phrases.Phrase("a beta of X", "beta"));

    private final Draft draft;

    public SetUpSteps(Draft draft) {
        this.draft = draft;
    }

    @Given("^the scenario \"([^\"]+)\"$")
    public void scenarioFile(String file) {
        draft.load(file);
    }

    @Given("^the (market|model) \"([^\"]+)\"$")
    public void sectionFile(String section, String file) {
        draft.set(section, draft.text(file));
        draft.change(section, content -> content);
    }

    @Given("^the forward rates:?$")
    public void forwardRates(DataTable table) {
        Fields columns = new Field("table", columns(table))
                .fields("the table of forward rates", "end", "forward", "volatility", "shift", "beta");
        List<Node> tenor = new ArrayList<>(List.of(draft.text("0")));
        columns.required("end").items().forEach(end -> tenor.add(end.node()));
        draft.set(
                "market",
                draft.mapping()
                        .with("tenor", new Node.Sequence(tenor, draft.here()))
                        .with("forwards", columns.required("forward").node()));
        for (String key : List.of("volatility", "shift", "beta")) {
            columns.optional(key).ifPresent(column -> setInModel(key, column.node()));
        }
    }

    @Given("^a flat curve at (\\S+) every (\\S+) until (\\S+)$")
    public void flatCurve(String forward, String every, String until) {
        Node tenor = draft.mapping().withText("every", every).withText("until", until);
        draft.set("market", draft.mapping().with("tenor", tenor).withText("forwards", forward));
    }

    @Given("^an? (correlation|volatility) of (\\S+)$")
    public void modelValue(String key, String value) {
        setInModel(key, draft.text(value));
    }

    @Given("^an exponential correlation of (\\S+)(?: with a floor of (\\S+))?$")
    public void exponentialCorrelation(String beta, @Nullable String floor) {
        setInModel("correlation", draft.mapping().withText("exponential", beta).withText("floor", floor));
    }

    @Given("^the correlation matrix:?$")
    public void correlationMatrix(DataTable table) {
        setInModel("correlation", new Node.Sequence(List.copyOf(rows(table)), draft.here()));
    }

    @Given("^an abcd volatility of (.+)$")
    public void abcdVolatility(String values) {
        setInModel("volatility", draft.mapping().with("abcd", draft.list(values)));
    }

    @Given("^a decay power of (\\S+)$")
    public void decayPower(String power) {
        setInModel("decay", draft.mapping().withText("power", power));
    }

    @Given("^(\\S+) dynamics(?: with a (shift|beta) of (\\S+))?$")
    public void dynamics(String kind, @Nullable String parameter, @Nullable String value) {
        setInModel("dynamics", draft.text(kind));
        if (parameter != null && value != null) {
            setInModel(parameter, draft.text(value));
        }
    }

    @Given("^a false-alarm rate of (\\S+)$")
    public void falseAlarm(String rate) {
        draft.set("false-alarm", draft.text(rate));
    }

    @Given("^a stress \"([^\"]+)\" with (.+)$")
    public void stress(String name, String changes) {
        draft.addStress(name, Phrases.read(changes, STRESS, draft));
    }

    private void setInModel(String key, Node value) {
        draft.change("model", model -> model.with(key, value));
    }

    private List<Node.Sequence> rows(DataTable table) {
        List<Node.Sequence> rows = new ArrayList<>();
        for (List<String> cells : table.cells()) {
            Position position = new Position(draft.here().file(), draft.here().line() + 1 + rows.size());
            rows.add(new Node.Sequence(
                    cells.stream()
                            .<Node>map(cell -> new Node.Scalar(Objects.requireNonNullElse(cell, ""), position))
                            .toList(),
                    position));
        }
        return rows;
    }

    private Node.Mapping columns(DataTable table) {
        List<Node.Sequence> rows = rows(table);
        Node.Mapping columns = draft.mapping();
        for (int c = 0; c < table.width(); c++) {
            int column = c;
            Field header = new Field("a column's name", rows.get(0).items().get(c));
            if (columns.find(header.text()).isPresent()) {
                throw header.refuseText("which is given twice", "Keep one.");
            }
            List<Node> cells =
                    rows.stream().skip(1).map(row -> row.items().get(column)).toList();
            columns = columns.with(header.text(), new Node.Sequence(cells, header.position()));
        }
        return columns;
    }
}
