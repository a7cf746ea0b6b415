package fmm.gherkin;

import fmm.input.document.Field;
import fmm.input.document.Node;
import fmm.input.table.trade.TradeList;
import io.cucumber.java.en.Given;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Steps for products. */
public final class ProductSteps {
    private static final String NAME = "(?: \"([^\"]+)\")?";
    private static final String NOTIONAL = "(?: on a notional of (" + AmountWords.AMOUNT + "))?";

    /** The word before the end says whether that is a date or a length. */
    private static final String TERMS = " (\\S+) struck at (.+?)" + NOTIONAL + "(?: with (.+))?$";

    private static final String SPAN = " from (\\S+) (to|for)" + TERMS;
    private static final List<Phrases.Phrase> CONVENTIONS = List.of(
            new Phrases.Phrase("a start of X", "start"),
            new Phrases.Phrase("a X position", "position"),
            new Phrases.Phrase("a notice of X days", "notice"),
            new Phrases.Phrase("a frequency of X", "frequency"),
            new Phrases.Phrase("a fixed frequency of X", "fixed-frequency"),
            new Phrases.Phrase("a fixed day count of X", "fixed-day-count"),
            new Phrases.Phrase("a payment lag of X days", "payment-lag"),
            new Phrases.Phrase("a X stub", "stub"),
            new Phrases.Phrase("end-of-month rolls", "end-of-month", "true"),
            new Phrases.Phrase("X adjustment", "adjustment"),
            new Phrases.Phrase("calendar X", "calendar"),
            new Phrases.Phrase("a lookback of X days", "lookback"),
            new Phrases.Phrase("an observation shift", "observation-shift", "true"),
            new Phrases.Phrase("a lockout of X days", "lockout"),
            new Phrases.Phrase("X averaging", "averaging"),
            new Phrases.Phrase("a spread of X", "spread"),
            new Phrases.Phrase("notionals X", "notionals"));
    private static final List<Phrases.Phrase> LIST = Stream.concat(
                    Phrases.forFileWithColumns(TradeList.keys()).stream(),
                    Stream.of(
                            new Phrases.Phrase("party X", "party"), new Phrases.Phrase("ORE version X", "ore-version")))
            .toList();

    private final Draft draft;

    public ProductSteps(Draft draft) {
        this.draft = draft;
    }

    @Given("^(?i)a (payer|receiver) swaption" + NAME + SPAN)
    @Example({
        "a payer swaption from 1Y to 3Y struck at atm",
        "a receiver swaption \"low\" from T1 to T3 struck at atm - 50bp on a notional of 1e6",
        "a payer swaption from 1Y for 2Y struck at atm with a short position and a fixed day count of \"30/360 ISDA\""
    })
    public void swaption(
            String side,
            @Nullable String name,
            String expiry,
            String until,
            String end,
            String strike,
            @Nullable String notional,
            @Nullable String conventions) {
        draft.addProduct(
                name,
                "swaption",
                terms(until, end, strike, notional, conventions)
                        .withText("side", side)
                        .withText("expiry", expiry));
    }

    @Given("^(?i)a (payer|receiver) Bermudan" + NAME + " exercisable (?:at (.+?)|from (\\S+) to (\\S+)) (ending at|for)"
            + TERMS)
    @Example({
        "a payer Bermudan exercisable from 1Y to 3Y ending at 4Y struck at 3%",
        "a receiver Bermudan exercisable at 1Y and 3Y ending at 4Y struck at 0.9 atm",
        "a payer Bermudan exercisable from 1Y to 2Y for 2Y struck at 3% with a start of 1Y and a notice of 5 days"
    })
    public void bermudan(
            String side,
            @Nullable String name,
            @Nullable String dates,
            @Nullable String from,
            @Nullable String to,
            String until,
            String end,
            String strike,
            @Nullable String notional,
            @Nullable String conventions) {
        Node exercise = dates == null ? draft.mapping().withText("from", from).withText("to", to) : draft.list(dates);
        draft.addProduct(
                name,
                "bermudan",
                terms(until, end, strike, notional, conventions)
                        .withText("side", side)
                        .with("exercise", exercise));
    }

    @Given("^(?i)a (?:(backward|forward)-looking )?(cap|floor)" + NAME + SPAN)
    @Example({
        "a cap from 1Y to 4Y struck at 3%",
        "a forward-looking floor from 1Y to 4Y struck at atm",
        "a cap from 1M for 2Y struck at 3% with a lookback of 5 days, an observation shift and a lockout of 2 days"
    })
    public void capFloor(
            @Nullable String looking,
            String type,
            @Nullable String name,
            String start,
            String until,
            String end,
            String strike,
            @Nullable String notional,
            @Nullable String conventions) {
        draft.addProduct(
                name,
                Phrases.lower(type),
                startingOn(start, terms(until, end, strike, notional, conventions))
                        .withText("looking", looking));
    }

    @Given("^(?i)a (payer|receiver) swap" + NAME + SPAN)
    @Example({
        "a payer swap from 1Y to 4Y struck at 3%",
        "a payer swap from spot for 18M struck at 3% with a frequency of 6M, a fixed frequency of 1Y, a long-final stub and notionals 3e6;2e6;1e6",
        "a payer swap from spot for 2Y struck at 3% with a payment lag of 1 day, end-of-month rolls, following adjustment, calendar USNY+GBLO and a spread of 10bp"
    })
    public void swap(
            String side,
            @Nullable String name,
            String start,
            String until,
            String end,
            String strike,
            @Nullable String notional,
            @Nullable String conventions) {
        draft.addProduct(
                name,
                "swap",
                startingOn(start, terms(until, end, strike, notional, conventions))
                        .withText("side", side));
    }

    @Given("^(?i)a bond" + NAME + " maturing at (\\S+)" + NOTIONAL + "$")
    @Example("a bond maturing at 4Y")
    public void bond(@Nullable String name, String maturity, @Nullable String notional) {
        draft.addProduct(
                name,
                "bond",
                draft.mapping()
                        .withText("maturity", maturity)
                        .withText("notional", notional == null ? null : AmountWords.ungrouped(notional)));
    }

    @Given("^(?i)the trades in \"([^\"]+)\"(?: with (.+))?$")
    @Example("the trades in \"trades.csv\" with day-first dates, a decimal comma and the product under \"Product\"")
    public void tradeList(String file, @Nullable String settings) {
        Field list = new Field("the trades", Phrases.read(settings, LIST, draft).withText("file", file));
        draft.productsSoFar(list).mapping().entries().forEach(draft::addProduct);
    }

    private Node.Mapping terms(
            String until, String end, String strike, @Nullable String notional, @Nullable String conventions) {
        return Phrases.read(conventions, CONVENTIONS, draft)
                .withText(until.equalsIgnoreCase("for") ? "length" : "end", end)
                .withText("strike", strike)
                .withText("notional", notional == null ? null : AmountWords.ungrouped(notional));
    }

    private Node.Mapping startingOn(String start, Node.Mapping terms) {
        if (terms.find("start").isPresent()) {
            throw draft.refuse("'start' is given twice in this step", "Keep the one after 'from'.");
        }
        return terms.withText("start", start);
    }
}
