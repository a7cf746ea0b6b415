package fmm.check;

import static org.assertj.core.api.Assertions.assertThat;

import fmm.Command;
import fmm.Desk;
import fmm.Inputs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The check {@code coverage}, and what is said of the same gaps without it. */
class OutsideCoverageTest {
    private static final String COVERAGE = "{type: coverage}";

    @TempDir
    private Path folder;

    private Desk desk;

    @BeforeEach
    void write() {
        desk = new Desk(folder);
    }

    /** The failed coverage checks, each as its product and its finding. */
    private List<String> gaps() throws IOException {
        return Command.results(folder)
                .at("/scenarios/0/checks")
                .valueStream()
                .filter(check -> check.path("type").asText().equals("coverage")
                        && check.path("verdict").asText().equals("fail"))
                .map(check -> check.path("product").asText() + ": "
                        + check.path("message").asText())
                .toList();
    }

    @Test
    void itPassesWhenEveryPriceIsCompared() {
        Command run = desk.check(COVERAGE).validate("--strict");
        assertThat(run.out()).contains("the checks compare 3 outside prices, which is all, and no row was passed over");
        assertThat(run.status()).isZero();
    }

    @Test
    void aMarkThatNoCheckLooksAtIsAWarningAndFailsCoverage() throws IOException {
        Command without = desk.replace(Desk.SCENARIO, "of-notional: 5%", "of-notional: 5%, types: [swap]")
                .validate();
        assertThat(without.status()).isZero();
        assertThat(without.out())
                .contains("warning  Not validated, as no check looks at these prices of 'desk': B, C.");
        assertThat(desk.check(COVERAGE).validate().status()).isEqualTo(1);
        assertThat(gaps()).containsExactly("B: no check compares this price.", "C: no check compares this price.");
    }

    @Test
    void anEnginesTypesDoNotHideAMark() throws IOException {
        desk.replace(Desk.SCENARIO, "prices.csv}", "prices.csv, types: [swap, cap]}")
                .check(COVERAGE)
                .validate();
        assertThat(gaps()).containsExactly("B: no check compares this price, as the engine's 'types' leaves it out.");
        desk.replace(
                        Desk.SCENARIO,
                        "engines:\n",
                        "engines:\n  options: {method: external, file: prices.csv, types: swaption}\n")
                .check("{type: close-to, engine: options, reference: market, of-notional: 5%}");
        assertThat(desk.validate().status()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            D,1250.00,EUR | has 'EUR' under 'Currency', and the market's is USD
            D,,USD        | has neither a price nor a trade
            """)
    void aRowThatIsPassedOverIsListedAndFailsCoverage(String row, String reason) throws IOException {
        Command without = desk.column("prices.csv", "Currency", "USD")
                .change("prices.csv", text -> text + row + "\n")
                .validate();
        assertThat(without.status()).isZero();
        assertThat(without.out()).contains("not covered, as their rows were passed over: D", "; 1 row not covered");
        assertThat(Command.results(folder)
                        .at("/scenarios/0/passedOver/0/reason")
                        .asText())
                .isEqualTo(reason);
        assertThat(Inputs.text(folder.resolve("report/index.html"))).contains("1 row passed over");
        assertThat(desk.check(COVERAGE).validate().status()).isEqualTo(1);
        assertThat(gaps()).containsExactly("D: line 5 of prices.csv was passed over, as it " + reason + ".");
    }

    @Test
    void aTradeThatIsRefusedFailsItWhetherInReadingOrInPricing() throws IOException {
        desk.replace("trades.csv", "C,cap", "C,collar")
                .replace("fixings.csv", "2025-06-12,4.29\n", "")
                .check(COVERAGE)
                .validate();
        assertThat(gaps())
                .map(gap -> gap.substring(0, gap.indexOf(": ")))
                .containsExactlyInAnyOrder("A", "C", "trades.csv:2", "trades.csv:4");
    }

    @Test
    void aloneItFailsForEachOutsidePriceAndIsRefusedIfThereIsNone() throws IOException {
        desk.change(Desk.SCENARIO, text -> text.replaceFirst("\\{type: close-to.*", COVERAGE))
                .validate();
        assertThat(gaps()).hasSize(3);
        assertThat(desk.change(Desk.SCENARIO, text -> text.replaceFirst("  desk: .*\n", ""))
                        .problems())
                .singleElement()
                .asString()
                .contains("coverage is the only check");
    }

    @Test
    void itsStepFailsLikewise() throws IOException {
        Command run = Command.validate(folder, "f.feature", """
                Feature: f
                  Scenario: s
                    Given the scenario "desk.yaml"
                    And the next checks are about swaps and caps only
                    Then the external price is within 5% of notional of the market-formula price
                    And every outside price is covered
                """);
        assertThat(run.out()).contains("f.feature:6");
        assertThat(gaps()).containsExactly("B: no check compares this price.");
    }
}
