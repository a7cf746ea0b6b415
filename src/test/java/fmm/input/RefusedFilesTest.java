package fmm.input;

import static org.assertj.core.api.Assertions.assertThat;

import fmm.Command;
import fmm.Fixtures;
import fmm.Inputs;
import fmm.WorkedExample;
import fmm.engine.external.ExternalEngine;
import fmm.scenario.Scenario;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is ambiguous, contradictory or not modelled is refused at its line, with the way to settle it. */
class RefusedFilesTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        review.yaml       | 2025-06-16      | 03/04/2025                  | review.yaml:5       | date-order: day-first
        review.yaml       | 2025-06-16      | 2025-02-30                  | review.yaml:5       | not a date that exists
        review.yaml       | until: 6Y       | until: 11Y                  | review.yaml:8       | runs beyond it
        review.yaml       | , unit: bp      | ``                          | swaption-vols.csv:2 | unit: percent
        review.yaml       | unit: bp        | unit: percent               | swaption-vols.csv:2 | Check 'holds' and 'unit'
        review.yaml       | discount-factors | zero-rates                 | curve.csv:1         | which column holds the zero rates
        review.yaml       | discount-factors | discount-factors, compounding: annual | review.yaml:8 | unknown key 'compounding'
        review.yaml       | coterminal      | coterminal\\n    strike: 3% | review.yaml:14      | unknown key 'strike'
        review.yaml       | index: SOFR     | index: SOFR\\n  Index: TONA | review.yaml:7       | given twice
        review.yaml       | index: SOFR     | index: SOFR\\n  payment-lag: 2 | review.yaml:7    | need a dated market without
        review.yaml       | index: SOFR     | index: SOFR\\n  lookback: 5 | review.yaml:7       | need a dated market without
        review.yaml       | index: SOFR     | index: LIBOR                | review.yaml:6       | The choices are: SOFR
        curve.csv         | 2027-06-16      | 2026-06-16                  | curve.csv:6         | conflicts with
        curve.csv         | 2027-06-16      | 2027-06-31                  | curve.csv:6         | not a date that exists
        curve.csv         | 0.99642285      | NaN                         | curve.csv:2         | not a number
        curve.csv         | 0.99642285      | 99.642285                   | curve.csv:2         | Check 'holds'
        curve.csv         | 0.99642285      | 0,99642285                  | curve.csv:2         | this row has 4 cells
        swaption-vols.csv | 5Y,100.7        | 4Y,100.7                    | swaption-vols.csv:6 | conflicts with 102.6
        swaption-vols.csv | 108.5           | "108.5                      | swaption-vols.csv:1 | no table
        trades.csv        | IRS-102         | irs-101                     | trades.csv:3        | given twice; the first is on line 2
        trades.csv        | ,2025-06-16,    | ,2024-06-17,                | trades.csv:2        | already running
        trades.csv        | ,2027-06-16,,,  | ,2027-06-17,,,              | trades.csv:3        | Use T2 (2027-06-16) or T3 (2028-06-16)
        trades.csv        | 3.85%           | 3.85                        | trades.csv:3        | unit: percent
        trades.csv        | ,25000000       | ,-25000000                  | trades.csv:3        | above 0
        trades.csv        | Desk            | Payment lag                 | trades.csv:1        | need a dated market without
        trades.csv        | Desk            | Buy/Sell                    | trades.csv:1        | list it under 'ignore'
        trades.csv        | Side            | Sied                        | trades.csv:1        | Did you mean 'side'?
        trades.csv        | Desk            | Basis                       | trades.csv:1        | may bear on the prices
        trades.csv        | Desk            | Currency                    | trades.csv:2        | the market's is USD
        trades.csv        | Notional        | Notional (M)                | trades.csv:1        | ambiguous what the amounts are counted in
        trades.csv        | swap,receiver   | swap,                       | trades.csv:3        | has no side
        review.yaml       | relative: 1%    | relative: 1                 | review.yaml:22      | means 100%
        review.yaml       | relative: 1%, of-notional: 0.5bp | of: implied-volatility, absolute: 2 | review.yaml:22 | means 200%
        review.yaml       | front-office.csv | front-office.csv, column: NPV (T) | review.yaml:17 | no such column
        review.yaml       | engine: front-office, reference: pde | engine: mc, reference: pde | review.yaml:17 | no check looks at
        front-office.csv  | IRS-102         | IRS-101                     | front-office.csv:3  | given twice
        front-office.csv  | 464227.83       | #N/A                        | front-office.csv:2  | not an amount
        """)
    void isRefusedAtItsLine(String file, String old, String replacement, String place, String message) {
        assertThat(WorkedExample.copiedTo(folder)
                        .replace(file, old, replacement)
                        .problems())
                .anySatisfy(
                        problem -> assertThat(problem).startsWith(place + ": ").contains(message));
    }

    @Test
    void aDoubtfulMarkIsSettledByItsKey() {
        WorkedExample example =
                WorkedExample.copiedTo(folder).change("front-office.csv", text -> "Product;Price\nIRS-101;464.228\n");
        assertThat(example.problems()).singleElement().asString().contains("ambiguous", "'decimal: comma'");
        Scenario settled = example.replace(
                        WorkedExample.SCENARIO, "front-office.csv", "front-office.csv, decimal: comma")
                .read();
        ExternalEngine outside =
                (ExternalEngine) settled.engines().get(0).value().engine();
        assertThat(outside.quote(settled.trades().get(0)).orElseThrow().value()).isEqualTo(464_228);
    }

    @ParameterizedTest
    @CsvSource({"day-first, 2025-04-03", "month-first, 2025-03-04"})
    void aDoubtfulDateIsSettledByItsKey(String order, LocalDate meant) {
        Path file = Command.write(folder, "s.yaml", """
                format: 1
                name: dated
                market: {as-of: 03/04/2025, date-order: %s, index: SONIA, tenor: [0, 1Y], forwards: 3%%}
                model: {volatility: 20%%}
                products: {bond: {type: bond, maturity: T1}}
                """.formatted(order));
        assertThat(Fixtures.model(Inputs.read(file)).tenor().schedule().asOf()).isEqualTo(meant);
    }

    @Test
    void aTightCommaInAListIsAmbiguous() {
        Path file = Command.write(folder, "s.yaml", Command.SCENARIO.replace("[0.2, 0.15, 0.25]", "[0,5]"));
        assertThat(Inputs.problems(file))
                .singleElement()
                .asString()
                .contains("s.yaml:7", "'0, 5' for two, or 0.5 for one");
    }

    @Test
    void allProblemsComeInOneRun() {
        WorkedExample example = WorkedExample.copiedTo(folder)
                .change("curve.csv", text -> text.replace("0.99642285", "n/a").replace("2027-06-16", "2027-13-16"))
                .change("swaption-vols.csv", text -> text.replace("108.5", "x").replace("96.1", "-96.1"))
                .change(
                        "trades.csv",
                        text -> text.replace(",swap,payer", ",swop,payer").replace("4.25%", "high"))
                .change("front-office.csv", text -> text.replace("464227.83", "NaN"))
                .change(
                        WorkedExample.SCENARIO,
                        text -> text.replace("0.05", "fast")
                                .replace("steps", "stepz")
                                .replace("0.5bp", "-1"));
        assertThat(example.problems())
                .map(problem -> problem.substring(0, problem.indexOf(": ")))
                .containsExactlyInAnyOrder(
                        "curve.csv:2",
                        "curve.csv:6",
                        "swaption-vols.csv:2",
                        "swaption-vols.csv:6",
                        "trades.csv:2",
                        "trades.csv:8",
                        "front-office.csv:2",
                        "review.yaml:11",
                        "review.yaml:19",
                        "review.yaml:22");
    }

    @Test
    void aFeaturesTradesAreHeldToItsMarketToo() {
        WorkedExample.copiedTo(folder)
                .change(
                        "trades.csv",
                        text -> text.replace("Desk", "Ccy")
                                .replace("Linear", "USD")
                                .replace("Options", "EUR"));
        assertThat(Inputs.problems(folder.resolve("review.feature")))
                .hasSize(6)
                .allMatch(problem -> problem.contains("the market's is USD"));
    }

    @Test
    void pricesOfAnotherDayAreRefused() {
        WorkedExample example = WorkedExample.copiedTo(folder)
                .change(
                        "front-office.csv",
                        text -> text.replace("\n", ",2025-06-13\n").replaceFirst("2025-06-13", "As of"));
        assertThat(example.problems())
                .singleElement()
                .asString()
                .contains("front-office.csv:2", "the market's is 2025-06-16");
    }
}
