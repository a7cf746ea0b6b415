package fmm.trade;

import static fmm.trade.BookedScenariosTest.COMPARED;
import static fmm.trade.BookedScenariosTest.MODEL;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import fmm.Command;
import fmm.Inputs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One bad trade does not hide the rest, and nothing is left out in silence. */
class BookedRefusalsTest {
    @TempDir
    private Path folder;

    private MadeUpMarket market;

    @BeforeEach
    void writeTheMarket() {
        market = MadeUpMarket.usual(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            type: swap, length: 2Y, averaging: arithmetic                       | arithmetically averaged legs are not priced
            type: swap, length: 2Y, lag: 2                                      | unknown key 'lag'
            type: swap, length: 2Y, position: short                             | unknown key 'position'
            type: swap, length: 2Y, end: 3Y                                     | cannot go with
            type: swap, start: 3Y, end: 2Y                                      | does not lead past the start
            type: swap, length: 50Y                                             | the curve ends on 2060-06-16
            type: swap, length: 2Y, notionals: [1, 2, 3]                        | has 3 values, but the floating leg has 2 periods
            type: swap, length: 2Y, calendar: USGS+MARS                         | not a known calendar
            type: swap, length: 2Y, frequency: 3                                | not a frequency
            type: swap, length: 2Y, spread: 26%                                 | write basis points like 26bp
            type: swap, length: 2Y, notional: 5e7, notionals: [1, 0.5]          | far from the 'notional'
            type: swap, length: 2Y, notionals: [100%, 50%]                      | a share, and not an amount
            type: bermudan, length: 3Y, exercise: 1Y, notice: 1M                | not a number of business days
            type: swap, length: 2Y, spread: 26                                  | without a unit means
            type: swap, start: 2019-01-02, length: 10Y, frequency: term         | days from 2019-01-02 to 2020-06-15, which fixings.csv lacks
            type: swaption, expiry: 2Y, start: 1Y, length: 2Y                   | after the swap starts
            type: bermudan, length: 3Y, exercise: 2026-06-16                    | The nearest start is 2026-06-18
            type: bermudan, length: 3Y, exercise: 6M, fixed-frequency: 6M       | lies inside a floating period
            type: cap, start: 2025-05-01, length: 1Y, looking: forward          | is a term fixing
            """)
    void aBadTradeIsNamedAndTheRestArePriced(String terms, String cause) throws IOException {
        Command run = market.validate(COMPARED + "products:\n  good: {type: swap, length: 2Y, strike: 3%}\n  bad: {"
                + terms + ", strike: 3%}\n");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("s.yaml:10: ", "'bad'", cause);
        JsonNode results = Command.results(folder);
        assertThat(results.at("/scenarios/0/checks").findValuesAsText("verdict"))
                .containsExactly("pass");
        assertThat(List.of(
                        results.at("/verdict").asText(),
                        results.at("/scenarios/0/verdict").asText()))
                .containsExactly("fail", "inconclusive");
    }

    @Test
    void everyKindOfRefusalIsListedWithItsRow() throws IOException {
        Command.write(
                folder,
                "fixings.csv",
                Inputs.text(folder.resolve("fixings.csv")).replaceFirst("2025-03-03.*\n", ""));
        Command.write(folder, "trades.csv", """
                Product,Type,Currency,Start,Length,Exercise,Strike
                first,swap,USD,2025-01-06,2Y,,3%
                second,swap,USD,2025-02-03,1Y,,3%
                euro,swap,EUR,,2Y,,3%
                bermudan,bermudan,USD,,3Y,1Y to 2Y,3%
                good,swap,USD,2025-03-04,2Y,,3%
                """);
        Command.write(folder, "theirs.csv", "Product,Price\nfirst,1\nsecond,1\neuro,1\nbermudan,1\ngood,0");
        Command run = market.validate(MODEL + """
                products: trades.csv
                engines: {theirs: {method: external, file: theirs.csv}, exact: {method: closed-form}}
                checks:
                  - {type: close-to, engine: theirs, reference: exact, absolute: 0.1}
                  - {type: band, product: [first, euro], low: 0, high: 1}
                """);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err())
                .contains(
                        "trades.csv:2: 'first' needs the SOFR fixing of 2025-03-03",
                        "trades.csv:3: 'second' needs the SOFR fixing of 2025-03-03",
                        "trades.csv:4: 'Currency' is 'EUR'",
                        "trades.csv:5: engine 'exact' cannot price 'bermudan'");
        assertThat(Command.results(folder).at("/scenarios/0/checks").findValuesAsText("verdict"))
                .containsExactly("pass", "pass");
        assertThat(Command.run("approve", folder.resolve("report"), "--to", folder.resolve("baseline"))
                        .status())
                .isNotZero();
    }

    @Test
    void aRateThatTheDynamicsCannotHaveRefusesOnlyTheTradesThatNeedIt() {
        market.zeroRates.put(market.today.plusMonths(120), 0.01);
        market.writeCurve("curve.csv", market.zeroRates);
        Command run = market.validate("""
                model: {volatility: 20%, correlation: 0.9}
                products: {short: {type: cap, length: 1Y, strike: atm}, long: {type: cap, length: 10Y, strike: 3%}, swap: {type: swap, length: 10Y, strike: 3%}}
                engines: {exact: {method: closed-form}}
                checks: [{type: band, low: -1, high: 1}]
                """);
        assertThat(run.err()).contains("'long' cannot be priced: the rate from 2032-06-21 to 2032-09-20 is -");
        assertThat(run.out()).contains("REFUSED: 1 scenario, 2 checks passed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            [swap]      | {type: band, low: 0, high: 1}                         | no engine prices 'cap'
            [swap, cap] | {type: band, low: 0, high: 1, types: floor}           | comes to no comparison
            [swap, cap] | {type: band, low: 0, high: 1, types: cap, product: [cap, swap]} | 'swap', but nothing of it is left
            [swap, cap] | {type: band, low: 0, high: 1, of: delta R1}           | each booked trade has rates of its own
            [swap, cap] | {type: band, low: 0, high: 1, of: delta 2027-06-17}   | The nearest is 2027-06-16
            """)
    void aLimitByTypeLeavesNothingOutInSilence(String types, String check, String cause) {
        assertThat(Inputs.problems(market.scenario(MODEL + """
                products: {swap: {type: swap, length: 2Y, strike: 3%%}, cap: {type: cap, length: 1Y, strike: 3%%}}
                engines: {exact: {method: closed-form, types: %s}}
                checks: [%s]
                """.formatted(types, check))))
                .singleElement()
                .asString()
                .contains(cause);
    }
}
