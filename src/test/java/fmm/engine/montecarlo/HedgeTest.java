package fmm.engine.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fmm.Fixtures;
import fmm.engine.Price;
import fmm.engine.montecarlo.path.Scheme;
import fmm.model.Dynamics;
import fmm.model.Model;
import fmm.numerics.Moments;
import fmm.product.Bermudan;
import fmm.product.Side;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A Bermudan's hedge takes out noise, and nothing else. */
class HedgeTest {
    private static final int SEEDS = Integer.getInteger("fmm.sweep", 30);
    private static final Bermudan CANARY = new Bermudan(Side.PAYER, List.of(1, 2, 3), 4, 0.015);
    /** By extrapolated finite differences, good to 2e-5. */
    private static final double REFERENCE = 4.483420e-4;

    @Test
    void hedgedIntervalsCoverTheCanaryAsOftenAsTheyClaim() {
        List<Price> prices = Fixtures.EXECUTION
                .workers()
                .map(SEEDS, seed -> Fixtures.price(Fixtures.simulationTo(5e-3, seed), Fixtures.PAPER, CANARY));

        long covered = prices.stream()
                .filter(price -> price.low() <= REFERENCE && REFERENCE <= price.high())
                .count();
        System.out.printf("The hedged interval covers the Canary on %d of %d seeds%n", covered, SEEDS);
        assertThat((double) covered).isGreaterThan(0.95 * SEEDS - 3 * Math.sqrt(0.05 * 0.95 * SEEDS));
        Moments values = Moments.of(prices.stream().mapToDouble(Price::value).toArray(), SEEDS);
        double gap = prices.stream()
                .mapToDouble(price -> price.sample().gap())
                .average()
                .orElseThrow();
        double noise = 4 * values.standardError() + 2e-5 * REFERENCE;
        assertThat(REFERENCE).isBetween(values.mean() - noise, values.mean() + gap + noise);
    }

    /** Both follow one rule, so they differ by the hedge's mean. */
    @ParameterizedTest
    @EnumSource(Scheme.class)
    void theHedgedValueIsThePlainOneWithLessNoise(Scheme scheme) {
        Model model = Fixtures.flat(Dynamics.cev(Collections.nCopies(8, 0.5)), 0.04, 0.05, 0.8);
        Bermudan terms = new Bermudan(Side.RECEIVER, List.of(0, 1, 3, 6), 8, 0.04);
        MonteCarloEngine engine = Fixtures.monteCarlo(262_144, 2, 1, scheme);

        Price plain = Fixtures.price(engine, model, terms);
        Price hedged = Fixtures.price(engine.with(new OpenSettings(true, false, false, false, false, 0)), model, terms);

        assertThat(hedged.value())
                .isCloseTo(
                        plain.value(),
                        within(plain.width(1e-3) + hedged.sample().bias()));
        assertThat(hedged.error()).isLessThan(plain.error() / 4);
        assertThat(hedged.sample().payingPaths()).isEqualTo(plain.sample().payingPaths());
    }

    /** Nearly every path exercises at once, and the hedge replicates that swap. */
    @Test
    void aPerfectHedgeStillAllowsForWhatNoPathHasSeen() {
        Model model = Fixtures.flat(6, 0.04, 0.15, 0.8);
        Bermudan terms = new Bermudan(Side.PAYER, List.of(1, 3, 5), 6, 0.018);

        Price hedged = Fixtures.price(Fixtures.simulationTo(1e-3, 1), model, terms);
        Price grid = Fixtures.price(Fixtures.autoPde(1e-7), model, terms);

        assertThat(hedged.error()).isBetween(1e-6 * grid.value(), 1e-4 * grid.value());
        assertThat(grid.value()).isBetween(hedged.least(1e-3), hedged.most(1e-3));
    }
}
