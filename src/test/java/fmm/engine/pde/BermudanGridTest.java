package fmm.engine.pde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fmm.Fixtures;
import fmm.engine.Price;
import fmm.engine.pde.claim.Layout;
import fmm.market.Market;
import fmm.market.Tenor;
import fmm.model.Correlation;
import fmm.model.Model;
import fmm.product.Bermudan;
import fmm.product.Side;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BermudanGridTest {
    private static final Bermudan CANARY = new Bermudan(Side.PAYER, List.of(1, 2, 3), 4, 0.015);
    /** By extrapolated finite differences, good to 2e-5; the paper prints 4.483170e-4. */
    private static final double REFERENCE = 4.483420e-4;

    @Test
    void theAutomaticGridMeetsItsToleranceOnTheCanary() {
        Price price = Fixtures.price(PdeEngine.DEFAULT, Fixtures.PAPER, CANARY);
        assertThat(price.toleranceMet()).isTrue();
        assertThat(price.value()).isCloseTo(REFERENCE, within(price.error() + 2e-5 * REFERENCE));
    }

    @Test
    void thePublishedGridApproachesItAsItIsRefined() {
        List<Price> prices = Stream.of(16, 32, 64)
                .map(intervals -> published(intervals, true))
                .toList();
        prices.forEach(price -> assertThat(price.value()).isCloseTo(REFERENCE, within(price.error())));
        assertThat(prices.get(1).error()).isLessThan(prices.get(0).error() / 3);
        assertThat(prices.get(2).error()).isLessThan(prices.get(1).error() / 3);
    }

    @Test
    void droppingTheRateThatOnlyDiscountsChangesLittle() {
        assertThat(published(16, false).value()).isCloseTo(published(16, true).value(), withinPercentage(0.01));
    }

    private static Price published(int intervals, boolean reduce) {
        Layout layout = new Layout.OnRates(true, Collections.nCopies(5, 0.04), true, reduce);
        return Fixtures.price(
                new PdeEngine(layout, Collections.nCopies(5, intervals), null, null), Fixtures.PAPER, CANARY);
    }

    /** Each date's boundary then lies nearly along the one before. The paper's grid has no such axes to turn. */
    @ParameterizedTest
    @ValueSource(doubles = {-0.8, -0.5, 0})
    void ratesThatMoveAgainstEachOtherAreStillPricedWithinTheError(double correlation) {
        Model flat = Fixtures.flat(3, 0.04, 0.2, 1);
        Model model = flat.with(new Correlation.Matrix(
                List.of(List.of(1.0, 0.0, 0.0), List.of(0.0, 1.0, correlation), List.of(0.0, correlation, 1.0))));
        Bermudan terms = new Bermudan(Side.PAYER, List.of(1, 2), 3, 0.04);

        Price automatic = Fixtures.price(PdeEngine.DEFAULT, model, terms);
        Price published = Fixtures.price(
                new PdeEngine(new Layout.OnRates(true, null, true, true), Collections.nCopies(3, 256), null, null),
                model,
                terms);

        assertThat(automatic.value()).isCloseTo(published.value(), within(automatic.error() + published.error()));
        assertThat(automatic.error() + published.error()).isLessThan(3e-3 * published.value());
    }

    /** Andersen's one-factor case; the band is a published replication's 95% interval. */
    @Test
    void oneFactorNeedsNoDiffusionOnTheOtherAxes() {
        Model annual = Fixtures.flat(8, 0.06, 0.2, 1);
        Tenor tenor = Tenor.of(
                IntStream.rangeClosed(0, 8).mapToObj(date -> date / 2.0).toList());
        Model model = new Model(
                new Market(tenor, annual.market().forwards()),
                annual.dynamics(),
                annual.volatility(),
                1,
                annual.correlation());
        Price price =
                Fixtures.price(PdeEngine.DEFAULT, model, new Bermudan(Side.PAYER, List.of(2, 3, 4, 5, 6, 7), 8, 0.06));
        assertThat(price.toleranceMet()).isTrue();
        assertThat(price.value()).isBetween(155.4e-4, 158.8e-4);
    }
}
