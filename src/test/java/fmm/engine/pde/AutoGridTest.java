package fmm.engine.pde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fmm.Fixtures;
import fmm.engine.Price;
import fmm.engine.analytic.OptionFormulas;
import fmm.engine.pde.claim.Layout;
import fmm.market.Market;
import fmm.market.Tenor;
import fmm.model.Correlation;
import fmm.model.Dynamics;
import fmm.model.Model;
import fmm.product.Side;
import fmm.product.Swap;
import fmm.product.Swaption;
import java.util.Collections;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AutoGridTest {
    /** Reference prices by quadrature with a simulated drift correction, good to 3e-6. */
    @ParameterizedTest
    @CsvSource({
        "2, 1.2, 6.57270384e-7", "2, 0.8, 6.46368976e-4", "3, 1.1, 4.53702974e-5", "3, 1, 2.36476309e-4",
        "4, 1.2, 9.48512919e-6", "4, 0.9, 1.09553059e-3", "5, 1.2, 1.48459318e-5", "5, 1, 5.35637917e-4"
    })
    void meetsItsToleranceOnThePapersSwaptions(int end, double moneyness, double reference) {
        for (double tolerance : new double[] {1e-2, 1e-3, 1e-4}) {
            Price price =
                    Fixtures.price(Fixtures.autoPde(tolerance), Fixtures.PAPER, Fixtures.paperSwaption(end, moneyness));
            assertThat(price.toleranceMet()).isTrue();
            assertThat(price.error()).isLessThanOrEqualTo(tolerance * price.value());
            assertThat(price.value()).isCloseTo(reference, within(price.error() + 3e-6 * reference));
        }
    }

    /** A one-period swaption is a caplet, for which Black's formula is exact. */
    @ParameterizedTest
    @CsvSource({
        "PAYER, 0.4, 0.08",
        "RECEIVER, 0.4, 0.02",
        "PAYER, 1.5, 0.04",
        "RECEIVER, 1.5, 0.4",
        "PAYER, 0.2, 0",
        "PAYER, 1e-10, 0.03"
    })
    void givesBlacksPriceFiveYearsOut(Side side, double volatility, double strike) {
        Model model = Fixtures.flat(6, 0.04, volatility, 0.5);
        Price price = Fixtures.price(Fixtures.autoPde(1e-6), model, new Swaption(side, 5, 6, strike));
        double black = Math.pow(1.04, -6) * OptionFormulas.black(side, 0.04, strike, volatility * Math.sqrt(5));
        assertThat(price.toleranceMet()).isTrue();
        assertThat(price.value()).isCloseTo(black, within(2 * price.error()));
    }

    @Test
    void payerMinusReceiverIsTheSwap() {
        Model model = Fixtures.flat(8, 0.05, 0.3, 0.7);
        Price payer = Fixtures.price(PdeEngine.DEFAULT, model, new Swaption(Side.PAYER, 5, 8, 0.04));
        Price receiver = Fixtures.price(PdeEngine.DEFAULT, model, new Swaption(Side.RECEIVER, 5, 8, 0.04));
        double swap = 0.01 * (Math.pow(1.05, -6) + Math.pow(1.05, -7) + Math.pow(1.05, -8));
        assertThat(payer.value() - receiver.value()).isCloseTo(swap, within(payer.error() + receiver.error()));
    }

    @Test
    void saysSoWhenAToleranceIsOutOfReach() {
        Price price = Fixtures.price(Fixtures.autoPde(1e-14), Fixtures.PAPER, Fixtures.paperSwaption(2, 1));
        assertThat(price.toleranceMet()).isFalse();
        assertThat(price.value()).isCloseTo(9.66627977e-5, withinPercentage(1e-5));
    }

    @Test
    void aFixedGridReportsAnErrorThatCoversIt() {
        PdeEngine engine = new PdeEngine(new Layout.Auto(), Collections.nCopies(5, 48), null, null);
        Price price = Fixtures.price(engine, Fixtures.PAPER, Fixtures.paperSwaption(3, 1));
        assertThat(price.error()).isBetween(Math.abs(price.value() - 2.36476309e-4), 0.03 * price.value());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 1})
    void aSwapWorthNothingStillMeetsTheDefaultTolerance(double beta) {
        Model model =
                Fixtures.flat(Dynamics.cev(Collections.nCopies(4, beta)), 0.03, 0.4 * Math.pow(0.03, 1 - beta), 0.5);
        Price price = Fixtures.price(PdeEngine.DEFAULT, model, new Swap(Side.PAYER, 0, 4, 0.03));
        assertThat(price.toleranceMet()).isTrue();
        assertThat(price.value()).isCloseTo(0, within(2 * price.error()));
    }

    /** Reference: an independent Sobol simulation, good to 3e-4. */
    @Test
    void aTwentyRateEuropeanMeetsItsTolerance() {
        Tenor tenor = Tenor.of(
                IntStream.rangeClosed(0, 40).mapToObj(date -> date / 4.0).toList());
        Model annual = Fixtures.flat(40, 0.04, 0.25, 1);
        Model model = new Model(
                new Market(tenor, annual.market().forwards()),
                annual.dynamics(),
                annual.volatility(),
                1,
                Correlation.exponential(tenor, 0.1, 0));
        Price price = Fixtures.price(PdeEngine.DEFAULT, model, new Swaption(Side.PAYER, 20, 40, 0.04));
        assertThat(price.toleranceMet()).isTrue();
        assertThat(price.value()).isCloseTo(0.03011796, within(price.error() + 3e-4 * 0.03));
    }
}
