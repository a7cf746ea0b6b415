package fmm.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import fmm.Command;
import fmm.CucumberRunner;
import io.cucumber.java.PendingException;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

class FmmTest {
    private static final String CAPLET = """
            format: 1
            name: caplet
            market: {tenor: [0, 1, 2], forwards: 4%}
            model: {dynamics: normal, volatility: 1%, correlation: 0.5}
            products:
              caplet: {type: cap, start: T1, end: T2, strike: 4.5%, notional: 100}
            engines:
              desk: {method: plug-in}
              pde: {method: pde}
            checks:
              - {type: close-to, engine: desk, reference: pde, relative: 0.02%}
              - {type: close-to, engine: desk, reference: pde, of: vega R2, relative: 0.2%}
            stresses:
              up: {parallel: 1%}
            """;
    private static final String FEATURE = """
            Feature: own
              Scenario: own
                Given our market
                And our caplet
                When our pricer has priced it
                Then it costs less than 0.01
                And it agrees with the formula
            """;

    private static final Pricer BACHELIER = (model, contract) -> {
        int rate = contract.end();
        double deviation = Math.sqrt(model.variance(rate, contract.isForwardLooking() ? rate - 1 : rate));
        double moneyness = (model.forward(rate) - contract.strike()) / deviation;
        NormalDistribution normal = new NormalDistribution();
        return Estimate.exact(model.accrual(rate)
                * model.discount(rate)
                * deviation
                * (moneyness * normal.cumulativeProbability(moneyness) + normal.density(moneyness)));
    };

    @TempDir
    private Path folder;

    public static final class Steps {
        private final FeatureScenario scenario;

        public Steps(FeatureScenario scenario) {
            this.scenario = scenario;
        }

        @Given("our market")
        public void market() {
            scenario.setMarket("{tenor: [0, 1, 2], forwards: 4%}");
            scenario.setModel("dynamics: normal\nvolatility: 1%\ncorrelation: 0.5");
        }

        @Given("^our (\\w+)let$")
        public void product(String type) {
            scenario.addProduct("ours", "\n\n{type: " + type + ", start: T1, end: T2, strike: atm}");
        }

        @When("our pricer has priced it")
        public void priced() {
            scenario.addPricer("desk", BACHELIER);
            scenario.addEngine("exact", "{method: closed-form}");
        }

        @Then("it costs less than {double}")
        public void cheap(double limit) {
            scenario.addCheck("cheap", "desk", price -> price.value() < limit);
        }

        @Then("it agrees with the formula")
        public void agrees() {
            scenario.addCheck("{type: close-to, engine: desk, reference: exact, relative: 1e-12}");
        }

        @Then("our step throws")
        public void throwing() {
            throw new AssertionError("not today");
        }

        @Then("our step is pending")
        public void pending() {
            throw new PendingException();
        }
    }

    private Validation validate(Pricer pricer, String scenario) {
        return Fmm.create().withPricer("desk", pricer).validate(Command.write(folder, "s.yaml", scenario));
    }

    private Validation validateFeature(String feature) {
        return Fmm.create()
                .withSteps(Steps.class)
                .withReport(folder.resolve("report"))
                .validate(Command.write(folder, "f.feature", feature));
    }

    /** The message of each JUnit test that fails, or "green". */
    private static List<String> underJUnit(Validation validation) {
        return FmmTests.of(validation)
                .map(test -> Optional.ofNullable(Assertions.catchThrowable(test.getExecutable()::execute))
                        .map(Throwable::getMessage)
                        .orElse("green"))
                .toList();
    }

    @Test
    void aRightPricerPassesWithItsVegaAndUnderStress() {
        Validation validation = validate(BACHELIER, CAPLET);
        assertThat(validation.verdict()).as(validation.toString()).isEqualTo(Verdict.PASS);
        assertThat(underJUnit(validation)).containsExactly("green", "green", "green", "green");
    }

    @Test
    void aPricerThatIgnoresTheCurveIsCaughtUnderStress() {
        List<MarketModel> seen = new ArrayList<>();
        Validation validation = validate(
                (model, contract) -> {
                    seen.add(model);
                    return BACHELIER.price(seen.get(0), contract);
                },
                CAPLET);
        assertThat(validation.checks())
                .map(CheckOutcome::verdict)
                .containsExactly(Verdict.PASS, Verdict.FAIL, Verdict.FAIL, Verdict.FAIL);
        assertThat(underJUnit(validation).get(2)).contains("s.yaml:11: fail: close-to: caplet by desk under up");
    }

    @Test
    void anImprecisePricerIsInconclusiveAndNotGreen() {
        Validation validation = validate(
                (model, contract) ->
                        new Estimate(BACHELIER.price(model, contract).value(), 1e-4),
                CAPLET);
        assertThat(validation.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(underJUnit(validation)).hasSize(4).doesNotContain("green");
    }

    @Test
    void aPricerThatGivesNoNumberIsAProblem() {
        assertThat(underJUnit(validate((model, contract) -> Estimate.exact(Double.NaN), CAPLET)))
                .singleElement()
                .asString()
                .contains("s.yaml:8", "must be finite");
        assertThat(validate((model, contract) -> null, CAPLET).verdict()).isEqualTo(Verdict.FAIL);
        Pricer unlinked = (model, contract) -> {
            throw new UnsatisfiedLinkError("no native library");
        };
        assertThat(validate(unlinked, CAPLET).problems())
                .singleElement()
                .asString()
                .contains("no native library", "FmmTest.java");
    }

    @Test
    void onePricerUnderTwoNamesIsNoComparison() {
        Path file = Command.write(folder, "s.yaml", CAPLET.replace("{method: pde}", "{method: plug-in, pricer: twin}"));
        assertThat(Fmm.create()
                        .withPricer("desk", BACHELIER)
                        .withPricer("twin", BACHELIER)
                        .validate(file)
                        .problems())
                .anyMatch(problem -> problem.contains("always agrees"));
    }

    @Test
    void theCommandLineSaysThatItHasNoPricer() {
        assertThat(Command.validate(folder, "s.yaml", CAPLET).err()).contains("s.yaml:8", "Fmm.withPricer");
    }

    @Test
    void nothingToRunIsNotGreen() {
        Path file = Command.write(folder, "s.yaml", Command.SCENARIO);
        assertThat(underJUnit(Fmm.create().withTags("absent").validate(file)))
                .singleElement()
                .asString()
                .contains("Nothing to run");
        assertThat(Fmm.create().validate().verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void ownStepsSetUpPriceAndCheck() throws IOException {
        assertThat(underJUnit(validateFeature(FEATURE))).containsExactly("green", "green");
        assertThat(Command.results(folder).get("verdict").asText()).isEqualTo("pass");
        assertThat(Command.run("replay", folder.resolve("report")).out()).contains("only its hashes were verified");
        assertThat(underJUnit(validateFeature(FEATURE.replace("0.01", "0.001"))).get(0))
                .contains("f.feature:6: fail", "does not meet \"cheap\"");
    }

    @ParameterizedTest
    @CsvSource({
        "our caplet, our cutlet, 4, which is not known",
        "it agrees with the formula, our step throws, 7, not today",
        "it agrees with the formula, our step is pending, 7, did not pass",
        "it agrees with the formula, it agrees with nobody, 7, undefined step"
    })
    void anOwnStepThatGoesWrongIsAFailingTestAtItsLine(String old, String replacement, int line, String message) {
        assertThat(underJUnit(validateFeature(FEATURE.replace(old, replacement))))
                .singleElement()
                .asString()
                .contains("f.feature:" + line + ": ", message);
    }

    @Test
    void resultsAreThoseOfTheCommandLine() throws IOException {
        Command.validate(folder, "s.yaml", Command.SCENARIO);
        Fmm fmm = Fmm.create().withThreads(1);
        assertThat(fmm.validate(folder.resolve("s.yaml")).resultsJson())
                .isEqualTo(Files.readString(folder.resolve("report/results.json")));
        Prices prices = fmm.priceYaml(Command.SCENARIO);
        assertThat(prices.engines()).containsExactly("mc", "pde");
        assertThat(prices.get("atm", "pde"))
                .isEqualTo(fmm.price(folder.resolve("s.yaml")).get("atm", "pde"));
        // The paper's price.
        assertThat(prices.get("atm", "pde").value()).isCloseTo(2.364758e-4, withinPercentage(0.01));
        assertThatThrownBy(() -> prices.get("atn", "pde")).hasMessageContaining("'atm'");
        assertThatThrownBy(() -> fmm.priceYaml(Command.SCENARIO.replace("T3", "T4")))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("scenario.yaml:10");
    }

    @Test
    void aPricerSeesEachContractsTermsAndTheModel() {
        List<String> seen = new ArrayList<>();
        Fmm.create()
                .withPricer("desk", (model, contract) -> {
                    seen.add("%s %s %s-%s %s %s"
                            .formatted(
                                    contract.type(),
                                    contract.isPayer(),
                                    contract.start(),
                                    contract.end(),
                                    contract.strike(),
                                    contract.exerciseDates()));
                    assertThat(List.of(
                                    model.dynamics(),
                                    model.shift(1),
                                    model.beta(1),
                                    model.correlation(1, 2),
                                    model.calendarDate(1)))
                            .containsExactly(
                                    MarketModel.Dynamics.SHIFTED_LOGNORMAL,
                                    0.01,
                                    1.0,
                                    0.5,
                                    Optional.of(LocalDate.of(2026, 6, 16)));
                    assertThat(List.of(model.volatility(2, 0.5), model.volatility(2, 1.5), model.volatility(2, 2.5)))
                            .containsExactly(0.2, 0.1, 0.0);
                    return Estimate.exact(0);
                })
                .priceYaml("""
                        format: 1
                        name: all
                        market: {as-of: 2025-06-16, index: SOFR, tenor: {every: 1Y, until: 3Y}, forwards: 4%}
                        model: {dynamics: shifted-lognormal, shift: 1%, volatility: 20%, correlation: 0.5}
                        products:
                          a: {type: swaption, side: receiver, expiry: 1Y, end: 3Y, strike: 1%}
                          b: {type: bermudan, exercise: [1Y, 2Y], end: 3Y, strike: 2%}
                          c: {type: floor, start: 0, end: 2Y, strike: 3%}
                          d: {type: swap, start: 2Y, end: 3Y, strike: 4%}
                          e: {type: bond, maturity: 2Y}
                        engines: {desk: {method: plug-in}}
                        """);
        assertThat(seen)
                .containsExactly(
                        "SWAPTION false 1-3 0.01 [1]",
                        "BERMUDAN true 1-3 0.02 [1, 2]",
                        "FLOOR false 0-2 0.03 []",
                        "SWAP true 2-3 0.04 []",
                        "BOND false 0-2 0.0 []");
    }

    @ParameterizedTest
    @CsvSource({"'fmm.gherkin,fmm.api', 0", "fmm.api, 1"})
    void underCucumbersRunnerOwnStepsNeedFmmsGlue(String glue, int failures) {
        TestExecutionSummary summary = CucumberRunner.run(Command.write(folder, "f.feature", FEATURE), glue);
        assertThat(summary.getTestsSucceededCount()).isEqualTo(1 - failures);
        assertThat(summary.getFailures())
                .hasSize(failures)
                .allSatisfy(failure -> assertThat(failure.getException()).hasStackTraceContaining("Add fmm.gherkin"));
    }
}
