package fmm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fmm.Command;
import fmm.Desk;
import fmm.Inputs;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WarningsTest {
    @TempDir
    private Path folder;

    private Desk desk;

    @BeforeEach
    void write() {
        desk = new Desk(folder);
    }

    @Test
    void aWarningIsShownEverywhereAndFailsOnlyAStrictRun() throws IOException {
        assertThat(desk.validate("--strict").status()).isZero();
        desk.column("trades.csv", "Description", "cancellable", "plain");
        String warning = "but the terms that are priced do not, in A";
        Command run = Command.run("validate", folder.resolve(Desk.SCENARIO), "--out", folder.resolve("report"));
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains(warning, "; 1 warning.");
        assertThat(Command.results(folder).at("/scenarios/0/warnings/0").asText())
                .contains(warning);
        assertThat(Inputs.text(folder.resolve("report/summary.md"))).contains("### Warnings", warning);
        String page = Inputs.text(folder.resolve("report/index.html"));
        assertThat(page.substring(0, page.indexOf("class=\"tiles\""))).contains(warning);
        assertThat(Command.run("lint", folder.resolve(Desk.SCENARIO)).out()).contains("warning  trades.csv:2");
        assertThat(desk.validate("--strict").status()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            absolute: 5bp      | an allowance of 5bp is an amount, 0.0005 USD, whatever the notional. For a share of the notional, 25,000.00 USD on 'A', write 'of-notional: 5bp'
            of-notional: 0.01  | 0.01 of the notional is 1% of it, which allows 500,000.00 USD on 'A'. Add the unit that you mean: 0.01% allows 5,000.00 USD.
            absolute: 2500000  | an allowance of 2,500,000.00 USD is 5% of the largest notional
            """)
    void anAllowanceThatIsUnlikelyToBeMeantIsGivenInMoney(String allowance, String message) {
        assertThat(desk.replace(Desk.SCENARIO, "of-notional: 5%", allowance).warnings())
                .singleElement()
                .asString()
                .contains("desk.yaml:20: " + message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "of-notional: 1%",
                "of-notional: 1e-5",
                "absolute: 25k",
                "relative: 0.5%",
                "of: implied-volatility, absolute: 1bp"
            })
    void anOrdinaryAllowanceDrawsNone(String allowance) {
        assertThat(desk.check("{type: close-to, engine: desk, reference: market, " + allowance + "}")
                        .warnings())
                .isEmpty();
    }

    private Command withTags(String tags, String expression) {
        Command.write(
                folder,
                "suite/good.yaml",
                Command.SCENARIO
                                .replace("5e5", "1e3")
                                .replaceFirst("\\{type: inside.*", "{type: band, engine: pde, low: 0, high: 1}")
                        + "tags: [eod]\n");
        Command.write(
                folder,
                "suite/bad.yaml",
                Command.SCENARIO
                                .replace("5e5", "1e3")
                                .replaceFirst("\\{type: inside.*", "{type: band, engine: pde, low: 1, high: 2}")
                        + tags + "\n");
        return Command.run(
                "validate",
                folder.resolve("suite"),
                "--tags",
                expression,
                "--out",
                folder.resolve("report"),
                "--strict");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            tags: [EOD]       | 1
            tags: eod, usd    | 1
            tags: usd;eod     | 1
            tags: ['@Eod']    | 1
            tags: eod usd     | 2
            tag: [eod]        | 2
            tags: {eod: true} | 2
            tags: [monthly]   | 0
            """)
    void aScenarioThatMeansToHaveTheTagRunsOrIsRefused(String tags, int status) {
        assertThat(withTags(tags, "eod").status()).isEqualTo(status);
    }

    @Test
    void aTagThatNothingHasIsWarnedOf() throws IOException {
        Command run = withTags("tags: [monthly]", "eod or montly");
        assertThat(run.out()).contains("warning  No scenario has the tag 'montly'. Did you mean 'monthly'?");
        assertThat(Command.results(folder).path("warnings")).hasSize(1);
        assertThat(run.status()).isEqualTo(1);
    }
}
