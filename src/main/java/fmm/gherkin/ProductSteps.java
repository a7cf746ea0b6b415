package fmm.gherkin;

import fmm.input.document.Node;
import io.cucumber.java.en.Given;
import org.jspecify.annotations.Nullable;

/** Steps for products. */
public final class ProductSteps {
    private static final String NAME = "(?: \"([^\"]+)\")?";
    private static final String NOTIONAL = "(?: on a notional of (\\S+))?$";
    private static final String STRIKE = " struck at (.+?)" + NOTIONAL;

    private final Draft draft;

    public ProductSteps(Draft draft) {
        this.draft = draft;
    }

    @Given("^a (payer|receiver) swaption" + NAME + " from (\\S+) to (\\S+)" + STRIKE)
    public void swaption(
            String side, @Nullable String name, String expiry, String end, String strike, @Nullable String notional) {
        draft.addProduct(
                name,
                "swaption",
                terms(end, strike, notional).withText("side", side).withText("expiry", expiry));
    }

    @Given("^a (payer|receiver) Bermudan" + NAME + " exercisable (?:at (.+?)|from (\\S+) to (\\S+)) ending at (\\S+)"
            + STRIKE)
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

    @Given("^a (?:(backward|forward)-looking )?(cap|floor)" + NAME + " from (\\S+) to (\\S+)" + STRIKE)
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
                type,
                terms(end, strike, notional).withText("looking", looking).withText("start", start));
    }

    @Given("^a (payer|receiver) swap" + NAME + " from (\\S+) to (\\S+)" + STRIKE)
    public void swap(
            String side, @Nullable String name, String start, String end, String strike, @Nullable String notional) {
        draft.addProduct(
                name,
                "swap",
                terms(end, strike, notional).withText("side", side).withText("start", start));
    }

    @Given("^a bond" + NAME + " maturing at (\\S+)" + NOTIONAL)
    public void bond(@Nullable String name, String maturity, @Nullable String notional) {
        draft.addProduct(
                name, "bond", draft.mapping().withText("maturity", maturity).withText("notional", notional));
    }

    private Node.Mapping terms(String end, String strike, @Nullable String notional) {
        return draft.mapping().withText("end", end).withText("strike", strike).withText("notional", notional);
    }
}
