package fmm.gherkin;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import fmm.Command;
import fmm.Inputs;
import fmm.engine.Price;
import fmm.engine.external.PlugInEngine;
import fmm.input.document.Field;
import fmm.quote.Cubes;
import fmm.scenario.Scenario;
import fmm.suite.Extensions;
import fmm.suite.Suite;
import fmm.suite.SuiteReader;
import fmm.suite.TagFilter;
import fmm.trade.Trade;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every example that {@code fmm steps} lists works, and between them they say all that a scenario can have. */
class StepExamplesTest {
    private static final String MARKET = """
            Given a SOFR market as of 2025-06-16 every 1Y until 4Y
            And the discount factors in "curve.csv" with column "OIS"
            And a volatility of 1%
            And a correlation of 0.5
            """;
    private static final String TWO_RATES =
            "Given a flat curve at 3% every 1Y until 2Y\nAnd a volatility of 20%\nAnd a correlation of 0.5\n";
    private static final String OPTIONS = """
            And a payer swaption from 2Y to 3Y struck at atm
            And a payer Bermudan exercisable at 2Y ending at 3Y struck at atm
            And a cap from 1Y to 2Y struck at atm
            """;
    private static final String ENGINES = """
            When they are priced by Monte Carlo
            And they are priced by the PDE
            And they are priced in closed form
            """;
    private static final String CALIBRATED =
            "And the normal volatilities in \"swaptions.csv\" are fitted by co-terminal swaptions with unit bp\n";

    /** What comes before it is the background, which an example may override. */
    private static final String SCENARIO = "Scenario: s\n";

    private static final String BOND = "And a bond \"held\" maturing at 1Y\n";

    @TempDir
    private Path folder;

    static List<String> examples() {
        return List.of(Command.run("steps").out().split("\\R(?=\\S)"));
    }

    @BeforeEach
    void writeTheFilesThatExamplesName() {
        Map.of(
                        "scenario.yaml",
                        Command.SCENARIO,
                        "market.yaml",
                        "{tenor: [0, 1, 2], forwards: 3%}",
                        "model.yaml",
                        "{volatility: 20%, correlation: 0.5}",
                        "curve.csv",
                        "Tenor,USD-SOFR,OIS\n5Y,0.8,0.8",
                        "zeros.csv",
                        "Tenor,Rate\n5Y,4",
                        "swaptions.csv",
                        "Expiry,1Y,5Y\n1Y,100,90\n5Y,100,90",
                        "caps.csv",
                        "Maturity,3%\n1Y,30\n3Y,28",
                        "trades.csv",
                        "Product,Type,Maturity\nlisted,bond,1Y",
                        "prices.csv",
                        "Product,Price\nswaption,0.001",
                        "fixings.csv",
                        "Date,Rate\n2025-06-13,4.3")
                .forEach((name, content) -> Command.write(folder, name, content));
        Command.write(folder, "holidays.csv", "2031-11-04");
        Command.write(folder, "cube.csv", Cubes.CUBE);
        Command.write(folder, "wing.csv", "Expiry,1Y,5Y\n1Y,105,95");
    }

    private static String around(String example) {
        if (example.contains("every check")) {
            return SCENARIO + "Given the scenario \"scenario.yaml\"\n" + example;
        }
        if (example.matches(".*(challenger|quoted too|calibrated shift|quotes times|for each trade|as a matrix).*")) {
            boolean shifts = example.endsWith("calibrated shift");
            String fitted = "And the normal volatilities in \"%s\" are fitted for each trade with unit bp\n"
                    .formatted(example.contains("too") ? "swaptions.csv" : "cube.csv");
            return MARKET.replace("And a volatility of 1%\n", fitted)
                    + (shifts ? "And shifted-lognormal dynamics\n" : "")
                    + "And a challenger \"first\" with normal dynamics\n" + SCENARIO + OPTIONS
                    + (example.startsWith("Then")
                            ? "When they are priced by the PDE\nAnd they are priced externally in \"prices.csv\"\n"
                            : "")
                    + example;
        }
        if (example.startsWith("Then")) {
            String options = example.contains("implied") ? OPTIONS.replaceFirst(".*Bermudan.*", "") : OPTIONS;
            String outside = "And they are priced externally in \"prices.csv\"\n";
            return MARKET
                    + SCENARIO
                    + CALIBRATED
                    + options
                    + ENGINES
                    + (example.matches(".*(external|outside).*") ? outside : "")
                    + example;
        }
        if (example.matches("(?s).*(from \\S+ for|\\dY for|fixings|discounting|payments|hull-white|only$).*")) {
            return MARKET.replace(" every 1Y until 4Y", "")
                            .replace(
                                    "And a correlation of 0.5\n",
                                    example.contains("hull") ? "" : "And a correlation of 0.5\n")
                    + SCENARIO + example + "\nAnd a payer swap \"held\" from spot to 1Y struck at 3%\n";
        }
        boolean onTwoRates = example.contains("matrix") || example.contains("by period");
        return (onTwoRates ? TWO_RATES : MARKET) + SCENARIO + example + "\n"
                + (example.contains("market as of") ? BOND : BOND.replace("1Y", "T1"));
    }

    private Scenario read(String steps) {
        Extensions desk = new Extensions(
                Glue.STANDARD,
                List.of(new PlugInEngine("desk", (model, product, booking) -> new Price(0, 0, true, null, ""))));
        Path file = Command.write(folder, "f.feature", "Feature: f\nBackground:\n" + steps);
        Suite suite = new SuiteReader(TagFilter.ALL, scenario -> scenario, desk).read(List.of(file));
        assertThat(suite.problems()).isEmpty();
        return suite.scenarios().get(0);
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleIsReadWithoutProblems(String example) {
        assertThat(read(around(example)).checks().isEmpty()).isEqualTo(!example.startsWith("Then"));
    }

    @Test
    void everyProductDynamicsEngineAndCheckOfTheSchemaHasAStep() throws IOException {
        List<Scenario> all =
                examples().stream().map(example -> read(around(example))).toList();
        JsonNode schema =
                new ObjectMapper().readTree(Command.run("schema").out()).get("definitions");
        Function<String, List<String>> words = pointer ->
                schema.at(pointer + "/enum").valueStream().map(JsonNode::asText).toList();

        assertThat(all.stream().flatMap(scenario -> scenario.trades().stream()).map(Trade::name))
                .containsAll(words.apply("/product/properties/type"));
        assertThat(all.stream()
                        .map(scenario -> Field.spelling(scenario.environment().dynamics())))
                .containsAll(words.apply("/model/properties/dynamics"));
        assertThat(all.stream()
                        .flatMap(scenario -> scenario.engines().stream())
                        .map(engine -> engine.value().engine().method()))
                .containsAll(words.apply("/engine/properties/method"));
        assertThat(all.stream()
                        .flatMap(scenario -> scenario.checks().stream())
                        .map(check -> check.value().type()))
                .containsAll(words.apply("/check/properties/type"));
    }

    @Test
    void anUndefinedStepSuggestsTheNearest() {
        Path file = Command.write(
                folder,
                "f.feature",
                "Feature: f\nScenario: s\n" + TWO_RATES + "And a payer swoption from 6M to 2Y with strike 4%\n");
        assertThat(Inputs.problems(file))
                .singleElement()
                .asString()
                .contains("f.feature:6", "one like 'a payer swaption from 1Y to 3Y struck at atm'");
    }
}
