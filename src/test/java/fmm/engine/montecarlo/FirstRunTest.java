package fmm.engine.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;

import fmm.Fixtures;
import fmm.engine.Engine;
import fmm.engine.Price;
import fmm.engine.analytic.ClosedFormEngine;
import fmm.engine.montecarlo.path.Scheme;
import fmm.model.Model;
import fmm.product.CapFloor;
import fmm.product.Product;
import fmm.product.Side;
import fmm.product.Swaption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The default engine's first run, on Sobol points. */
class FirstRunTest {
    private static final int SEEDS = Integer.getInteger("fmm.sweep", 100);
    private static final Model MODEL = Fixtures.flat(6, 0.04, 0.25, 0.7);

    static List<Product> products() {
        return List.of(
                new Swaption(Side.PAYER, 1, 2, 0.04),
                new Swaption(Side.RECEIVER, 5, 6, 0.03),
                new CapFloor(Side.PAYER, 0, 3, 0.05, CapFloor.Looking.BACKWARD));
    }

    @ParameterizedTest
    @MethodSource("products")
    void itIsAsPreciseAsAMillionPseudoRandomPathsOnFarFewer(Product product) {
        Price first = Fixtures.price(MonteCarloEngine.DEFAULT, MODEL, product);
        Price million =
                Fixtures.price(Fixtures.monteCarlo(1_000_000, 4, 1, Scheme.PREDICTOR_CORRECTOR), MODEL, product);

        assertThat(first.sample().standardError()).isLessThan(million.sample().standardError());
        assertThat(first.sample().bias()).isLessThan(million.sample().standardError());
        assertThat(first.sample().paths()).isLessThan(100_000);
    }

    @ParameterizedTest
    @MethodSource("products")
    void itsIntervalsCoverTheClosedFormEvenAtHighConfidence(Product product) {
        double exact = Fixtures.price(new ClosedFormEngine(), MODEL, product).value();
        List<Price> prices = Fixtures.EXECUTION
                .workers()
                .map(SEEDS, seed -> Fixtures.price(Fixtures.defaultSimulation(seed), MODEL, product));

        for (double miss : new double[] {0.05, 1e-3}) {
            long missed = prices.stream()
                    .filter(price -> exact < price.least(miss) || exact > price.most(miss))
                    .count();
            System.out.printf("%s is missed on %d of %d seeds at %s%n", product, missed, SEEDS, miss);
            assertThat((double) missed).isLessThan(miss * SEEDS + 3 * Math.sqrt(miss * SEEDS));
        }
    }

    @Test
    void aRarePayoffGetsMorePathsAndAllTheSteps() {
        Price price = Fixtures.price(MonteCarloEngine.DEFAULT, MODEL, new Swaption(Side.PAYER, 1, 2, 0.09));

        assertThat(price.sample().tooFewPaid()).isFalse();
        assertThat(price.sample().paths()).isGreaterThan(100_000);
        assertThat(price.work()).contains("4 steps");
    }

    @Test
    void aScenarioThatNamesItsSamplingGetsTheMillionPaths() {
        Engine named = MonteCarloEngine.DEFAULT.with(new OpenSettings(true, true, false, true, true, 0));

        assertThat(Fixtures.price(named, MODEL, products().get(0)).work())
                .isEqualTo("1,000,000 paths, 4 steps a period");
    }

    @Test
    void itSharesNoPointsWithAnEngineThatIsGivenSobolSampling() {
        Price first = Fixtures.price(MonteCarloEngine.DEFAULT, MODEL, products().get(0));
        Price given = Fixtures.price(
                Fixtures.sobol(first.sample().paths(), 1, 1), MODEL, products().get(0));

        assertThat(given.work()).isEqualTo(first.work());
        assertThat(given.value()).isNotEqualTo(first.value());
    }
}
