package fmm.engine.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fmm.Fixtures;
import fmm.engine.Engine;
import fmm.engine.Price;
import fmm.engine.Sample;
import fmm.engine.montecarlo.path.Scheme;
import fmm.product.Bermudan;
import fmm.product.Product;
import fmm.product.Side;
import fmm.product.Swaption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BermudanBoundsTest {
    private static Bermudan canary(double strike) {
        return new Bermudan(Side.PAYER, List.of(1, 2, 3), 4, strike);
    }

    /** Reference prices by extrapolated finite differences, good to 2e-5. */
    @ParameterizedTest
    @CsvSource({
        "0.018, 1.205120e-4",
        "0.0165, 2.356110e-4",
        "0.015, 4.483420e-4",
        "0.0135, 8.331170e-4",
        "0.012, 1.553312e-3"
    })
    void theCanaryLiesBetweenBoundsUnderHalfAPercentApart(double strike, double reference) {
        Price price = Fixtures.price(
                Fixtures.monteCarlo(1_000_000, 1, 1, Scheme.PREDICTOR_CORRECTOR), Fixtures.PAPER, canary(strike));
        Sample sample = price.sample();
        assertThat(reference)
                .isBetween(price.value() - sample.halfWidth(1e-4), price.value() + sample.reachAbove(1e-4));
        assertThat(sample.gap()).isBetween(0.0, 0.005 * reference);
        double exercised = sample.exercise().probabilities().stream()
                .mapToDouble(Double::doubleValue)
                .sum();
        assertThat(exercised).isCloseTo(sample.payingPaths() / 1e6, within(1e-12));
    }

    /** With two training paths the rule can hardly tell one state from another. */
    @Test
    void aPoorRuleLowersTheLowerBoundAndTheDualMakesUpForIt() {
        Engine poor = new MonteCarloEngine(
                1_000_000,
                null,
                1,
                1,
                Scheme.PREDICTOR_CORRECTOR,
                Sampling.PSEUDO_RANDOM,
                new BermudanPaths(2, 4096, 256));
        Price price = Fixtures.price(poor, Fixtures.PAPER, canary(0.0135));
        assertThat(price.value()).isLessThan(0.97 * 8.331170e-4);
        assertThat(price.value() + price.sample().gap()).isBetween(8.331170e-4, 1.3 * 8.331170e-4);
    }

    @Test
    void oneExerciseDateIsAEuropeanWithNoGap() {
        List<Product> products =
                List.of(new Bermudan(Side.RECEIVER, List.of(2), 5, 0.015), new Swaption(Side.RECEIVER, 2, 5, 0.015));
        List<Price> prices = Fixtures.monteCarlo(10_000, 1, 1, Scheme.PREDICTOR_CORRECTOR)
                .price(Fixtures.PAPER, products, Fixtures.EXECUTION);
        assertThat(prices.get(0).value()).isEqualTo(prices.get(1).value());
        assertThat(prices.get(0).sample().gap()).isZero();
    }
}
