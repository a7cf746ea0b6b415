package fmm.engine.analytic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fmm.Fixtures;
import fmm.model.Dynamics;
import fmm.model.Model;
import fmm.product.Side;
import fmm.product.Swaption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImpliedVolatilityTest {
    /** The paper's PDE prices and the volatilities printed beside them. */
    @ParameterizedTest
    @CsvSource({"2, 1.2, 6.610817e-7, 0.150103", "3, 1, 2.364758e-4, 0.177020", "5, 1.1, 1.143997e-4, 0.187909"})
    void matchesThePaper(int end, double moneyness, double price, double printed) {
        assertThat(ImpliedVolatility.of(Fixtures.PAPER, Fixtures.paperSwaption(end, moneyness), price)
                        .orElseThrow())
                .isCloseTo(printed, within(1.5e-6));
    }

    @Test
    void isBacheliersUnderNormalDynamics() {
        Model model = Fixtures.flat(Dynamics.normal(2), 0, 0.01, 1);
        double atTheMoney = 0.01 / Math.sqrt(2 * Math.PI);
        assertThat(ImpliedVolatility.of(model, new Swaption(Side.RECEIVER, 1, 2, 0), atTheMoney)
                        .orElseThrow())
                .isCloseTo(0.01, within(1e-12));
    }

    @Test
    void doesNotExistBelowTheIntrinsicValueOrAboveTheForward() {
        assertThat(ImpliedVolatility.of(Fixtures.PAPER, Fixtures.paperSwaption(2, 0.8), 6e-4))
                .isEmpty();
        assertThat(ImpliedVolatility.of(Fixtures.PAPER, Fixtures.paperSwaption(2, 0.8), 0.01))
                .isEmpty();
    }
}
