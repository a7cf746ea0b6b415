package fmm.trade;

import static org.assertj.core.api.Assertions.assertThat;

import fmm.engine.Price;
import fmm.market.RateIndex;
import fmm.run.ScenarioResult;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random booked options in the two engines, under all dynamics. {@code -Dfmm.sweep=N} runs N cases. */
class BookedEnginesAgreeTest {
    private static final int CASES = Integer.getInteger("fmm.sweep", 15);
    private static final int FIRST = Integer.getInteger("fmm.sweep.from", 0);
    private static final List<String> MODELS = List.of(
            "dynamics: normal, volatility: 90bp, correlation: {exponential: 0.1}",
            "dynamics: lognormal, volatility: {abcd: [0.05, 0.1, 0.8, 0.18]}, correlation: 0.8",
            "dynamics: shifted-lognormal, shift: 2%, volatility: 16%, correlation: {exponential: 0.2, floor: 0.4}, decay: {power: 0.5}",
            "dynamics: cev, beta: 0.6, volatility: 5%, correlation: 0.9",
            "dynamics: hull-white, mean-reversion: 5%, volatility: 1%");

    @TempDir
    private Path folder;

    static IntStream seeds() {
        return IntStream.range(FIRST, CASES);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theGridLiesInTheSimulationsInterval(int seed) {
        LocalDate today = LocalDate.of(2025, 6, 16);
        RandomOption random = new RandomOption(-1 - seed, today);
        MadeUpMarket market = new MadeUpMarket(
                folder,
                random.any(RateIndex.SOFR, RateIndex.ESTR, RateIndex.SONIA),
                today,
                random.any(true, false),
                random.any(0.0, -0.002),
                seed);
        String type =
                List.of("bermudan", "swaption", random.any("cap", "floor")).get(seed % 3);
        String scenario = """
                model: {%s}
                products: {x: %s}
                engines:
                  pde: {method: pde, tolerance: 1e-3}
                  mc: {method: monte-carlo, paths: 65536, steps: 4, sampling: sobol, training-paths: 32768, dual-paths: 512, inner-paths: 4096}
                sensitivities: [%s]
                """.formatted(
                        MODELS.get(seed % MODELS.size()),
                        random.yaml(type, true, 4),
                        type.equals("bermudan")
                                ? ""
                                : random.any("vega", "delta " + today.plusMonths(60), "delta " + today.plusMonths(24)))
                .replace("sensitivities: []", "");

        ScenarioResult result = market.run(scenario);

        Price simulated = MadeUpMarket.price(result, "x", "mc");
        assertAgree(MadeUpMarket.price(result, "x", "pde"), simulated, scenario);
        assertThat(simulated.totalError()).as(scenario).isLessThan(0.01 * Math.abs(simulated.value()));
        result.sensitivities().stream()
                .filter(each -> each.subject().engine().name().equals("pde"))
                .forEach(each -> assertAgree(
                        each.value(),
                        MadeUpMarket.sensitivity(
                                        result, "x", "mc", each.sensitivity().label())
                                .orElseThrow(),
                        scenario));
    }

    private static void assertAgree(Price grid, Price simulated, String scenario) {
        assertThat(grid.value())
                .as(scenario)
                .isBetween(simulated.least(1e-5) - grid.error(), simulated.most(1e-5) + grid.error());
    }
}
