package fmm.mutation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import fmm.Command;
import fmm.Fixtures;
import fmm.engine.Engine;
import fmm.engine.Flaw;
import fmm.engine.analytic.ClosedFormEngine;
import fmm.engine.pde.PdeEngine;
import fmm.engine.pde.claim.Layout;
import fmm.model.Model;
import fmm.product.Side;
import fmm.product.Swaption;
import fmm.report.Json;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MutateTest {
    private static final String STRONG = """
            format: 1
            name: strong
            market: {tenor: {every: 1Y, until: 3Y}, forwards: 4%}
            model: {volatility: 30%, correlation: 0.6}
            products:
              european: {type: swaption, expiry: T1, end: T3, strike: 3.5%}
              bermudan: {type: bermudan, exercise: [T1, T2], end: T3, strike: 4.5%}
              cap: {type: cap, start: T0, end: T3, strike: 4.2%}
            engines:
              mc: {method: monte-carlo, sampling: sobol, paths: 65536, steps: 2, training-paths: 8192, dual-paths: 256}
              pde: {method: pde, tolerance: 1e-3}
            checks:
              - {type: inside-interval, engine: pde, interval: mc}
              - {type: convergence, product: european, intervals: [16, 32, 64, 128]}
              - {type: convergence, product: european, in: time}
            """;

    /** An unsmoothed kink leaves the order at two, so it takes the paper's printed errors to see it. */
    private static final String ERROR_TABLE = """
            format: 1
            name: table
            market: {tenor: [0, 0.25, 0.5], forwards: [1%, 1.3%]}
            model: {volatility: [0.2, 0.15], correlation: 0.5}
            products: {atm: {type: swaption, expiry: T1, end: T2, strike: atm}}
            engines: {pde: {method: pde, grid: published, intervals: 16, steps: 64, max-rate: 4%}}
            checks:
              - {type: error-table, intervals: [4, 8, 16], against: 256, relative: 2%,
                 rms: [4.53e-5, 3.76e-6, 4.00e-7], max: [1.02e-4, 1.04e-5, 1.07e-6]}
            """;

    @TempDir
    private Path folder;

    private Command mutate(String scenario, String... options) {
        return Command.run(
                Stream.concat(Stream.of("mutate", Command.write(folder, "s.yaml", scenario)), Stream.of(options))
                        .toArray());
    }

    @Test
    void aStrongSuiteCatchesEveryFaultInEachEngine() {
        Command run =
                mutate(STRONG, Command.write(folder, "table.yaml", ERROR_TABLE).toString(), "--json", "--all");
        assertThat(run.status()).as(run.err()).isZero();
        JsonNode findings = Json.tree(run.out());
        assertThat(findings.get("notApplicable"))
                .map(JsonNode::asText)
                .containsExactly("payment lag lost", "a fixing skipped", "notice ignored");
        assertThat(findings.findValuesAsText("outcome"))
                .hasSize(2
                                * (Fault.values().length
                                        - findings.get("notApplicable").size())
                        - 2)
                .doesNotContain("survived");
    }

    @Test
    void aWeakSuiteShowsItsSurvivors() {
        Command run = mutate(Command.SCENARIO.replace(
                "{type: inside-interval, engine: pde, interval: mc}", "{type: band, low: 2bp, high: 3bp}"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .contains(
                        "SURVIVED  volatility 1% too high, in pde",
                        "caught    swap one period short, in monte-carlo",
                        "band: atm by mc",
                        "no product or engine that they affect: decay ignored; last exercise date lost");
    }

    /** The price is 2.36481bp, so the further edge of the band is 5.72% above it. */
    @Test
    void theDetectableBiasIsTheDistanceToTheFurtherEdge() {
        String scenario = Command.SCENARIO
                .replace(
                        "{type: inside-interval, engine: pde, interval: mc}",
                        "{type: band, product: atm, engine: pde, low: 2.3bp, high: 2.5bp}")
                .replace("5e5", "1e3")
                .replace("engines:", "  unwatched: {type: bond, maturity: T1}\nengines:");
        JsonNode biases = Json.tree(mutate(scenario, "--json").out()).get("detectableBiases");
        assertThat(biases.get(0).has("bias")).isFalse();
        assertThat(biases.get(1).get("bias").asDouble()).isCloseTo(2.5 / 2.36481 - 1, withinPercentage(1.1));
        assertThat(biases.get(1).has("inEveryProduct")).isFalse();
    }

    @Test
    void aSuiteThatIsRedAnywayProvesNothing() {
        Command run = mutate(Command.SCENARIO + "  - {type: band, engine: pde, low: 1, high: 2}");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).doesNotContain("caught");
    }

    /** Without its drift a rate keeps today's mean under the risk-neutral measure, so both engines err alike. */
    @ParameterizedTest
    @EnumSource(
            value = Flaw.class,
            names = {"NO_DRIFT", "REVERSED_DRIFT"})
    void aDriftFaultIsTheSameFaultInBothEngines(Flaw flaw) {
        Model model = Fixtures.flat(2, 0.05, 0.3, 0.8);
        Swaption swaption = new Swaption(Side.PAYER, 1, 2, 0.05);
        Engine grid = new PdeEngine(new Layout.OnRates(true, null, true, false), List.of(128, 128), null, null);
        double flawed =
                Fixtures.price(grid.with(flaw).orElseThrow(), model, swaption).value();
        assertThat(flawed)
                .isLessThan(0.99 * Fixtures.price(grid, model, swaption).value());
        assertThat(Fixtures.price(Fixtures.sobol(262_144, 4, 1).with(flaw).orElseThrow(), model, swaption)
                        .value())
                .isCloseTo(flawed, withinPercentage(0.1));
    }

    @ParameterizedTest
    @EnumSource(
            value = Flaw.class,
            names = {"NO_KINK_SMOOTHING", "FIRST_ORDER_STEPS"})
    void aNumericalFaultReachesTheAutomaticGrid(Flaw flaw) {
        Model model = Fixtures.flat(2, 0.05, 0.3, 0.8);
        Swaption swaption = new Swaption(Side.PAYER, 1, 2, 0.053);
        double exact = Fixtures.price(new ClosedFormEngine(), model, swaption).value();
        ToDoubleFunction<Engine> error =
                engine -> Math.abs(Fixtures.price(engine, model, swaption).value() - exact);
        assertThat(error.applyAsDouble(PdeEngine.DEFAULT.with(flaw).orElseThrow()))
                .isGreaterThan(10 * error.applyAsDouble(PdeEngine.DEFAULT));
    }
}
