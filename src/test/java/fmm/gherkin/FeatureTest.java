package fmm.gherkin;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import fmm.Command;
import fmm.CucumberRunner;
import io.cucumber.junit.platform.engine.Constants;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

class FeatureTest {
    /** The same as {@link Command#SCENARIO}, in spellings that Cucumber's own conversions would misread. */
    private static final String FEATURE = """
            Feature: small
              Scenario: small
                Given the forward rates
                  | end  | forward | volatility |
                  | 3M   | 1%      | 20%        |
                  | 0.5  | 1.3e-2  | 15e-2      |
                  | 0.75 | 140bp   | 0.25       |
                And a correlation of 0.5
                And a payer swaption "atm" from T1 to T3 struck at atm
                When it is priced by Monte Carlo with 5e5 paths and 1 step
                And it is priced by the PDE
                Then the PDE price is inside the Monte Carlo interval
            """;

    @TempDir
    private Path folder;

    private Command validate(String text) {
        return Command.validate(folder, "f.feature", text);
    }

    @Test
    void aFeatureAndItsYamlTwinGiveTheSameResults() throws IOException {
        assertThat(validate(FEATURE).status()).isZero();
        JsonNode feature = Command.results(folder).at("/scenarios/0");
        assertThat(Command.validate(folder, "s.yaml", Command.SCENARIO).status())
                .isZero();
        JsonNode yaml = Command.results(folder).at("/scenarios/0");
        assertThat(feature.get("prices")).isEqualTo(yaml.get("prices")).hasSize(2);
        assertThat(feature.get("checks")).isEqualTo(yaml.get("checks"));
    }

    @Test
    void everyThenIsJudgedEvenAfterAFailure() throws IOException {
        Command run = validate(
                FEATURE
                        + "And the PDE price is between 1bp and 2bp\nAnd the PDE implied volatility is within 0.001 of 17.7%\n");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("f.feature:13");
        assertThat(Command.results(folder).at("/scenarios/0/checks").findValuesAsText("verdict"))
                .containsExactly("pass", "fail", "pass");
    }

    @Test
    void aThenIsAboutTheProductsSinceTheLastThen() throws IOException {
        validate(
                FEATURE
                        + "Given a receiver swaption from T1 to T2 struck at atm on a notional of 1e6\nThen the PDE price is within 0.01% of 96.6628\n");
        assertThat(Command.results(folder).at("/scenarios/0/checks").findValuesAsText("product"))
                .containsExactly("atm", "swaption");
        assertThat(Command.results(folder).get("verdict").asText()).isEqualTo("pass");
    }

    @Test
    void aScenarioFileReplacesEarlierStepsAndCanBeAdjusted() throws IOException {
        Command.write(folder, "s.yaml", Command.SCENARIO);
        String loads =
                "Feature: f\nScenario: s\nGiven a correlation of 7\nAnd the scenario \"s.yaml\"\n%sThen every check passes\n";
        assertThat(validate(loads.formatted("")).status()).isZero();
        validate(loads.formatted("When it is priced by Monte Carlo with 100 paths\n"));
        assertThat(Command.results(folder).get("verdict").asText()).isEqualTo("inconclusive");
    }

    @Test
    void rowsOfAnOutlineGetDistinctNames() throws IOException {
        validate(FEATURE.replace("Scenario:", "Scenario Outline:").replace("at atm", "at <k>")
                + "Examples:\n| k |\n| atm |\n| 1.3% |\n");
        assertThat(Command.results(folder).at("/scenarios/1/name").asText()).isEqualTo("small #2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            priced by the PDE     | priced by magic                  | 11 | undefined step 'it is priced by magic'
            Then the PDE price is | Then the PDE prize is            | 12 | undefined step
            Then the PDE          | Than the PDE                     | 12 | not valid Gherkin
            Scenario: small       | Scenaro: small                   | 3  | reads it as description
            Scenario: small       | Scenario: a\\nScenario: b        | 2  | has no steps
            Scenario: small       | Scenario: a\\nGivn normal dynamics | 3 | reads it as description
            Scenario: small       | Scenario: a\\nThenthe PDE price is low | 3 | reads it as description
            Scenario: small       | Scenario: a\\nnormal dynamics    | 3  | reads it as description
            Carlo interval        | Carlo interval\\nExamples:       | 13 | have no rows
            Carlo interval        | Carlo interval\\nAnd a correlation of 1 | 13 | after a Then step
            Then the PDE price    | # the PDE price                  | 2  | checks nothing
            When it is priced by M | # M                             | 12 | nothing has been priced by a monte-carlo engine
            Then the PDE price is inside the Monte Carlo interval | Then every check passes | 12 | no checks from a scenario file
            1.3e-2                | 0.01.3                           | 6  | not a number
            volatility            | volatilty                        | 4  | Did you mean 'volatility'?
            5e5 paths             | 5e5 pathes                       | 10 | Did you mean 'X paths'?
            And a correlation of 0.5 | And the correlation matrix    | 8  | lacks its table
            And a correlation of 0.5 | And the scenario "gone.yaml"  | 8  | 'gone.yaml' does not exist
            """)
    void aBadFeatureIsRefusedWithItsLine(String old, String replacement, int line, String message) {
        Command run = validate(FEATURE.replace(old, replacement.replace("\\n", "\n")));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("f.feature:" + line + ": ", message).doesNotContain("\tat ");
    }

    @Test
    void aFeatureWithoutScenariosDoesNotPass() {
        assertThat(validate("Feature: empty\n").status()).isEqualTo(2);
    }

    @Test
    void cucumberSettingsFromOutsideHaveNoEffect() {
        Path written = folder.resolve("plugin.json");
        Map<String, String> settings = Map.of(
                Constants.FEATURES_PROPERTY_NAME, "features",
                Constants.FILTER_TAGS_PROPERTY_NAME, "@nothing",
                Constants.EXECUTION_DRY_RUN_PROPERTY_NAME, "true",
                // Publishing is a plugin too, and is configured through the same parameters.
                Constants.PLUGIN_PROPERTY_NAME, "message:" + written);
        settings.forEach(System::setProperty);
        try {
            assertThat(validate(FEATURE).out()).contains("1 scenario, 1 check passed");
            assertThat(written).doesNotExist();
        } finally {
            settings.keySet().forEach(System::clearProperty);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "5e5 paths, 5e5 paths, 0",
        "5e5 paths, 100 paths, 1",
        "inside the Monte Carlo interval, between 0 and 1bp, 1",
        "Then, #, 1",
        "Given the forward rates, 'given a decay power of 2\nGiven the forward rates', 1"
    })
    void underJUnitOnlyAPassIsGreen(String old, String replacement, int failures) {
        Path file = Command.write(folder, "f.feature", FEATURE.replace(old, replacement));
        TestExecutionSummary summary = CucumberRunner.run(file, "fmm.gherkin");
        assertThat(summary.getTestsFailedCount()).isEqualTo(failures);
        assertThat(summary.getTestsSucceededCount()).isEqualTo(1 - failures);
    }

    @Test
    void noWhenStepIsLostOrChangesAnEarlierThen() throws IOException {
        Command.write(
                folder, "s.yaml", Command.SCENARIO.replace("  pde:", "  grid:").replace("engine: pde", "engine: grid"));
        String start = "Feature: f\nScenario: s\nGiven the scenario \"s.yaml\"\n";
        String coarse = "When it is priced by the PDE on the uniform grid with 4 intervals\n";
        String all = "Then every check passes\n";
        assertThat(validate(start + coarse + all).status()).isEqualTo(1);
        assertThat(validate(start + all + coarse + all).err()).contains("f.feature:6", "have run already");
        validate(start + coarse + "And it is priced by the PDE\nThen the PDE price is within 0.1% of 2.36476bp\n");
        assertThat(Command.results(folder).at("/scenarios/0/checks").findValuesAsText("verdict"))
                .containsExactly("inconclusive", "pass");
        assertThat(validate(FEATURE.replaceAll(".*priced.*\n", "") + coarse).status())
                .isZero();
    }

    @Test
    void aBrokenScenarioIsReportedEvenIfAFilteredOutFeatureNamesIt() {
        Command.write(folder, "suite/good.yaml", Command.SCENARIO);
        Command.write(folder, "suite/bad.yaml", "format: [1\n");
        Command.write(
                folder, "suite/f.feature", "@nightly\nFeature: f\nScenario: s\nGiven the scenario \"bad.yaml\"\n");
        Command run = Command.run(
                "validate", folder.resolve("suite"), "--tags", "not nightly", "--out", folder.resolve("report"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("bad.yaml");
    }

    @Test
    void aScenarioFilesChecksAreNotDroppedInSilence() {
        Command.write(folder, "s.yaml", Command.SCENARIO);
        assertThat(validate(
                                "Feature: f\nScenario: s\nGiven the scenario \"s.yaml\"\nThen the PDE price is between 2bp and 3bp\n")
                        .out())
                .contains("The checks in s.yaml were not run", "no check on 1 price; 1 warning.");
    }
}
