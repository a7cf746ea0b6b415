package fmm.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fmm.Fixtures;
import fmm.engine.analytic.ClosedFormEngine;
import fmm.engine.analytic.OptionFormulas;
import fmm.engine.montecarlo.MonteCarloEngine;
import fmm.engine.montecarlo.path.Scheme;
import fmm.engine.pde.PdeEngine;
import fmm.engine.pde.claim.Layout;
import fmm.model.Model;
import fmm.numerics.Distributions;
import fmm.product.Bermudan;
import fmm.product.CapFloor;
import fmm.product.Product;
import fmm.product.Side;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SensitivityTest {
    private static final Model MODEL = Fixtures.flat(3, 0.04, 0.3, 0.6);
    private static final Product CAPLET = new CapFloor(Side.PAYER, 2, 3, 0.045, CapFloor.Looking.FORWARD);

    private static Price value(Engine engine, Model model, Product product, Sensitivity.Kind kind, int rate) {
        return engine.sensitivity(model, List.of(product), new Sensitivity(kind, rate), Fixtures.EXECUTION)
                .get(0);
    }

    static List<Engine> engines() {
        return List.of(
                new ClosedFormEngine(),
                PdeEngine.DEFAULT,
                new PdeEngine(new Layout.OnRates(true, null, true, true), Collections.nCopies(3, 256), null, null),
                Fixtures.monteCarlo(1_000_000, 4, 1, Scheme.PREDICTOR_CORRECTOR),
                Fixtures.sobol(262_144, 4, 1));
    }

    @ParameterizedTest
    @MethodSource("engines")
    void aCapletsAreBlacksGreeks(Engine engine) {
        double deviation = 0.3 * Math.sqrt(2);
        double d1 = Math.log(0.04 / 0.045) / deviation + deviation / 2;
        double discount = Math.pow(1.04, -3);
        double throughDiscounting = -discount / 1.04 * OptionFormulas.black(Side.PAYER, 0.04, 0.045, deviation);
        double ownDelta = discount * Distributions.normalCdf(d1) + throughDiscounting;
        assertNear(value(engine, MODEL, CAPLET, Sensitivity.Kind.DELTA, 3), ownDelta);
        assertNear(value(engine, MODEL, CAPLET, Sensitivity.Kind.DELTA, 1), throughDiscounting);
        assertNear(
                value(engine, MODEL, CAPLET, Sensitivity.Kind.DELTA, Sensitivity.ALL_RATES),
                ownDelta + 2 * throughDiscounting);
        assertNear(
                value(engine, MODEL, CAPLET, Sensitivity.Kind.VEGA, 3),
                discount * 0.04 * Distributions.normalDensity(d1) * Math.sqrt(2));
    }

    private static void assertNear(Price found, double expected) {
        assertThat(found.value()).isCloseTo(expected, within(2 * found.totalError()));
        assertThat(found.totalError()).isLessThan(0.02 * Math.abs(expected));
    }

    /** The paper's constant correlation has equal eigenvalues, on which a careless factorisation would lose the common noise. */
    @ParameterizedTest
    @CsvSource({"DELTA, 3, false", "VEGA, 4, false", "DELTA, 4, true", "VEGA, 0, true"})
    void theEnginesAgreeWhereThereIsNoFormula(Sensitivity.Kind kind, int rate, boolean bermudan) {
        Product product =
                bermudan ? new Bermudan(Side.PAYER, List.of(1, 2, 3), 4, 0.015) : Fixtures.paperSwaption(5, 1);
        Price pde = value(PdeEngine.DEFAULT, Fixtures.PAPER, product, kind, rate);
        Price simulated = value(
                Fixtures.monteCarlo(1_000_000, 1, 1, Scheme.PREDICTOR_CORRECTOR), Fixtures.PAPER, product, kind, rate);
        assertThat(pde.toleranceMet()).isTrue();
        assertNear(simulated, pde.value());
    }

    @Test
    void aRateBeyondTheProductHasNoEffect() {
        for (Engine engine : List.of(PdeEngine.DEFAULT, MonteCarloEngine.DEFAULT)) {
            assertThat(value(engine, Fixtures.PAPER, Fixtures.paperSwaption(2, 1), Sensitivity.Kind.VEGA, 5)
                            .value())
                    .isZero();
        }
    }
}
