package fmm.trade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import fmm.Command;
import fmm.Inputs;
import fmm.run.ScenarioResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a user sees of a book of booked trades: conventions, notes, stresses, the report and the gate. */
class BookedScenariosTest {
    static final String MODEL = "model: {dynamics: hull-white, mean-reversion: 3%, volatility: 0.9%}\n";
    private static final String EXACT = MODEL + "engines: {exact: {method: closed-form}}\n";
    static final String COMPARED = MODEL + """
            engines: {pde: {method: pde}, exact: {method: closed-form, types: [swap, swaption, cap, floor, bond]}}
            checks:
              - {type: close-to, engine: pde, reference: exact, relative: 0.01%, of-notional: 0.001bp}
            """;

    @TempDir
    private Path folder;

    private MadeUpMarket market;

    @BeforeEach
    void writeTheMarket() {
        market = MadeUpMarket.usual(folder);
    }

    private double exact(String terms) {
        return MadeUpMarket.price(market.run(EXACT + "products: {x: {" + terms + "}}"), "x", "exact")
                .value();
    }

    private Contract contract(String terms) {
        return Inputs.read(market.scenario(MODEL + "products: {x: {" + terms + ", strike: 3%}}"))
                .trades()
                .get(0)
                .contract();
    }

    private void addToMarket(String line) {
        Command.write(folder, "market.yaml", Inputs.text(folder.resolve("market.yaml")) + line + "\n");
    }

    /** Spot is Wednesday 2025-06-18, and the 19th of June is a holiday. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            type: swap, end: 2Y                                               | 2025-06-18 | 2027-06-21 | 2027-06-23 | 2
            type: swap, start: 1Y, length: 18M, payment-lag: 0                | 2026-06-18 | 2027-12-20 | 2027-12-20 | 2
            type: swaption, expiry: 3Y, length: 1Y                            | 2028-06-21 | 2029-06-21 | 2029-06-25 | 1
            type: cap, length: 1Y                                             | 2025-06-18 | 2026-06-18 | 2026-06-23 | 4
            type: swap, start: 2025-09-30, length: 6M, end-of-month: true     | 2025-09-30 | 2026-03-31 | 2026-04-02 | 1
            type: swap, start: 2025-09-30, length: 6M                         | 2025-09-30 | 2026-03-30 | 2026-04-01 | 1
            type: swap, length: 30M, frequency: term, adjustment: none        | 2025-06-18 | 2027-12-18 | 2027-12-21 | 1
            type: swap, start: 2025-07-05, end: 2026-07-06, payment-lag: 1D   | 2025-07-07 | 2026-07-06 | 2026-07-07 | 1
            """)
    void datesFollowTheConventions(String terms, LocalDate start, LocalDate end, LocalDate paid, int periods) {
        Contract contract = contract(terms);
        assertThat(List.of(
                        contract.start(),
                        contract.end(),
                        contract.lastPayment(),
                        contract.floating().size()))
                .containsExactly(start, end, paid, periods);
    }

    @Test
    void furtherHolidaysMoveDatesAndNeedNoFixing() {
        Command.write(
                folder,
                "fixings.csv",
                Inputs.text(folder.resolve("fixings.csv")).replaceFirst("2025-03-03.*\n", ""));
        Command.write(folder, "holidays.csv", "Date,Why\n2025-03-03,Closed\n2026-02-03,Closed\n");
        addToMarket("holidays: holidays.csv");
        assertThat(contract("type: swap, start: 2025-02-03, length: 1Y").end()).isEqualTo("2026-02-04");
    }

    @Test
    void atTheMoneyASeasonedSwapIsWorthNothing() {
        assertThat(
                        exact(
                                "type: swap, start: 2024-06-13, length: 5Y, strike: atm, spread: 10bp, fixed-frequency: 6M, notionals: [5, 4, 3, 2, 1]"))
                .isCloseTo(0, within(1e-15));
    }

    @Test
    void aBondIsItsDiscountFactor() {
        LocalDate node = market.today.plusMonths(24);
        assertThat(exact("type: bond, maturity: 2Y"))
                .isCloseTo(Math.exp(-market.zeroRates.get(node) * market.time(node)), within(1e-15));
    }

    @Test
    void anOptionThatExpiresTodayIsWorthItsSwap() {
        String swap = "start: 2025-06-18, length: 3Y, strike: 1%";
        assertThat(exact("type: swaption, expiry: 2025-06-16, " + swap))
                .isCloseTo(exact("type: swap, " + swap), within(1e-15));
    }

    @Test
    void todaysPaymentsCanBeLeftOut() {
        String swap = "type: swap, start: 2024-06-16, end: 2025-06-16, strike: 1%, payment-lag: 0";
        assertThat(exact(swap)).isGreaterThan(0.01);
        addToMarket("payments-today: exclude");
        assertThat(exact(swap)).isZero();
    }

    @Test
    void whatHasLapsedIsNotedAndStillPasses() {
        Command run = market.validate(MODEL + """
                products:
                  matured: {type: swap, start: 2021-01-04, length: 2Y, strike: 1%}
                  expired: {type: swaption, expiry: 2025-06-13, length: 2Y, strike: 1%, position: short}
                  fixed: {type: cap, start: 2024-06-13, length: 1Y, strike: 1%}
                  today: {type: bermudan, start: 2023-06-18, length: 4Y, exercise: {from: 2023-06-18, to: 2026-06-18}, strike: 1%}
                checks:
                  - {type: inside-interval, engine: pde, interval: mc}
                  - {type: close-to, product: [matured, expired], value: 0, absolute: 0}
                  - {type: strike-shape, engine: pde}
                """);
        assertThat(run.status()).as(run.out() + run.err()).isZero();
        assertThat(run.out())
                .contains(
                        "no payment is left: matured.",
                        "(if it was exercised, book the swap): expired.",
                        "have lapsed were dropped: today.")
                .doesNotContain("-0.0");
    }

    @Test
    void aShortBermudansBoundsAreTheLongOnesMirrored() throws IOException {
        String terms = "type: bermudan, start: 1Y, length: 3Y, exercise: {from: 1Y, to: 3Y}, strike: atm";
        Command run = market.validate(MODEL + """
                products: {long: {%s}, short: {%s, position: short}}
                engines: {pde: {method: pde}, mc: {method: monte-carlo, paths: 65536, sampling: sobol, training-paths: 256}}
                checks: [{type: inside-interval, engine: pde, interval: mc, resolution: 10%%}]
                """.formatted(terms, terms));
        assertThat(run.status()).as(run.out()).isZero();
        JsonNode scenario = Command.results(folder).at("/scenarios/0");
        JsonNode held = scenario.at("/prices/1");
        JsonNode sold = scenario.at("/prices/3");
        assertThat(held.get("upper").asDouble())
                .isGreaterThan(held.get("value").asDouble())
                .isEqualTo(-sold.get("lower").asDouble());
        assertThat(held.get("high").asDouble()).isEqualTo(-sold.get("low").asDouble());
        assertThat(scenario.at("/checks/0/interval/high").asDouble())
                .isEqualTo(-scenario.at("/checks/1/interval/low").asDouble());
    }

    @Test
    void theReportShowsDefaultsAndFlowsAndServesAsABaseline() throws IOException {
        String book = COMPARED + """
                products:
                  =swap: {type: swap, side: receiver, start: 2024-11-19, length: 2Y, strike: 3.5%, notional: 1e7}
                  cap: {type: cap, start: 2025-03-13, length: 1Y, strike: 3%, position: short, notional: 1e7}
                """;
        assertThat(market.validate(book, "--threads", 1).status()).isZero();
        JsonNode scenario = Command.results(folder).at("/scenarios/0");
        assertThat(scenario.at("/book/trades/0/defaults/payment-lag").asText()).isEqualTo("2");
        assertThat(scenario.at("/book/trades/0/defaults").has("side")).isFalse();
        assertThat(Inputs.text(folder.resolve("report/index.html")))
                .contains("short cap from 2025-03-13 to 2026-03-13", "frequency 3M, payment-lag 2")
                .doesNotContainPattern("\\bT\\d\\b");
        List<String> flows = Files.readAllLines(folder.resolve("report/cashflows.csv"));
        assertThat(flows).hasSize(9).startsWith("scenario,product,leg,start,end,payment,accrual,rate,amount,discount");
        assertThat(flows.get(1)).startsWith("booked,'=swap,fixed,2024-11-19,2025-11-19,2025-11-21,");
        assertThat(flows.subList(1, 5).stream()
                        .map(row -> row.split(","))
                        .mapToDouble(cells -> Double.parseDouble(cells[8]) * Double.parseDouble(cells[9]))
                        .sum())
                .isCloseTo(scenario.at("/prices/1/value").asDouble(), within(1e-6));

        Path baseline = Inputs.copy(folder.resolve("report"), folder.resolve("baseline"));
        assertThat(Command.run("replay", baseline).status()).isZero();
        assertThat(market.validate(book, "--baseline", baseline, "--threads", 3).out())
                .contains("4 values unchanged");
        assertThat(market.validate(book.replace("1e7}", "1e7, lookback: 1}"), "--baseline", baseline)
                        .status())
                .isEqualTo(1);
    }

    @Test
    void aParallelStressMovesPricesAsTheParallelDeltaSays() {
        ScenarioResult result = market.run(EXACT + """
                products: {x: {type: swap, start: 2024-06-13, length: 5Y, strike: 1%, lookback: 5}}
                sensitivities: delta
                stresses: {up: {parallel: 1bp}, down: {parallel: -1bp}}
                """);
        double slope = (result.varied().get(0).valuations().get(0).price().value()
                        - result.varied().get(1).valuations().get(0).price().value())
                / 2e-4;
        assertThat(MadeUpMarket.sensitivity(result, "x", "exact", "delta")
                        .orElseThrow()
                        .value())
                .isCloseTo(slope, withinPercentage(1e-4));
    }

    @Test
    void aStressToOtherDynamicsKeepsTheAbsoluteVolatility() {
        ScenarioResult result = market.run("""
                model: {dynamics: normal, volatility: 20bp, correlation: 1}
                engines: {exact: {method: closed-form}}
                products: {x: {type: cap, start: 1Y, length: 1Y, strike: atm}}
                stresses: {lognormal: {dynamics: lognormal}, doubled: {scale-volatility: 2}}
                """);
        double normal = MadeUpMarket.price(result, "x", "exact").value();
        assertThat(result.varied().get(0).valuations().get(0).price().value())
                .isCloseTo(normal, withinPercentage(0.2))
                .isNotEqualTo(normal);
        assertThat(result.varied().get(1).valuations().get(0).price().value())
                .isCloseTo(2 * normal, withinPercentage(3));
    }

    @Test
    void aFeatureBooksTheSameTrades() throws IOException {
        Command.write(folder, "trades.csv", "Product,Type,Length,Strike,Payment lag\nlisted,swap,2Y,3%,0\n");
        Command run = Command.validate(folder, "f.feature", """
                Feature: f
                Scenario: s
                  Given the market "market.yaml"
                  And hull-white dynamics with a mean reversion of 3%
                  And a volatility of 0.9%
                  And the trades in "trades.csv"
                  And a receiver swap "s" from 2024-11-19 for 2Y struck at 3% with a lookback of 5 days, a spread of 10bp and notionals 2;1
                  And a payer Bermudan exercisable from 1Y to 2Y ending at 3Y struck at atm with a notice of 5 days
                  When they are priced by the PDE
                  And they are priced in closed form for swaps only
                  Then the PDE price is within 0.01% of the closed-form one
                  And the PDE delta to 2026-06-16 is within 1% of the closed-form one
                """);
        assertThat(run.out()).as(run.err()).contains("PASS: 1 scenario, 4 checks passed");
        JsonNode prices = Command.results(folder).at("/scenarios/0/prices");
        assertThat(prices.at("/1/value").asDouble())
                .isEqualTo(exact("type: swap, length: 2Y, strike: 3%, payment-lag: 0"));
        assertThat(prices.at("/3/value").asDouble())
                .isEqualTo(
                        exact(
                                "type: swap, side: receiver, start: 2024-11-19, length: 2Y, strike: 3%, lookback: 5, spread: 10bp, notionals: [2, 1]"));
    }

    @Test
    void mutateSeedsTheFaultsOfBookedTrades() {
        Command run = Command.run("mutate", market.scenario(COMPARED + """
                products:
                  swap: {type: swap, start: 2024-11-19, length: 2Y, strike: 1%}
                  swaption: {type: swaption, expiry: 1Y, start: 2026-07-16, length: 2Y, strike: atm}
                """));
        for (String fault : List.of("payment lag lost", "a fixing skipped", "notice ignored")) {
            assertThat(run.out())
                    .contains("caught    " + fault + ", in pde", "caught    " + fault + ", in closed-form");
        }
    }

    @Test
    void aLengthKeepsTheStartsDayThroughFebruary() {
        assertThat(contract("type: swap, start: 2025-10-30, length: 4M, frequency: 1M, adjustment: none")
                        .floating())
                .map(period -> period.end().toString())
                .containsExactly("2025-11-30", "2025-12-30", "2026-01-30", "2026-02-28");
    }

    @Test
    void anOutsidePriceOfAnOptionWithoutTimeValueIsStillCompared() throws IOException {
        Command.write(folder, "theirs.csv", "Product,Price\nlapsed,0.01\ntoday,0\nswap,9\n");
        Command run = market.validate(MODEL + """
                products:
                  lapsed: {type: swaption, expiry: 2025-06-13, length: 2Y, strike: 1%}
                  today: {type: swaption, expiry: 2025-06-16, length: 2Y, strike: 9%}
                  swap: {type: swap, length: 2Y, strike: 3%}
                engines: {theirs: {method: external, file: theirs.csv}, pde: {method: pde}}
                checks: [{type: close-to, engine: theirs, reference: pde, of: implied-volatility, absolute: 1bp}]
                """);
        assertThat(Command.results(folder).at("/scenarios/0/checks").findValuesAsText("verdict"))
                .containsExactly("fail", "pass", "pass");
        assertThat(run.out())
                .contains("no check looks at these prices of 'theirs': swap.", "start at spot (2025-06-18)");
    }

    @Test
    void capletsOnNoNotionalAreNotChecked() {
        Command run = market.validate(MODEL + """
                products: {cap: {type: cap, start: 1Y, length: 1Y, strike: atm, notionals: [1, 0, 1, 0]}}
                checks: [{type: backward-looking}, {type: convergence}, {type: inside-interval, engine: pde, interval: mc}]
                """);
        assertThat(run.status()).as(run.out() + run.err()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"volatility: 20%", "dynamics: cev, beta: 0.5, volatility: 3%"})
    void negativeRatesBeforeATradeStartsDoNotBearOnItsDynamics(String model) {
        market.zeroRates.headMap(market.today.plusMonths(24), true).replaceAll((node, rate) -> -0.005);
        market.writeCurve("curve.csv", market.zeroRates);
        Command.write(folder, "fixings.csv", "Date,Rate (%)\n" + market.today + ",-0.5");
        Command run = market.validate("""
                model: {%s, correlation: 1}
                products: {x: {type: swaption, expiry: 2Y, length: 1Y, strike: atm}}
                engines:
                  exact: {method: closed-form}
                  mc: {method: monte-carlo}
                  pde: {method: pde}
                  paper: {method: pde, grid: published, tolerance: 1e-3}
                checks:
                  - {type: close-to, reference: exact, relative: 1%%}
                  - {type: close-to, engine: [mc, pde], reference: exact, relative: 1%%, of: delta}
                """.formatted(model));
        assertThat(run.status()).as(run.out() + run.err()).isZero();
    }
}
