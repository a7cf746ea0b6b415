package fmm.gherkin;

import fmm.input.document.Field;
import fmm.input.document.Node;
import io.cucumber.java.en.Given;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Steps for fitting the model to quotes, and for its challengers. */
public final class CalibrationSteps {
    static final String QUOTES_IN = "the (normal|Black) volatilities in \"([^\"]+)\"";

    private static final List<Phrases.Phrase> QUOTES = Phrases.forFile(
            new Phrases.Phrase("a shift of X", "shift"),
            new Phrases.Phrase("flat extrapolation", "extrapolate", "flat"),
            new Phrases.Phrase("an offset of X", "offset"),
            new Phrases.Phrase("strike unit X", "strike-unit"),
            new Phrases.Phrase("a smile of X", "smile"),
            new Phrases.Phrase("quotes for X", "instrument"),
            new Phrases.Phrase("tag X", "tag"),
            new Phrases.Phrase("absolute strikes", "strikes", "absolute"),
            new Phrases.Phrase("strikes as offsets", "strikes", "offsets"));

    private static final List<Phrases.Phrase> CHALLENGER = List.of(
            new Phrases.Phrase("X dynamics", "dynamics"),
            new Phrases.Phrase("a shift of X", "shift"),
            new Phrases.Phrase("a calibrated shift", "shift", "calibrate"),
            new Phrases.Phrase("a beta of X", "beta"),
            new Phrases.Phrase("a mean reversion of X", "mean-reversion"),
            new Phrases.Phrase("a volatility of X", "volatility"),
            new Phrases.Phrase("a correlation of X", "correlation"),
            new Phrases.Phrase("an exponential correlation of X", "exponential"));

    private final Draft draft;

    public CalibrationSteps(Draft draft) {
        this.draft = draft;
    }

    static Node.Mapping quotes(String kind, String file, @Nullable String settings, Draft draft) {
        return Phrases.read(settings, QUOTES, draft).withText("file", file).withText("holds", kind + "-volatilities");
    }

    @Given("^(?i)" + QUOTES_IN + " are fitted by (?:co-?terminal swaptions|caplets struck at (\\S+))(?: with (.+))?$")
    @Example({
        "the normal volatilities in \"swaptions.csv\" are fitted by co-terminal swaptions with unit bp",
        "the Black volatilities in \"caps.csv\" are fitted by caplets struck at 3% with unit percent and flat extrapolation"
    })
    public void calibrated(String kind, String file, @Nullable String strike, @Nullable String settings) {
        calibrate(
                draft.mapping()
                        .withText("calibrate", strike == null ? "coterminal" : "caplets")
                        .withText("strike", strike),
                quotes(kind, file, settings, draft));
    }

    @Given("^(?i)" + QUOTES_IN + " are fitted (for each trade|as a matrix)(?: with (.+))?$")
    @Example({
        "the normal volatilities in \"cube.csv\" are fitted for each trade with unit bp and a smile of levels",
        "the normal volatilities in \"swaptions.csv\" are fitted as a matrix with unit bp"
    })
    public void fitted(String kind, String file, String how, @Nullable String settings) {
        calibrate(
                draft.mapping().withText("calibrate", Phrases.lower(how).endsWith("matrix") ? "matrix" : "each-trade"),
                quotes(kind, file, settings, draft));
    }

    private void calibrate(Node.Mapping volatility, Node quotes) {
        draft.setInModel("volatility", volatility.with("quotes", quotes));
    }

    @Given("^(?i)" + QUOTES_IN + " are quoted too(?: with (.+))?$")
    @Example("the normal volatilities in \"wing.csv\" are quoted too with unit bp and an offset of 100bp")
    public void furtherQuotes(String kind, String file, @Nullable String settings) {
        draft.extendInModel("volatility", volatility -> {
            Field given = fittedSoFar(volatility).member("quotes");
            List<Node> files = Stream.concat(
                            given.oneOrMore().stream().map(Field::node), Stream.of(quotes(kind, file, settings, draft)))
                    .toList();
            return ((Node.Mapping) volatility.orElseThrow())
                    .inLowerCase()
                    .with("quotes", new Node.Sequence(files, draft.here()));
        });
    }

    @Given("^(?i)the quotes are for each trade's own rate$")
    @Example("the quotes are for each trade's own rate")
    public void fitToTrade() {
        draft.extendInModel(
                "volatility",
                volatility -> fittedSoFar(volatility).mapping().inLowerCase().withText("fit-to", "trade"));
    }

    private Field fittedSoFar(Optional<Node> volatility) {
        return volatility
                .filter(Node.Mapping.class::isInstance)
                .map(node -> new Field("volatility", node))
                .filter(field -> field.peek("quotes").isPresent())
                .orElseThrow(
                        () -> draft.refuse(
                                "no volatilities are fitted yet",
                                "Put a step like 'the normal volatilities in \"FILE\" are fitted for each trade' before this one."));
    }

    @Given("^(?i)a calibrated shift$")
    @Example("a calibrated shift")
    public void calibratedShift() {
        draft.setInModel("shift", draft.text("calibrate"));
    }

    /** It is the model so far with some changes, so that it is fitted to the same quotes. */
    @Given("^(?i)a challenger \"([^\"]+)\" with (.+)$")
    @Example({
        "a challenger \"one factor\" with hull-white dynamics and a mean reversion of 3%",
        "a challenger \"skew\" with shifted-lognormal dynamics, a calibrated shift and an exponential correlation of 0.1"
    })
    public void challenger(String name, String changes) {
        Node.Mapping given = Phrases.read(changes, CHALLENGER, draft);
        Node.Mapping model = draft.section("model");
        Optional<Node> dynamics = given.find("dynamics");
        if (dynamics.isPresent()) {
            model = model.without("shift").without("beta").without("mean-reversion");
            if (dynamics.get().toText().equalsIgnoreCase("hull-white")) {
                model = model.without("correlation").without("decay");
            }
        }
        if (given.find("correlation").isPresent() && given.find("exponential").isPresent()) {
            throw draft.refuse("the correlation is given twice in this step", "Keep one.");
        }
        for (Node.Entry entry : given.entries()) {
            model = entry.key().equals("exponential")
                    ? model.with("correlation", draft.mapping().with("exponential", entry.value()))
                    : model.with(entry.key(), entry.value());
        }
        draft.addNamed("challengers", "a challenger", name, model);
    }

    @Given("^(?i)a challenger \"([^\"]+)\" in \"([^\"]+)\"$")
    @Example("a challenger \"other\" in \"model.yaml\"")
    public void challengerFile(String name, String file) {
        draft.addNamed("challengers", "a challenger", name, draft.text(file));
    }
}
