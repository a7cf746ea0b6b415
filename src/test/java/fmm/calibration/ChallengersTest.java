package fmm.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import fmm.Command;
import fmm.Inputs;
import fmm.check.Verdict;
import fmm.quote.Cubes;
import fmm.run.ScenarioResult;
import fmm.scenario.Scenario;
import fmm.trade.MadeUpMarket;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChallengersTest {
    private static final String BOOK = """
            products:
              long: {type: bermudan, exercise: [1Y, 2Y, 3Y], end: 4Y, strike: 4.5%, notional: 1e6}
              european: {type: swaption, expiry: 2Y, end: 4Y, strike: 4.5%, notional: 1e6}
            """;
    private static final String CHALLENGERS = """
            challengers:
              slow: {dynamics: hull-white, mean-reversion: 0, volatility: *fitted}
              fast: {dynamics: hull-white, mean-reversion: 20%, volatility: *fitted}
            """;

    @TempDir
    private Path folder;

    private Path scenario(String reversion, String rest) {
        return Cubes.onTenor(
                folder,
                4,
                "model: {dynamics: hull-white, mean-reversion: %s, volatility: &fitted %s}\n"
                                .formatted(reversion, Cubes.eachTrade(folder))
                        + BOOK
                        + rest);
    }

    /** With that mean reversion as the scenario's own model. */
    private double alone(String reversion, String trade) {
        return MadeUpMarket.price(Cubes.run(scenario(reversion, "engines: {pde: {method: pde}}\n")), trade, "pde")
                .value();
    }

    private Command validate(Path scenario, Object... options) {
        return Command.run(
                Stream.concat(Stream.of("validate", scenario, "--out", folder.resolve("report")), Stream.of(options))
                        .toArray());
    }

    private String outside(double bermudan, String pde) {
        Command.write(folder, "prices.csv", "Product,Price\nlong," + bermudan + "\n");
        return """
                engines: {desk: {method: external, file: prices.csv, types: [bermudan]}, pde: %s}
                checks: [{type: model-range, engine: desk, reference: pde, relative: 0.1%%}]
                """.formatted(pde);
    }

    @Test
    void eachIsFittedAndCheckedAsAModelOfItsOwn() throws IOException {
        double slow = alone("0", "long");
        double fast = alone("20%", "long");
        double european =
                1e6 * Cubes.annuity(2, 4) * Cubes.call(0.04, 0.045, Cubes.volatility(2, 2, 0.005) * Math.sqrt(2));

        Command run = validate(scenario("5%", CHALLENGERS + """
                engines:
                  pde: {method: pde}
                  mc: {method: monte-carlo, paths: 32768, sampling: sobol, training-paths: 16384, dual-paths: 512}
                  market: {method: market-formula, types: [swaption]}
                checks: [{type: inside-interval, engine: [pde, market], interval: mc, resolution: 2%}]
                """));
        JsonNode result = Command.results(folder).at("/scenarios/0");

        assertThat(run.status()).as(run.out()).isZero();
        assertThat(fast).isGreaterThan(1.03 * slow);
        assertThat(result.get("challengers").findValuesAsText("name")).containsExactly("slow", "fast");
        assertThat(result.at("/challengers/1/prices/0/value").asDouble()).isEqualTo(fast);
        assertThat(result.at("/challengers/1/prices").findValuesAsText("engine"))
                .containsOnly("pde", "mc");
        assertThat(result.get("checks")
                        .valueStream()
                        .filter(check -> check.path("challenger").asText().equals("fast"))
                        .map(check -> check.get("type").asText()))
                .containsExactly("inside-interval", "inside-interval", "calibration", "calibration");
        assertThat(result.at("/modelRisk/trades/0/low").asDouble()).isEqualTo(slow);
        assertThat(result.at("/modelRisk/trades/0/high").asDouble()).isEqualTo(fast);
        assertThat(result.at("/modelRisk/book/high").asDouble()).isCloseTo(fast + european, withinPercentage(0.01));
        assertThat(Files.readString(folder.resolve("report/results.csv"))).containsPattern(",long,pde,.*,fast\\R");
        assertThat(Files.readString(folder.resolve("report/index.html")))
                .contains("Price range among the challengers", "mean reversion 20%", "price under fast");
    }

    @ParameterizedTest
    @CsvSource({"0, 0.995, FAIL", "0, 1.005, PASS", "20%, 0.995, PASS", "20%, 1.0005, PASS", "20%, 1.005, FAIL"})
    void anOutsidePriceMustLieInTheRange(String end, double factor, Verdict verdict) {
        String rest = outside(factor * alone(end, "long"), "{method: pde}");

        assertThat(Cubes.run(scenario("5%", CHALLENGERS + rest)).verdict()).isEqualTo(verdict);
    }

    @Test
    void aRangeThatIsTooRoughToTellDoesNotPass() {
        String rest = outside(
                alone("20%", "long"),
                "{method: monte-carlo, paths: 2048, training-paths: 2048, dual-paths: 64, inner-paths: 16}");

        assertThat(Cubes.run(scenario("5%", CHALLENGERS + rest)).verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    }

    @Test
    void theCheckNeedsChallengers() {
        assertThat(Inputs.problems(scenario("5%", outside(1, "{method: pde}"))))
                .singleElement()
                .asString()
                .contains("no challengers");
    }

    @Test
    void theGateSeesAChallengersPriceMove() {
        String rest = "engines: {pde: {method: pde}}\nchecks: [{type: band, low: 0, high: 1e6}]\n";
        assertThat(Command.run(
                                "validate",
                                "--verbose",
                                scenario("5%", CHALLENGERS + rest),
                                "--out",
                                folder.resolve("before"))
                        .out())
                .contains("Under the challenger 'fast', no check compares two engines");

        Command run = validate(
                scenario("5%", CHALLENGERS.replace("20%", "30%") + rest), "--baseline", folder.resolve("before"));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).containsPattern("FAIL .*price of long by pde under the challenger fast");
    }

    @Test
    void aTradeThatAChallengerRefusesLeavesTheOthersOfASharedModel() {
        Command.write(
                folder, "other.yaml", "model: {correlation: 1, volatility: %s}".formatted(Cubes.eachTrade(folder)));
        ScenarioResult result = Cubes.run(Cubes.onTenor(folder, 4, """
                model: {dynamics: normal, correlation: 1, volatility: 1%}
                challengers: {lognormal: other.yaml}
                products:
                  negative: {type: swaption, side: receiver, expiry: 3Y, end: 4Y, strike: -0.1%}
                  bermudan: {type: bermudan, exercise: [2Y, 3Y], end: 4Y, strike: atm}
                engines: {pde: {method: pde}}
                """));

        assertThat(result.scenario().origins().refusals())
                .singleElement()
                .asString()
                .contains("'negative' cannot be calibrated under the challenger 'lognormal'");
        assertThat(result.modelRisk().trades()).singleElement().satisfies(range -> {
            assertThat(range.challengers()).containsOnlyKeys("lognormal");
            assertThat(range.bestEuropean())
                    .isCloseTo(
                            Cubes.annuity(2, 4) * Cubes.call(0.04, 0.04, 0.01 * Math.sqrt(2)), withinPercentage(0.1));
        });
    }

    @Test
    void whatWouldMakeARangeOrAStressLookSaferIsSaid() {
        Path file = scenario("5%", """
                challengers: {stated: {dynamics: hull-white, mean-reversion: 0, volatility: 0.5%}}
                stresses: {scaled: {scale-volatility: 2}}
                engines: {pde: {method: pde}, mc: {method: monte-carlo, types: [bermudan]}, market: {method: market-formula, types: [swaption]}}
                checks: [{type: close-to, engine: pde, reference: [mc, market], relative: 1%}]
                """);

        Scenario scenario = Inputs.read(file);
        assertThat(scenario.warnings())
                .contains(
                        "Nothing shows that the challenger 'stated' fits the market, as it is not calibrated. It can widen any range.");
        assertThat(scenario.notes())
                .contains(
                        "Under the stress 'scaled', no check compares two engines that follow the model on: european.");
    }
}
