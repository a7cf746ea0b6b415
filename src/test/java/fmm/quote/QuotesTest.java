package fmm.quote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fmm.Command;
import fmm.Inputs;
import fmm.run.ScenarioResult;
import fmm.trade.MadeUpMarket;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.special.Erf;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The market's formula, on quotes in each layout, against interpolation and stripping that are written out. */
class QuotesTest {
    private static final String SWAPTION = "{type: swaption, expiry: 2Y, end: 4Y, strike: 4.5%}";

    @TempDir
    private Path folder;

    /** Rows are parted by bars here. */
    private String file(String name, String rows, String keys) {
        Command.write(folder, name, rows.replace('|', '\n'));
        return "{file: %s, %s}".formatted(name, keys);
    }

    private Path scenario(String quotes, String product) {
        return Cubes.onTenor(folder, 10, """
                model: {dynamics: normal, volatility: 1%%, correlation: 1}
                products: {p: %s}
                engines: {f: {method: market-formula, quotes: %s}}
                """.formatted(product, quotes));
    }

    private double price(String quotes, String product) {
        return MadeUpMarket.price(Cubes.run(scenario(quotes, product)), "p", "f")
                .value();
    }

    /** All say 100bp at the money and 110bp at 100bp above it, for 2Y into 2Y. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Expiry,Length,-100bp,ATM,+100bp|2Y,2Y,97,100,110",
                "Expiry,Length,-100,0,100|2Y,2Y,97,100,110",
                "Tenor,Expiry,ATM-100,ATM,ATM+100|2Y,2Y,97,100,110|5Y,2Y,50,50,50",
                "Expiry,Length,-100,ATM,100|2Y,2Y,-3,100,10",
                "Option tenor,Tail,-1%,0,1%|2Y,2Y,97,100,110",
                "Expiry,Length,Strike,Vol|2Y,2Y,-100bp,97|2Y,2Y,0bp,100|2Y,2Y,100bp,110",
                "Expiry,Length,3%,4%,5%|2Y,2Y,97,100,110",
                "Expiry,Length,Offset,Vol|2Y,2Y,0,100|2Y,2Y,100,110",
                "Expiry,Length,Strike offset (%),Vol|2Y,2Y,ATM,100|2Y,2Y,1,110",
                "Expiry,Length,Strike,Vol|2Y,2Y,ATM,100|2Y,2Y,5%,110",
                "Expiry,Length,Strike,Vol|2Y,2Y,ATM,100|2Y,2Y,ATM+100bp,110",
                "Expiry,Length,Strike,Vol|2Y,2Y,3%,90|2Y,2Y,5%,110",
                "Expiry,Offset,1Y,3Y|2Y,0,101,99|2Y,0.01,112,108",
                "SWAPTION/RATE_NVOL/EUR/2Y/2Y/ATM,100|SWAPTION/RATE_NVOL/EUR/2Y/2Y/Smile/0.01,110",
                "SWAPTION/RATE_NVOL/EUR/2Y/2Y/ATM,100|SWAPTION/RATE_NVOL/EUR/2Y/2Y/Smile/0,0|SWAPTION/RATE_NVOL/EUR/2Y/2Y/Smile/0.01,10"
            })
    void aSmileIsReadInAnyLayout(String rows) {
        assertThat(price(file("q.csv", rows, Cubes.NORMAL), SWAPTION))
                .isCloseTo(Cubes.swaption(2, 4, 0.045, 0.0105), withinPercentage(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"110, volatilities", "10, spreads"})
    void aMatrixForEachOffset(String wing, String taken) {
        Path file = scenario(
                "[%s, %s]"
                        .formatted(
                                file("up.csv", "Expiry,2Y|2Y," + wing, Cubes.NORMAL + ", offset: 100bp"),
                                file("atm.csv", "Expiry,2Y|2Y,100", Cubes.NORMAL)),
                SWAPTION);
        ScenarioResult result = Cubes.run(file);

        assertThat(MadeUpMarket.price(result, "p", "f").value())
                .isCloseTo(Cubes.swaption(2, 4, 0.045, 0.0105), withinPercentage(1e-9));
        assertThat(result.scenario().notes()).anyMatch(note -> note.contains("in up.csv are read as " + taken));
    }

    @Test
    void aSmileThatCouldBeEitherIsSettledByItsKey() {
        String rows = "Expiry,Length,ATM,+100bp|2Y,2Y,100,50";

        assertThat(Inputs.problems(scenario(file("q.csv", rows, Cubes.NORMAL), SWAPTION)))
                .singleElement()
                .asString()
                .contains("q.csv:2", "'smile: levels' or 'smile: spreads'");
        assertThat(price(file("q.csv", rows, Cubes.NORMAL + ", smile: spreads"), SWAPTION))
                .isCloseTo(Cubes.swaption(2, 4, 0.045, 0.0125), withinPercentage(1e-9));
        assertThat(price(file("q.csv", rows, Cubes.NORMAL + ", smile: levels"), SWAPTION))
                .isCloseTo(Cubes.swaption(2, 4, 0.045, 0.0075), withinPercentage(1e-9));
    }

    /** The smile is quoted at 1Y and 5Y alone, so its level at 2Y would be 111bp. */
    @Test
    void theSpreadIsInterpolatedAndNotTheLevel() {
        String rows = "Expiry,Length,ATM,+50bp|1Y,2Y,100,104|2Y,2Y,130,|5Y,2Y,120,132";

        assertThat(price(file("q.csv", rows, Cubes.NORMAL), SWAPTION))
                .isCloseTo(Cubes.swaption(2, 4, 0.045, 0.0136), withinPercentage(1e-9));
    }

    @Test
    void blackQuotesTakeBlacksFormula() {
        double deviation = 0.2 * Math.sqrt(2);
        double black = Cubes.annuity(2, 4) * 0.05 * Erf.erf(deviation / Math.sqrt(8));

        assertThat(price(
                        file("q.csv", "Expiry,2Y|2Y,20%", "holds: black-volatilities, shift: 1%"),
                        SWAPTION.replace("4.5%", "atm")))
                .isCloseTo(black, withinPercentage(1e-9));
    }

    /** At the money a normal caplet is worth its deviation times a constant, so the stripping can be done by hand. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Maturity,3%,5%|1Y,70,90|2Y,90,110",
                "Maturity,-50bp,ATM,+50bp|1Y,70,80,95|2Y,90,100,115",
                "Maturity,-100,0,100|1Y,70,80,95|2Y,90,100,115",
                "Maturity,ATM,3%,5%|1Y,80,95,95|2Y,100,115,115",
                "Maturity,Offset,Vol|1Y,-100,70|1Y,100,90|2Y,-100,90|2Y,100,110",
                "CAPFLOOR/RATE_NVOL/EUR/1Y/1D/0/1/0,80|CAPFLOOR/RATE_NVOL/EUR/2Y/1D/0/1/0,100|CAPFLOOR/RATE_NVOL/EUR/2Y/1D/0/1/0.01,110"
            })
    void aForwardStartingCapIsTheDifferenceOfTwoQuotedOnes(String rows) {
        double first = Cubes.annuity(0, 1) * Math.sqrt(1.0 / 3);
        double second = Cubes.annuity(1, 2) * Math.sqrt(4.0 / 3);

        assertThat(price(file("q.csv", rows, Cubes.NORMAL), "{type: cap, start: 1Y, end: 2Y, strike: 4%}"))
                .isCloseTo((0.01 * (first + second) - 0.008 * first) / Math.sqrt(2 * Math.PI), withinPercentage(1e-8));
    }

    @Test
    void bareStrikesNeedTheirUnit() {
        String rows = "Maturity,3.00,5.00|1Y,70,90";
        String cap = "{type: cap, start: 0, end: 1Y, strike: 4%}";

        assertThat(Inputs.problems(scenario(file("q.csv", rows, Cubes.NORMAL), cap)))
                .isNotEmpty()
                .allMatch(problem -> problem.contains("strike-unit"));
        assertThat(price(file("q.csv", rows, Cubes.NORMAL + ", strike-unit: percent"), cap))
                .isCloseTo(Cubes.annuity(0, 1) * Cubes.call(0.04, 0.04, 0.008 / Math.sqrt(3)), withinPercentage(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        Expiry,Length,ATM,+25bp|2Y,2Y,100,102   ; {type: swaption, expiry: 2Y, end: 4Y, strike: 4.5%} ; no quote for the 2Y x 2Y swaption at 4.5% (atm + 50bp)
        Expiry,2Y|1Y,100                        ; {type: swaption, expiry: 2Y, end: 4Y, strike: atm}  ; no quote for the 2Y x 2Y swaption
        Maturity,4%|1Y,100|2Y,30                ; {type: cap, start: 0, end: 2Y, strike: 4%}          ; the 2Y cap at 4% (30bp) once the shorter caps have theirs
        Maturity,4%|1Y,100                      ; {type: cap, start: 0, end: 2Y, strike: 4%}          ; no quote for the 2Y cap at 4%
        Maturity,4%|1Y,100                      ; {type: swaption, expiry: 2Y, end: 4Y, strike: atm}  ; Add a file that quotes them
        Expiry,2Y|1Y,100                        ; {type: bermudan, exercise: [1Y, 2Y], end: 4Y, strike: atm} ; a Bermudan has no quoted price
        """)
    void whatTheQuotesDoNotGiveIsRefused(String rows, String product, String message) {
        assertThat(Inputs.problems(scenario(file("q.csv", rows, Cubes.NORMAL), product)))
                .singleElement()
                .asString()
                .contains("'p'", message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        Expiry,Length,ATM,+50bp,+100bp|2Y,2Y,100,130,105 ; butterfly arbitrage around the 2Y x 2Y swaption at atm + 50bp (130bp): p.
        Expiry,2Y|1Y,150|2Y,100                          ; calendar arbitrage, as the variance falls from the 1Y x 2Y swaption (150bp) to the 2Y x 2Y swaption (100bp): p.
        Expiry,Length,ATM,+50bp,+100bp|2Y,2Y,100,103,107|2Y,5Y,100,130,105 ;
        """)
    void arbitrageIsReportedWhereATradeRestsOnIt(String rows, @Nullable String finding) {
        assertThat(Inputs.read(scenario(file("q.csv", rows, Cubes.NORMAL), SWAPTION)).notes().stream()
                        .filter(note -> note.contains("arbitrage")))
                .containsExactlyElementsOf(finding == null ? List.of() : List.of("The quotes admit " + finding));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        Maturity,-0.5%,ATM,2%,4%|1Y,80,90,100,110   ; normal ; Set 'strikes: absolute' or 'strikes: offsets'
        First,Second,ATM,+1%|2Y,2Y,100,110          ; normal ; which column has the expiries
        Expiry,Length,Type,Vol|2Y,2Y,Lognormal,30bp ; normal ; but the scenario says that the file holds normal
        Expiry,Length,Shift,Vol|2Y,2Y,3%,20%        ; black  ; the scenario's 'shift' for these quotes is 0%
        Expiry,2Y|2Y,100bp                          ; black  ; which makes a Black volatility of 1%
        """)
    void aFileThatMayMeanSomethingElseIsRefused(String rows, String holds, String message) {
        assertThat(Inputs.problems(scenario(file("q.csv", rows, "holds: " + holds + "-volatilities"), SWAPTION)))
                .singleElement()
                .asString()
                .contains("q.csv:", message);
    }

    @Test
    void aListOfCapletsMayGiveTheirPeriod() {
        assertThat(price(
                        file("q.csv", "Expiry,Tenor,Strike,Vol|1Y,3M,4%,90", Cubes.NORMAL),
                        "{type: cap, start: 1Y, end: 2Y, strike: 4%, looking: forward}"))
                .isCloseTo(Cubes.swaption(1, 2, 0.04, 0.009), withinPercentage(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        normal, correlation: 1        ; 2025-06-16 ; expiry: 1Y, length: 10Y, fixed-frequency: term ; pays less often than yearly
        normal, correlation: 1        ; 2025-06-16 ; expiry: 1Y, start: 6Y, length: 5Y              ; mid-curve
        hull-white, mean-reversion: 0 ; 2025-06-16 ; expiry: 1Y, start: 9Y, length: 5Y              ; no quote for the 1Y x 13
        hull-white, mean-reversion: 0 ; 2025-06-13 ; expiry: 1Y, length: 5Y                         ; but the market's is 2025-06-16
        """)
    void aQuoteIsNotUsedForWhatItIsNotFor(String dynamics, String date, String terms, String message) {
        Path file = MadeUpMarket.usual(folder).scenario("""
                model: {dynamics: %s, volatility: {calibrate: each-trade, quotes: %s}}
                products: {p: {type: swaption, strike: atm, %s}}
                """.formatted(
                        dynamics, file("q.csv", "Date,Expiry,5Y,10Y|" + date + ",1Y,100,90", Cubes.NORMAL), terms));

        assertThat(Inputs.problems(file)).singleElement().asString().contains(message);
    }

    private ScenarioResult booked(String quotes, String products) {
        return MadeUpMarket.usual(folder).run("""
                model: {dynamics: normal, volatility: 1%%, correlation: 1}
                engines: {f: {method: market-formula, quotes: %s}}
                products:
                """.formatted(quotes) + products.indent(2));
    }

    private static double implied(ScenarioResult result, int trade) {
        return result.valuations().get(trade).implied().volatility();
    }

    @Test
    void aBookedTradeOnANodeHasItsQuoteWhereverHolidaysMoveIt() {
        Command.write(folder, "cube.csv", Cubes.CUBE);
        Command.write(folder, "caps.csv", Cubes.CAPS);
        ScenarioResult result =
                booked("[{file: cube.csv, %s}, {file: caps.csv, %s}]".formatted(Cubes.NORMAL, Cubes.NORMAL), """
                a: {type: swaption, expiry: 5Y, length: 2Y, strike: atm + 100bp}
                b: {type: swaption, expiry: 42M, length: 7Y, strike: atm - 30bp, frequency: 3M}
                c: {type: floor, length: 5Y, strike: 2%}
                """);

        assertThat(implied(result, 0)).isCloseTo(Cubes.volatility(5, 2, 0.01), within(1e-12));
        assertThat(implied(result, 1)).isCloseTo(Cubes.volatility(3.5, 7, -0.003), within(1e-12));
        assertThat(implied(result, 2)).isCloseTo(0.0108, within(1e-12));
    }

    @Test
    void anAmortiserTakesThePlainSwapsQuotesByTheirAnnuities() {
        ScenarioResult result = booked(file("q.csv", "Expiry,1Y,2Y|1Y,120,90", Cubes.NORMAL), """
                amortiser: {type: swaption, expiry: 1Y, length: 2Y, strike: atm, notionals: [3, 1]}
                short: {type: swap, start: 1Y, length: 1Y, strike: 0}
                short-at-one: {type: swap, start: 1Y, length: 1Y, strike: 100%}
                long: {type: swap, start: 1Y, length: 2Y, strike: 0}
                long-at-one: {type: swap, start: 1Y, length: 2Y, strike: 100%}
                """);
        ToDoubleFunction<String> annuity =
                swap -> MadeUpMarket.price(result, swap, "f").value()
                        - MadeUpMarket.price(result, swap + "-at-one", "f").value();
        double shorter = 2 * annuity.applyAsDouble("short");
        double longer = annuity.applyAsDouble("long");

        assertThat(implied(result, 0)).isCloseTo((0.012 * shorter + 0.009 * longer) / (shorter + longer), within(1e-7));
    }

    @Test
    void aSpreadCountsOffTheStrikeOfABlackQuote() {
        ScenarioResult result = booked(file("q.csv", "Expiry,1Y,5Y|1Y,25%,25%", "holds: black-volatilities"), """
                plain: {type: swaption, expiry: 1Y, length: 3Y, strike: 4%}
                spread: {type: swaption, expiry: 1Y, length: 3Y, strike: 5%, spread: 1%}
                """);

        assertThat(MadeUpMarket.price(result, "spread", "f").value())
                .isCloseTo(MadeUpMarket.price(result, "plain", "f").value(), withinPercentage(1e-3));
    }
}
