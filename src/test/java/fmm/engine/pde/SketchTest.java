package fmm.engine.pde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fmm.Fixtures;
import fmm.engine.Sketch;
import fmm.engine.analytic.OptionFormulas;
import fmm.market.Market;
import fmm.model.Dynamics;
import fmm.model.Model;
import fmm.product.Bermudan;
import fmm.product.Product;
import fmm.product.Side;
import fmm.product.Swaption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SketchTest {
    private static Sketch sketch(Model model, Product product) {
        return PdeEngine.DEFAULT.sketch(model, product, Fixtures.EXECUTION).orElseThrow();
    }

    /** Simulates the swaption on a curve whose two rates are moved to a point of the surface. */
    @ParameterizedTest
    @CsvSource({"2, 3, 9", "3, 10, 4", "3, 6, 6", "3, 12, 12"})
    void theSurfaceIsThePriceOnOtherCurves(int end, int i, int j) {
        Swaption swaption = Fixtures.paperSwaption(end, 1);
        Sketch.Surface surface = sketch(Fixtures.PAPER, swaption).surface();
        List<Double> forwards = new ArrayList<>(Fixtures.PAPER.market().forwards());
        forwards.set(surface.first().rate() - 1, surface.first().levels().get(i));
        forwards.set(surface.second().rate() - 1, surface.second().levels().get(j));
        Model moved = Fixtures.PAPER.with(new Market(Fixtures.PAPER.tenor(), forwards));
        assertThat(surface.prices().get(i).get(j))
                .isCloseTo(
                        Fixtures.price(Fixtures.sobol(262_144, 2, 1), moved, swaption)
                                .value(),
                        withinPercentage(1));
    }

    @ParameterizedTest
    @EnumSource(Side.class)
    void theBoundaryLiesBeyondTheStrikeAndEndsOnIt(Side side) {
        List<Sketch.Threshold> boundary = sketch(
                        Fixtures.flat(5, 0.04, 0.2, 0.9), new Bermudan(side, List.of(1, 2, 3, 4), 5, 0.04))
                .boundary();
        List<Double> beyond = boundary.stream()
                .map(at -> side.sign() * (at.swapRate() - 0.04))
                .toList();
        assertThat(beyond).hasSize(4).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(beyond.get(2)).isGreaterThan(1e-3);
        assertThat(beyond.get(3)).isCloseTo(0, within(1e-5));
    }

    /** With two dates and one factor, the holder is indifferent where the swap is worth the option on its last period. */
    @Test
    void theBoundaryIsWhereExerciseEqualsHoldingOn() {
        double rate = sketch(
                        Fixtures.flat(Dynamics.normal(3), 0.04, 0.01, 1),
                        new Bermudan(Side.PAYER, List.of(1, 2), 3, 0.04))
                .boundary()
                .get(0)
                .swapRate();
        double discount = 1 / (1 + rate);
        assertThat((rate - 0.04) * (discount + discount * discount))
                .isCloseTo(
                        discount * discount * OptionFormulas.bachelier(Side.PAYER, rate, 0.04, 0.01),
                        withinPercentage(2));
    }
}
