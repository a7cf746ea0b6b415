package fmm.gherkin;

import fmm.input.document.Field;
import fmm.input.document.Node;
import io.cucumber.java.en.Given;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Steps for products. */
public final class ProductSteps {
    private static final String NAME = "(?: \"([^\"]+)\")?";
    private static final String NOTIONAL = "(?: on a notional of (\\S+))?$";
    private static final String STRIKE = " struck at (.+?)" + NOTIONAL;

    private static final List<Phrases.Phrase> LIST = Phrases.forFile(new Phrases.Phrase("X ignored", "ignore"));

    private final Draft draft;

    public ProductSteps(Draft draft) {
        this.draft = draft;
    }

    @Given("^(?i)a (payer|receiver) swaption" + NAME + " from (\\S+) to (\\S+)" + STRIKE)
    @Example({
        "a payer swaption from 1Y to 3Y struck at atm",
        "a receiver swaption \"low\" from T1 to T3 struck at atm - 50bp on a notional of 1e6"
    })
    public void swaption(
            String side, @Nullable String name, String expiry, String end, String strike, @Nullable String notional) {
        draft.addProduct(
                name,
                "swaption",
                terms(end, strike, notional).withText("side", side).withText("expiry", expiry));
    }

    @Given("^(?i)a (payer|receiver) Bermudan" + NAME
            + " exercisable (?:at (.+?)|from (\\S+) to (\\S+)) ending at (\\S+)" + STRIKE)
    @Example({
        "a payer Bermudan exercisable from 1Y to 3Y ending at 4Y struck at 3%",
        "a receiver Bermudan exercisable at 1Y and 3Y ending at 4Y struck at 0.9 atm"
    })
    public void bermudan(
            String side,
            @Nullable String name,
            @Nullable String dates,
            @Nullable String from,
            @Nullable String to,
            String end,
            String strike,
            @Nullable String notional) {
        Node exercise = dates == null ? draft.mapping().withText("from", from).withText("to", to) : draft.list(dates);
        draft.addProduct(
                name,
                "bermudan",
                terms(end, strike, notional).withText("side", side).with("exercise", exercise));
    }

    @Given("^(?i)a (?:(backward|forward)-looking )?(cap|floor)" + NAME + " from (\\S+) to (\\S+)" + STRIKE)
    @Example({"a cap from 1Y to 4Y struck at 3%", "a forward-looking floor from 1Y to 4Y struck at atm"})
    public void capFloor(
            @Nullable String looking,
            String type,
            @Nullable String name,
            String start,
            String end,
            String strike,
            @Nullable String notional) {
        draft.addProduct(
                name,
                Phrases.lower(type),
                terms(end, strike, notional).withText("looking", looking).withText("start", start));
    }

    @Given("^(?i)a (payer|receiver) swap" + NAME + " from (\\S+) to (\\S+)" + STRIKE)
    @Example("a payer swap from 1Y to 4Y struck at 3%")
    public void swap(
            String side, @Nullable String name, String start, String end, String strike, @Nullable String notional) {
        draft.addProduct(
                name,
                "swap",
                terms(end, strike, notional).withText("side", side).withText("start", start));
    }

    @Given("^(?i)a bond" + NAME + " maturing at (\\S+)" + NOTIONAL)
    @Example("a bond maturing at 4Y")
    public void bond(@Nullable String name, String maturity, @Nullable String notional) {
        draft.addProduct(
                name, "bond", draft.mapping().withText("maturity", maturity).withText("notional", notional));
    }

    @Given("^(?i)the trades in \"([^\"]+)\"(?: with (.+))?$")
    @Example("the trades in \"trades.csv\" with day-first dates and a decimal comma")
    public void tradeList(String file, @Nullable String settings) {
        Field list = new Field("the trades", Phrases.read(settings, LIST, draft).withText("file", file));
        draft.context().productsSoFar(list).mapping().entries().forEach(draft::addProduct);
    }

    private Node.Mapping terms(String end, String strike, @Nullable String notional) {
        return draft.mapping().withText("end", end).withText("strike", strike).withText("notional", notional);
    }
}
