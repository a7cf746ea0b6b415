package fmm.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fmm.quote.Cubes;
import fmm.run.ScenarioResult;
import fmm.trade.MadeUpMarket;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Vegas and stresses of trades that are each fitted to the quotes. */
class QuoteRiskTest {
    private static final String HULL_WHITE = "dynamics: hull-white, mean-reversion: 5%";

    @TempDir
    private Path folder;

    /** Under lognormal dynamics a vega to the model's own volatility would be 25 times smaller. */
    @ParameterizedTest
    @ValueSource(strings = {HULL_WHITE, "dynamics: lognormal, correlation: {exponential: 0.1}"})
    void vegaAndStressesMoveTheQuotes(String dynamics) {
        ScenarioResult result = Cubes.run(Cubes.onTenor(folder, 4, Cubes.model(folder, dynamics) + """
                products:
                  e: {type: swaption, expiry: 2Y, end: 4Y, strike: 4.5%}
                  s: {type: swap, start: 0, end: 4Y, strike: 3%}
                engines: {pde: {method: pde}, market: {method: market-formula}, mc: {method: monte-carlo, paths: 65536, sampling: sobol}}
                sensitivities: [vega]
                stresses:
                  dearer: {scale-quotes: 1.2, shift-quotes: 5bp}
                  up: {parallel: 50bp}
                  scaled: {scale-volatility: 1.5}
                checks:
                  - {type: close-to, engine: pde, reference: market, relative: 0.1%}
                  - {type: inside-interval, engine: pde, interval: mc, of: vega, product: e}
                """));
        double quote = Cubes.volatility(2, 2, 0.005);
        double vega = (Cubes.swaption(2, 4, 0.045, quote + 1e-6) - Cubes.swaption(2, 4, 0.045, quote - 1e-6)) / 2e-6;
        IntToDoubleFunction stressed =
                place -> result.varied().get(place).valuations().get(0).price().value();
        double annuityUp = Math.pow(1.045, -3) + Math.pow(1.045, -4);

        assertThat(result.notPassed()).isEmpty();
        for (String engine : List.of("pde", "market")) {
            assertThat(MadeUpMarket.sensitivity(result, "e", engine, "vega")
                            .orElseThrow()
                            .value())
                    .isCloseTo(vega, withinPercentage(0.1));
            assertThat(MadeUpMarket.sensitivity(result, "s", engine, "vega")
                            .orElseThrow()
                            .value())
                    .isCloseTo(0, within(1e-12));
        }
        assertThat(stressed.applyAsDouble(0))
                .isCloseTo(Cubes.swaption(2, 4, 0.045, 1.2 * quote + 5e-4), withinPercentage(0.1));
        assertThat(stressed.applyAsDouble(1))
                .isCloseTo(
                        annuityUp * Cubes.call(0.045, 0.045, Cubes.volatility(2, 2, 0) * Math.sqrt(2)),
                        withinPercentage(0.1));
        assertThat(stressed.applyAsDouble(2)).isCloseTo(Cubes.swaption(2, 4, 0.045, 1.5 * quote), withinPercentage(5));
    }

    @Test
    void aBermudansVegaIsTheSlopeOfItsRefittedPrice() {
        ScenarioResult result = Cubes.run(Cubes.onTenor(folder, 4, Cubes.model(folder, HULL_WHITE) + """
                products: {b: {type: bermudan, exercise: [1Y, 2Y, 3Y], end: 4Y, strike: 4.5%}}
                engines: {pde: {method: pde, tolerance: 1e-6}}
                sensitivities: [quote-vega]
                stresses: {up: {shift-quotes: 1bp}, down: {shift-quotes: -1bp}}
                """));
        IntToDoubleFunction stressed =
                place -> result.varied().get(place).valuations().get(0).price().value();

        assertThat(MadeUpMarket.sensitivity(result, "b", "pde", "quote-vega")
                        .orElseThrow()
                        .value())
                .isCloseTo((stressed.applyAsDouble(0) - stressed.applyAsDouble(1)) / 2e-4, withinPercentage(0.05));
    }
}
