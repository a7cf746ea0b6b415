package fmm.engine.pde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fmm.Fixtures;
import fmm.engine.Price;
import fmm.engine.PricingRefusal;
import fmm.engine.Tolerance;
import fmm.engine.analytic.ClosedFormEngine;
import fmm.engine.pde.claim.Layout;
import fmm.model.Model;
import fmm.product.CapFloor;
import fmm.product.Product;
import fmm.product.Side;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishedGridTest {
    private static PdeEngine published(int intervals, int steps, double maxRate, boolean reduce) {
        return new PdeEngine(
                new Layout.OnRates(true, Collections.nCopies(5, maxRate), true, reduce),
                Collections.nCopies(5, intervals),
                null,
                steps);
    }

    /** The paper truncates to seven digits. */
    @Test
    void givesThePapersPrintedDigits() {
        Price price = Fixtures.price(published(256, 512, 0.04, false), Fixtures.PAPER, Fixtures.paperSwaption(2, 1.2));
        assertThat(price.value()).isBetween(6.610817e-7, 6.610818e-7);
        assertThat(price.error()).isBetween(price.value() - 6.57270384e-7, 3 * (price.value() - 6.57270384e-7));
    }

    /** From a separate C++ program written from the paper's formulas; the last two use the larger nu. */
    @ParameterizedTest
    @CsvSource({"3, 32, 2.366956818e-4", "4, 16, 3.813873876e-4", "5, 8, 5.386759624e-4"})
    void agreesWithAnotherImplementationOfTheScheme(int rates, int intervals, double expected) {
        Price price = Fixtures.price(
                published(intervals, 2 * intervals, 0.04, false), Fixtures.PAPER, Fixtures.paperSwaption(rates, 1));
        assertThat(price.value()).isCloseTo(expected, withinPercentage(1e-7));
    }

    /** Reference: 2.36476309e-4. */
    @ParameterizedTest
    @CsvSource({
        "8, 16, 0.04",
        "16, 32, 0.04",
        "33, 64, 0.04",
        "128, 256, 0.04",
        "128, 1, 0.04",
        "128, 4, 0.04",
        "128, 256, 0.0145"
    })
    void itsErrorCoversCoarseGridsLongStepsAndANarrowDomain(int intervals, int steps, double maxRate) {
        Price price = Fixtures.price(
                published(intervals, steps, maxRate, true), Fixtures.PAPER, Fixtures.paperSwaption(3, 1));
        assertThat(price.value()).isCloseTo(2.36476309e-4, within(price.error()));
    }

    @Test
    void refinesToATolerance() {
        PdeEngine engine = new PdeEngine(new Layout.OnRates(true, null, true, true), null, new Tolerance(1e-4), null);
        Price price = Fixtures.price(engine, Fixtures.PAPER, Fixtures.paperSwaption(2, 1));
        assertThat(price.toleranceMet()).isTrue();
        assertThat(price.value()).isCloseTo(9.66627977e-5, withinPercentage(0.01));
    }

    @Test
    void refusesAGridThatCannotFitWithItsSizeAndARemedy() {
        assertThatThrownBy(() -> published(512, 4, 0.04, false).admit(Fixtures.PAPER, Fixtures.paperSwaption(5, 1)))
                .isInstanceOf(PricingRefusal.class)
                .hasMessageContainingAll("3.55e13 nodes", "GB of memory", "fewer intervals", "reduce: true");
    }

    /** Today's rate lies in the first cell of every grid here, so that they all give the same wrong price. */
    @ParameterizedTest
    @CsvSource({"1.5, 48", "1.5, 1024", "1, 48", "0.6, 48"})
    void itsErrorCoversAMeshTooCoarseToSeeTodaysRate(double volatility, int intervals) {
        Model model = Fixtures.flat(2, 0.03, volatility, 0.5);
        Product caplet = new CapFloor(Side.PAYER, 1, 2, 0.03, CapFloor.Looking.BACKWARD);
        Price price = Fixtures.price(
                new PdeEngine(new Layout.OnRates(false, null, true, true), List.of(intervals, intervals), null, null),
                model,
                caplet);
        assertThat(price.value())
                .isCloseTo(Fixtures.price(new ClosedFormEngine(), model, caplet).value(), within(price.error()));
    }
}
