package fmm.engine.analytic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fmm.Fixtures;
import fmm.engine.PricingRefusal;
import fmm.market.Market;
import fmm.model.Model;
import fmm.product.CapFloor;
import fmm.product.Side;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClosedFormTest {
    /** Black's formula with variances of 0.16 (2 + 1/3), 0.16 times 2 and 0.16 / 3. */
    @ParameterizedTest
    @CsvSource({
        "PAYER, 2, 0.04, BACKWARD, 0.008659518526",
        "PAYER, 2, 0.04, FORWARD, 0.008034786549",
        "RECEIVER, 0, 0.03, BACKWARD, 0.002677498391"
    })
    void capletsKeepDiffusingThroughTheirPeriodOnlyIfTheyLookBackward(
            Side side, int start, double strike, CapFloor.Looking looking, double expected) {
        Model flat = Fixtures.flat(3, 0.03, 0.4, 0.6);
        Model model = new Model(
                new Market(flat.tenor(), List.of(0.03, 0.035, 0.04)),
                flat.dynamics(),
                flat.volatility(),
                1,
                flat.correlation());
        CapFloor caplet = new CapFloor(side, start, start + 1, strike, looking);
        double price = Fixtures.price(new ClosedFormEngine(), model, caplet).value();
        assertThat(price).isCloseTo(expected, within(1e-12));
        assertThat(ImpliedVolatility.of(model, caplet, price).orElseThrow()).isCloseTo(0.4, within(1e-12));
    }

    /** Brownian motion absorbed at zero has a price by the method of images. */
    @ParameterizedTest
    @CsvSource({"0.01, 0.03", "0.04, 0.03", "0.12, 0.03", "0.04, 1e-4", "0.04, 1e-8"})
    void cevWithoutElasticityIsBachelierLessItsMirrorImage(double strike, double deviation) {
        double call = OptionFormulas.bachelier(Side.PAYER, 0.04, strike, deviation)
                - OptionFormulas.bachelier(Side.PAYER, -0.04, strike, deviation);
        assertThat(OptionFormulas.cev(Side.PAYER, 0.04, strike, deviation, 0)).isCloseTo(call, withinPercentage(1e-6));
        assertThat(OptionFormulas.cev(Side.RECEIVER, 0.04, strike, deviation, 0))
                .isCloseTo(call - 0.04 + strike, withinPercentage(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.999, 0.9998, 0.999999, 1})
    void cevTendsToBlack(double beta) {
        assertThat(OptionFormulas.cev(Side.PAYER, 1, 1, 0.3, beta))
                .isCloseTo(OptionFormulas.black(Side.PAYER, 1, 1, 0.3), withinPercentage(1e-6));
    }

    @Test
    void refusesASwaptionOnSeveralRates() {
        assertThatThrownBy(() -> new ClosedFormEngine().admit(Fixtures.PAPER, Fixtures.paperSwaption(3, 1)))
                .isInstanceOf(PricingRefusal.class)
                .hasMessageContaining("no exact formula");
    }
}
