package fmm.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fmm.Fixtures;
import fmm.engine.analytic.ClosedFormEngine;
import fmm.engine.pde.PdeEngine;
import fmm.engine.pde.claim.Layout;
import fmm.product.Option;
import fmm.product.Swap;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EnginesAgreeTest {
    private static final int CASES = 96;

    static IntStream seeds() {
        return IntStream.range(0, CASES);
    }

    /** The intervals are as wide as it takes for correct engines to fail the whole test once in a thousand times. */
    @ParameterizedTest
    @MethodSource("seeds")
    void thePdeLiesInTheMonteCarloInterval(int seed) {
        RandomCase random = RandomCase.of(seed);
        Price pde = Fixtures.price(Fixtures.autoPde(5e-4), random.model(), random.product());
        Price simulated = Fixtures.price(Fixtures.sobol(65_536, 4, seed), random.model(), random.product());
        Sample sample = simulated.sample();
        double slack = pde.error() + sample.bias();
        assertThat(pde.toleranceMet()).isTrue();
        assertThat(pde.value())
                .isBetween(
                        simulated.value() - sample.halfWidth(1e-3 / CASES) - slack,
                        simulated.value() + sample.reachAbove(1e-3 / CASES) + slack);
        double size = random.product() instanceof Swap swap
                ? swap.largerLeg(random.model().market())
                : pde.value();
        assertThat(simulated.totalError()).isLessThan(0.01 * size);
    }

    static IntStream seedsWithClosedForms() {
        return IntStream.range(0, 4 * CASES).filter(seed -> RandomCase.of(seed).hasClosedForm());
    }

    @ParameterizedTest
    @MethodSource("seedsWithClosedForms")
    void thePdesTrueErrorIsWithinTwiceItsEstimate(int seed) {
        RandomCase random = RandomCase.of(seed);
        double exact = Fixtures.price(new ClosedFormEngine(), random.model(), random.product())
                .value();
        List<Integer> intervals = Collections.nCopies(random.product().end(), 64);
        for (Engine engine : List.of(
                Fixtures.autoPde(1e-2),
                Fixtures.autoPde(1e-5),
                new PdeEngine(new Layout.Auto(), intervals, null, null),
                new PdeEngine(new Layout.OnRates(true, null, true, true), intervals, null, null))) {
            Price price = Fixtures.price(engine, random.model(), random.product());
            assertThat(price.value()).as(engine.describe()).isCloseTo(exact, within(2 * price.error() + 1e-15));
        }
    }

    static IntStream seedsOfOptions() {
        return IntStream.range(0, 60).filter(seed -> RandomCase.of(seed).product() instanceof Option);
    }

    @ParameterizedTest
    @MethodSource("seedsOfOptions")
    void thePdeConvergesAtSecondOrder(int seed) {
        RandomCase random = RandomCase.of(seed);
        Refinement refinement = new Refinement(Refinement.Direction.SPACE, List.of(32, 64, 128, 256), false);
        List<Study.Row> rows = PdeEngine.DEFAULT
                .study(random.model(), random.product(), refinement, Fixtures.EXECUTION)
                .rows();
        assertThat(Math.log(rows.get(0).rms() / rows.get(2).rms()) / Math.log(4))
                .isGreaterThan(1.7);
    }
}
