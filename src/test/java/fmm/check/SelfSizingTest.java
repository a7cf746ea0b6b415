package fmm.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import fmm.Command;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An engine without a size works as hard as its checks need, and no harder for a check that is failing. */
class SelfSizingTest {
    private static final String CAPLET = """
            format: 1
            name: caplet
            market: {tenor: [0, 1, 2], forwards: 4%%}
            model: {volatility: 15%%, correlation: 0.7}
            products: {p: {type: swaption, expiry: T1, end: T2, strike: 4.2%%}}
            engines: {e: {method: %s}, exact: {method: closed-form}}
            checks: [{type: close-to, engine: e, %s}]
            """;

    @TempDir
    private Path folder;

    private JsonNode run(String scenario) throws IOException {
        Command run = Command.validate(folder, "s.yaml", scenario);
        assertThat(run.status()).as(run.err()).isLessThan(2);
        return Command.results(folder).at("/scenarios/0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            monte-carlo                          | reference: exact, relative: 0.05%                         | pass
            monte-carlo, sampling: pseudo-random | reference: exact, relative: 0.8%                          | pass
            monte-carlo                          | of: implied-volatility, value: 15%, absolute: 0.01%       | pass
            monte-carlo                          | of: vega R2, reference: exact, relative: 0.2%             | pass
            pde                                  | reference: exact, relative: 1e-7                          | pass
            monte-carlo, paths: 1e6              | reference: exact, relative: 0.05%                         | inconclusive
            pde, tolerance: 1%                   | reference: exact, relative: 1e-7                          | inconclusive
            monte-carlo                          | reference: exact, relative: 1e-12                         | inconclusive
            """)
    void onlyAnEngineWithoutASizeConcludesOnANarrowRange(String method, String check, String verdict)
            throws IOException {
        assertThat(run(CAPLET.formatted(method, check)).get("verdict").asText()).isEqualTo(verdict);
    }

    @Test
    void theWorkIsTheSameWhetherTheCheckPassesOrFails() throws IOException {
        JsonNode right = run(CAPLET.formatted("monte-carlo", "reference: exact, relative: 0.05%"));
        double exact = right.at("/prices/1/value").asDouble();
        for (double factor : new double[] {1.0005, 1.001, 0.1}) {
            JsonNode wrong = run(CAPLET.formatted("monte-carlo", "relative: 0.05%, value: " + factor * exact));

            assertThat(wrong.at("/prices/0")).isEqualTo(right.at("/prices/0"));
        }
    }

    @Test
    void aCheckThatTheFirstRunServesChangesNoPrice() throws IOException {
        String check = "reference: exact, relative: 5%";

        assertThat(run(CAPLET.formatted("monte-carlo", check)).at("/prices/0"))
                .isEqualTo(run(CAPLET.formatted("monte-carlo", "reference: exact, relative: 50%"))
                        .at("/prices/0"));
        assertThat(run(CAPLET.formatted("monte-carlo, sampling: pseudo-random", check))
                        .at("/prices/0"))
                .isEqualTo(
                        run(CAPLET.formatted("monte-carlo, paths: 1e6", check)).at("/prices/0"));
    }

    /** A tiny false-alarm rate widens the intervals as a book of millions would. */
    @Test
    void aBookIsConclusiveHoweverManyShareItsFalseAlarms() throws IOException {
        String book = IntStream.range(0, 40)
                .mapToObj(i -> "p%d: {type: swaption, expiry: T1, end: T2, strike: atm + %dbp}".formatted(i, 3 * i))
                .collect(Collectors.joining(", ", "products: {", "}\n"));
        JsonNode result = run(CAPLET.formatted("monte-carlo", "")
                .replaceFirst("products: .*\n", book)
                .replaceFirst("checks: .*", "false-alarm: 1e-10\nchecks: [{type: inside-interval, interval: e}]"));

        assertThat(result.get("verdict").asText()).isEqualTo("pass");
    }

    private static final String QUIET_START = """
            format: 1
            name: no volatility at first
            market: {tenor: {every: 1Y, until: 4Y}, forwards: 3%%}
            model:
              volatility: {by-period: [[0], [0, 30%%], [0, 30%%, 30%%], [0, 30%%, 30%%, 30%%]]}
              correlation: 0.7
            products: {b: {type: bermudan, exercise: [T2, T3], end: T4, strike: atm}}
            engines: {pde: {method: pde}, mc: {method: monte-carlo%s}}
            checks: [{type: inside-interval, engine: pde, interval: mc, of: %s}]
            """;

    @ParameterizedTest
    @CsvSource({"delta", "vega R4"})
    void aBermudansSensitivityConcludesAfterAPeriodWithoutVolatility(String of) throws IOException {
        JsonNode result = run(QUIET_START.formatted("", of));

        assertThat(result.get("verdict").asText()).isEqualTo("pass");
    }

    /** The hedges then change by rounding alone, whose mean is not zero; and the bump leads to states that the model never reaches. */
    @Test
    void aBermudansDeltaConcludesWithAnExerciseDateInThatPeriod() throws IOException {
        String scenario = QUIET_START.formatted("", "delta").replace("[T2, T3]", "[T1, T2, T3]");

        assertThat(run(scenario).get("verdict").asText()).isEqualTo("pass");
    }

    @Test
    void aPoorExerciseRuleIsNotBlamedOnTheSteps() throws IOException {
        JsonNode result = run(QUIET_START.formatted(", paths: 262144, training-paths: 2", "delta"));
        JsonNode simulated = result.at("/sensitivities/1");

        assertThat(simulated.get("dualityGap").asDouble())
                .isGreaterThan(20 * simulated.get("bias").asDouble());
        assertThat(result.at("/checks/0/message").asText())
                .contains("duality gap")
                .doesNotContain("steps", "time-step");
    }

    /** The time value is 1e-140 of the price, so whatever a simulation adds to the intrinsic value is noise. */
    @Test
    void noiseImpliesNoVolatility() throws IOException {
        String engines = IntStream.rangeClosed(1, 12)
                .mapToObj(seed -> "s%d: {method: monte-carlo, paths: 4096, seed: %d}".formatted(seed, seed))
                .collect(Collectors.joining(", ", "engines: {", "}"));
        JsonNode result = run(CAPLET.formatted("", "")
                .replace("4.2%", "0.1%")
                .replaceFirst("engines: .*", engines)
                .replaceFirst("checks: .*", "checks: [{type: band, of: implied-volatility, low: 0, high: 9}]"));

        assertThat(result.findValues("impliedVolatility")).isEmpty();
        assertThat(result.get("checks").findValuesAsText("verdict")).hasSize(12).containsOnly("inconclusive");
    }
}
