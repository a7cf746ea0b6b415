package fmm.engine.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fmm.Fixtures;
import fmm.engine.Engine;
import fmm.engine.Execution;
import fmm.engine.Price;
import fmm.engine.analytic.OptionFormulas;
import fmm.engine.montecarlo.path.Scheme;
import fmm.model.Model;
import fmm.numerics.Workers;
import fmm.product.Product;
import fmm.product.Side;
import fmm.product.Swaption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MonteCarloTest {
    /** Half-widths of the 95% interval that a correct estimate leaves once in ten thousand runs. */
    private static final double HALF_WIDTHS = 2;

    @ParameterizedTest
    @EnumSource(Scheme.class)
    void findsTheReferencePriceOfThePapersFiveRateSwaption(Scheme scheme) {
        Price price = Fixtures.price(
                Fixtures.monteCarlo(500_000, 4, 1, scheme), Fixtures.PAPER, Fixtures.paperSwaption(5, 1));
        assertThat(price.value()).isCloseTo(5.35637917e-4, within(HALF_WIDTHS * price.error()));
        assertThat(price.error()).isLessThan(0.005 * price.value());
    }

    /** High rates and volatility over many years, so that drift, decay and discounting all matter. */
    @Test
    void findsBlacksPriceFarOut() {
        Price price = Fixtures.price(
                Fixtures.monteCarlo(400_000, 4, 1, Scheme.PREDICTOR_CORRECTOR),
                Fixtures.flat(7, 0.1, 0.4, 0.8),
                new Swaption(Side.PAYER, 6, 7, 0.1));
        double black = Math.pow(1.1, -7) * OptionFormulas.black(Side.PAYER, 0.1, 0.1, 0.4 * Math.sqrt(6));
        assertThat(price.value()).isCloseTo(black, within(HALF_WIDTHS * price.error()));
    }

    @Test
    void theBiasEstimateIsTheSizeOfTheActualBias() {
        Model model = Fixtures.flat(7, 0.1, 0.4, 0.8);
        Swaption swaption = new Swaption(Side.PAYER, 6, 7, 0.1);
        Price euler = Fixtures.price(Fixtures.monteCarlo(2_000_000, 1, 1, Scheme.LOG_EULER), model, swaption);
        double actual = Math.abs(
                euler.value() - Math.pow(1.1, -7) * OptionFormulas.black(Side.PAYER, 0.1, 0.1, 0.4 * Math.sqrt(6)));
        assertThat(actual).isGreaterThan(HALF_WIDTHS * euler.error());
        assertThat(euler.sample().bias()).isBetween(actual / 2, actual * 2);
        Price corrected = Fixtures.price(Fixtures.monteCarlo(1000, 1, 1, Scheme.PREDICTOR_CORRECTOR), model, swaption);
        assertThat(corrected.sample().bias()).isLessThan(euler.sample().bias() / 2);
    }

    @Test
    void productsShareTheirPaths() {
        List<Product> products = List.of(
                new Swaption(Side.PAYER, 1, 3, 0.013),
                new Swaption(Side.RECEIVER, 1, 3, 0.013),
                new Swaption(Side.PAYER, 1, 3, 0.013));
        List<Price> prices =
                Fixtures.monteCarlo(1000, 1, 1, Scheme.LOG_EULER).price(Fixtures.PAPER, products, Fixtures.EXECUTION);
        assertThat(prices.get(2)).isEqualTo(prices.get(0));
        assertThat(prices.get(0).sample().payingPaths() + prices.get(1).sample().payingPaths())
                .isEqualTo(1000);
    }

    @Test
    void theSeedAloneDecidesThePaths() {
        Swaption swaption = Fixtures.paperSwaption(3, 1);
        Engine engine = Fixtures.monteCarlo(20_001, 2, 7, Scheme.PREDICTOR_CORRECTOR);
        Price price = Fixtures.price(engine, Fixtures.PAPER, swaption);
        try (Workers five = new Workers(5)) {
            assertThat(engine.price(Fixtures.PAPER, List.of(swaption), new Execution(five, Execution.Progress.SILENT)))
                    .containsExactly(price);
        }
        assertThat(Fixtures.price(
                                Fixtures.monteCarlo(20_001, 2, 8, Scheme.PREDICTOR_CORRECTOR), Fixtures.PAPER, swaption)
                        .value())
                .isNotEqualTo(price.value());
    }
}
