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

    private Node.Mapping terms(String end, String strike, @Nullable String notional) {
        return draft.mapping().withText("end", end).withText("strike", strike).withText("notional", notional);
    }
}
