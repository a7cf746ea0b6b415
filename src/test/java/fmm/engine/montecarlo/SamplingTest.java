package fmm.engine.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fmm.Fixtures;
import fmm.engine.Engine;
import fmm.engine.Price;
import fmm.engine.Tolerance;
import fmm.engine.analytic.ClosedFormEngine;
import fmm.engine.montecarlo.path.Scheme;
import fmm.engine.pde.PdeEngine;
import fmm.model.Dynamics;
import fmm.model.Model;
import fmm.product.CapFloor;
import fmm.product.Product;
import fmm.product.Side;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SamplingTest {
    private static final Model MODEL = Fixtures.flat(2, 0.04, 0.3, 0.6);
    private static final Product CAPLET = new CapFloor(Side.PAYER, 1, 2, 0.04, CapFloor.Looking.BACKWARD);
    private static final double EXACT =
            Fixtures.price(new ClosedFormEngine(), MODEL, CAPLET).value();

    private static Engine toTolerance(double tolerance, Integer steps, Scheme scheme, Sampling sampling) {
        return new MonteCarloEngine(1, new Tolerance(tolerance), steps, 1, scheme, sampling, BermudanPaths.DEFAULT);
    }

    /** Three thousand dimensions. */
    @Test
    void sobolStaysRightAndFarSharperBeyondAThousandDimensions() {
        Price sobol = Fixtures.price(Fixtures.sobol(32_768, 1000, 1), MODEL, CAPLET);
        Price plain = Fixtures.price(Fixtures.monteCarlo(32_768, 1, 1, Scheme.PREDICTOR_CORRECTOR), MODEL, CAPLET);
        assertThat(sobol.value()).isCloseTo(EXACT, within(2 * sobol.error()));
        assertThat(sobol.error()).isLessThan(plain.error() / 4);
    }

    @ParameterizedTest
    @CsvSource({"PSEUDO_RANDOM, 2e-3", "SOBOL, 1e-4"})
    void reachesATolerance(Sampling sampling, double tolerance) {
        Price price = Fixtures.price(toTolerance(tolerance, null, Scheme.PREDICTOR_CORRECTOR, sampling), MODEL, CAPLET);
        assertThat(price.toleranceMet()).isTrue();
        assertThat(price.totalError()).isBetween(tolerance * EXACT / 4, tolerance * price.value());
        assertThat(price.value()).isCloseTo(EXACT, within(2 * tolerance * EXACT));
    }

    @Test
    void saysSoWhenPathsOrGivenStepsCannotReachIt() {
        assertThat(Fixtures.price(
                                toTolerance(1e-7, null, Scheme.PREDICTOR_CORRECTOR, Sampling.PSEUDO_RANDOM),
                                MODEL,
                                CAPLET)
                        .toleranceMet())
                .isFalse();
        assertThat(Fixtures.price(toTolerance(1e-2, 1, Scheme.LOG_EULER, Sampling.SOBOL), MODEL, CAPLET)
                        .toleranceMet())
                .isFalse();
    }

    /** Sampling the decay at the start of each step adds 1.5% to the variance, and half that to the price. */
    @Test
    void logEulerOverpricesAFirstPeriodCapletAndItsBiasSaysSo() {
        Product first = new CapFloor(Side.PAYER, 0, 1, 0.04, CapFloor.Looking.BACKWARD);
        double exact = Fixtures.price(new ClosedFormEngine(), MODEL, first).value();
        Engine euler =
                new MonteCarloEngine(262_144, null, 100, 1, Scheme.LOG_EULER, Sampling.SOBOL, BermudanPaths.DEFAULT);
        Price price = Fixtures.price(euler, MODEL, first);
        assertThat(price.value() / exact - 1).isCloseTo(0.0075, within(5e-4));
        assertThat(price.sample().bias() / exact).isCloseTo(0.0075, within(1e-3));
    }

    /** A third of the paths are absorbed. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5})
    void cevRatesStayAtZero(double beta) {
        Model model =
                Fixtures.flat(Dynamics.cev(Collections.nCopies(4, beta)), 0.04, 0.7 * Math.pow(0.04, 1 - beta), 0.5);
        Product floorlet = new CapFloor(Side.RECEIVER, 3, 4, 0.02, CapFloor.Looking.FORWARD);
        double exact = Fixtures.price(new ClosedFormEngine(), model, floorlet).value();
        Price simulated = Fixtures.price(Fixtures.sobol(262_144, 16, 1), model, floorlet);
        assertThat(simulated.value()).isCloseTo(exact, within(2 * simulated.error()));
        Price pde = Fixtures.price(PdeEngine.DEFAULT, model, floorlet);
        assertThat(pde.toleranceMet()).isTrue();
        assertThat(pde.value()).isCloseTo(exact, within(2 * pde.error()));
    }
}
