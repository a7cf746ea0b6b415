package fmm.engine.pde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fmm.Fixtures;
import fmm.engine.Engine;
import fmm.engine.Price;
import fmm.engine.Sensitivity;
import fmm.engine.analytic.ClosedFormEngine;
import fmm.engine.pde.claim.Layout;
import fmm.model.Dynamics;
import fmm.model.Model;
import fmm.model.Volatility;
import fmm.product.Bermudan;
import fmm.product.CapFloor;
import fmm.product.Product;
import fmm.product.Side;
import fmm.product.Swaption;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Absorption at zero and quiet periods, which lie oblique to principal axes. */
class UnrotatedGridsTest {
    /** @param move a rate's yearly standard deviation today */
    private static Model cev(int rates, double forward, double beta, double move, double correlation) {
        return Fixtures.flat(
                Dynamics.cev(Collections.nCopies(rates, beta)), forward, move / Math.pow(forward, beta), correlation);
    }

    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    /** Strikes go down to a thousandth of the forward, and most paths can end at zero. */
    @ParameterizedTest
    @MethodSource("seeds")
    void oneRateIsWithinTwiceItsErrorOfTheFormula(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double forward = random.nextDouble(0.002, 0.04);
        Model model =
                cev(6, forward, seed % 5 == 0 ? 0 : random.nextDouble(0.95), random.nextDouble(0.1, 0.9) * forward, 1);
        List<Product> option = List.of(new CapFloor(
                random.nextBoolean() ? Side.PAYER : Side.RECEIVER,
                5,
                6,
                forward * Math.pow(10, random.nextDouble(-3, 0.5)),
                CapFloor.Looking.values()[seed % 2]));
        Sensitivity sensitivity = new Sensitivity(Sensitivity.Kind.values()[seed / 2 % 2], 6);
        Engine exact = new ClosedFormEngine();

        for (Engine engine : List.of(
                Fixtures.autoPde(1e-2),
                PdeEngine.DEFAULT,
                new PdeEngine(new Layout.Auto(), Collections.nCopies(6, 128), null, null))) {
            assertCovers(
                    engine.price(model, option, Fixtures.EXECUTION).get(0),
                    exact.price(model, option, Fixtures.EXECUTION).get(0));
            assertCovers(
                    engine.sensitivity(model, option, sensitivity, Fixtures.EXECUTION)
                            .get(0),
                    exact.sensitivity(model, option, sensitivity, Fixtures.EXECUTION)
                            .get(0));
        }
    }

    private static void assertCovers(Price found, Price reference) {
        assertThat(found.value())
                .isCloseTo(reference.value(), within(2 * found.error() + reference.totalError() + 1e-15));
    }

    @ParameterizedTest
    @CsvSource({"2, 0.5, 0.5", "2, 0.1, 0.9", "3, 0.5, 0.6"})
    void severalRatesAgreeWithThePapersGrid(int live, double beta, double correlation) {
        Model model = cev(4 + live, 0.012, beta, 0.006, correlation);
        Product swaption = new Swaption(Side.PAYER, 4, 4 + live, 0.012);
        Price published = Fixtures.price(
                new PdeEngine(
                        new Layout.OnRates(true, null, true, true),
                        Collections.nCopies(4 + live, live == 2 ? 256 : 64),
                        null,
                        null),
                model,
                swaption);
        Price automatic = Fixtures.price(Fixtures.autoPde(1e-3), model, swaption);

        assertThat(automatic.toleranceMet()).isTrue();
        assertThat(published.error()).isLessThan(0.01 * published.value());
        assertCovers(automatic, published);
    }

    /** Reference: a separate simulation, with a standard error of 3e-6. */
    @Test
    void aFixedGridIsCorrectedToo() {
        Price price = Fixtures.price(
                new PdeEngine(new Layout.Auto(), Collections.nCopies(7, 192), null, null),
                cev(7, 0.01, 0.5, 0.006, 0.5),
                new Swaption(Side.PAYER, 5, 7, 0.01));

        assertThat(price.error()).isLessThan(2e-5);
        assertThat(price.value()).isCloseTo(0.0080498, within(price.error() + 6e-6));
    }

    /** Reference: a simulation's prices with every volatility 2% of 0.06 higher and lower. */
    @Test
    void aVegaMovesRatesThatHaveNoVolatilityYet() {
        Model model = cev(4, 0.03, 0.3, 0.02, 0.8)
                .with(new Volatility.ByPeriod(List.of(
                        List.of(0.06),
                        List.of(0.06, 0.06),
                        List.of(0.0, 0.06, 0.06),
                        List.of(0.06, 0.06, 0.06, 0.06))));
        Product swaption = new Swaption(Side.RECEIVER, 1, 4, 0.025);
        Sensitivity vega = new Sensitivity(Sensitivity.Kind.VEGA, Sensitivity.ALL_RATES);
        Price found = Fixtures.autoPde(1e-3)
                .sensitivity(model, List.of(swaption), vega, Fixtures.EXECUTION)
                .get(0);
        double simulated = vega.stencil(model, 0.02, 0.06)
                .sum(bumped -> Fixtures.price(Fixtures.sobol(262_144, 8, 1), bumped, swaption)
                        .value());

        assertThat(found.value()).isCloseTo(simulated, within(2 * found.error() + 0.01 * simulated));
    }

    /** Each digit says whether a rate moves in a period: R2 in the first, then R3 in two, then R4 in three. */
    @ParameterizedTest
    @CsvSource({"101001, false", "010011, false", "001011, true", "110001, true", "000001, false"})
    void aThreeRateBermudanWithQuietPeriodsMeetsItsTolerance(String moves, boolean normal) {
        double size = normal ? 0.009 : 0.3;
        List<Double> cells =
                moves.chars().mapToObj(digit -> digit == '1' ? size : 0).toList();
        Model model = Fixtures.flat(normal ? Dynamics.normal(4) : Dynamics.lognormal(4), 0.03, size, 0.8)
                .with(new Volatility.ByPeriod(List.of(
                        List.of(size),
                        List.of(cells.get(0), size),
                        List.of(cells.get(1), cells.get(2), size),
                        List.of(cells.get(3), cells.get(4), cells.get(5), size))));
        Product bermudan = new Bermudan(Side.RECEIVER, List.of(1, 2, 3), 4, 0.031);
        Price price = Fixtures.price(PdeEngine.DEFAULT, model, bermudan);
        Price simulated = Fixtures.price(Fixtures.sobol(262_144, 2, 1), model, bermudan);

        assertThat(price.toleranceMet()).isTrue();
        assertThat(price.value())
                .isBetween(simulated.least(1e-4) - price.error(), simulated.most(1e-4) + price.error());
    }
}
