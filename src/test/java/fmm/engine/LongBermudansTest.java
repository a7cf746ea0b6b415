package fmm.engine;

import static org.assertj.core.api.Assertions.assertThat;

import fmm.Fixtures;
import fmm.engine.montecarlo.OpenSettings;
import fmm.engine.pde.PdeEngine;
import fmm.market.Market;
import fmm.market.Tenor;
import fmm.model.Correlation;
import fmm.model.Dynamics;
import fmm.model.Model;
import fmm.model.Volatility;
import fmm.product.Bermudan;
import fmm.product.Side;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The grid on turning axes is within twice its error of the hedged simulation, on random Bermudans of up to 24 live rates. With
 * {@code -Dfmm.sweep=N} it runs the sweep that docs/methods.md reports, and prints a line for each case.
 */
class LongBermudansTest {
    private static final double MISS = 1e-3;

    private record Case(Model model, Bermudan terms) {}

    static IntStream seeds() {
        return IntStream.range(Integer.getInteger("fmm.sweep.from", 0), Integer.getInteger("fmm.sweep", 6));
    }

    static IntStream halfTheSeeds() {
        return IntStream.range(Integer.getInteger("fmm.sweep.from", 0), Integer.getInteger("fmm.sweep", 2) / 2);
    }

    private static Case draw(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double period = List.of(0.25, 0.5, 1.0, 1.0).get(random.nextInt(4));
        int start = random.nextInt(3) == 0 ? random.nextInt(1, 11) : random.nextInt(1, 3);
        int end = start + random.nextInt(3, 25);
        Tenor tenor = Tenor.of(
                IntStream.rangeClosed(0, end).mapToObj(date -> date * period).toList());
        double level = random.nextDouble(0.01, 0.06);
        double slope = random.nextDouble(-0.4, 0.6) / end;
        Market market = new Market(
                tenor,
                IntStream.range(0, end)
                        .mapToObj(k -> level * (1 + slope * k + random.nextDouble(-0.05, 0.05)))
                        .toList());
        Dynamics dynamics = List.of(
                        Dynamics.normal(end),
                        Dynamics.lognormal(end),
                        Dynamics.shiftedLognormal(Collections.nCopies(end, 0.02)))
                .get(seed % 3);
        double size = seed % 3 == 0
                ? random.nextDouble(0.004, 0.014)
                : Math.min(random.nextDouble(0.1, 0.5), 1.4 / Math.sqrt(end * period));
        Model model = new Model(market, dynamics, volatility(random, size, end), 1, correlation(random, tenor));
        int every = random.nextInt(4) == 0 && end - start > 4 ? random.nextInt(2, 5) : 1;
        double deviation = size * dynamics.diffusion(1, level) * Math.sqrt((start + end) * period / 2);
        double strike = Math.max(0.3 * level, market.swapRate(start, end) + random.nextDouble(-1.2, 1.2) * deviation);
        List<Integer> dates = IntStream.iterate(start, date -> date < end, date -> date + every)
                .boxed()
                .toList();
        return new Case(model, new Bermudan(random.nextBoolean() ? Side.PAYER : Side.RECEIVER, dates, end, strike));
    }

    /** As in a fit to co-terminals, all rates share a volatility that steps. In one to three periods it falls to between a tenth and 0.4 of its size. */
    private static Case withQuietPeriods(int seed) {
        Case usual = draw(1000 + seed);
        SplittableRandom random = new SplittableRandom(seed);
        Model model = usual.model();
        int periods = model.tenor().periods();
        double size = model.volatility().at(periods, 1, 0, model.tenor());
        List<Double> steps = new ArrayList<>(
                random.doubles(periods, 0.7 * size, 1.1 * size).boxed().toList());
        List<Integer> dates = usual.terms().exercise();
        for (int count = random.nextInt(1, 4); count > 0; count--) {
            steps.set(dates.get(random.nextInt(dates.size())) - 1, size * random.nextDouble(0.1, 0.4));
        }
        return new Case(model.with(new Volatility.Stepwise(steps)), usual.terms());
    }

    /** Long, volatile and all but perfectly correlated, so that the drift parts the rates more than their own noise does. */
    private static Case volatileOnOneDriver(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int end = random.nextInt(8, 36);
        double level = random.nextDouble(0.005, 0.08);
        boolean normal = seed % 4 == 0;
        Dynamics dynamics = normal
                ? Dynamics.normal(end)
                : Dynamics.shiftedLognormal(Collections.nCopies(end, seed % 4 == 1 ? 0.02 : 0));
        double size = normal ? random.nextDouble(0.01, 0.025) : random.nextDouble(0.6, 2.4) / Math.sqrt(end);
        Model flat = Fixtures.flat(dynamics, level, size, 1);
        double decorrelation = random.nextBoolean() ? 0 : random.nextDouble(0.03);
        Model model = flat.with(volatility(random, size, end))
                .with(
                        random.nextBoolean()
                                ? Correlation.constant(end, 1 - decorrelation)
                                : Correlation.exponential(flat.tenor(), decorrelation, 0));
        List<Integer> dates = IntStream.range(random.nextInt(1, 6), end).boxed().toList();
        Side side = random.nextBoolean() ? Side.PAYER : Side.RECEIVER;
        return new Case(model, new Bermudan(side, dates, end, level * random.nextDouble(0.6, 1.5)));
    }

    private static Volatility volatility(SplittableRandom random, double size, int rates) {
        return switch (random.nextInt(3)) {
            case 0 -> new Volatility.Abcd(-0.1 * size, 0.6 * size, 0.7, 0.75 * size);
            case 1 ->
                new Volatility.Stepwise(
                        random.doubles(rates, 0.5 * size, 1.3 * size).boxed().toList());
            default ->
                new Volatility.Constant(
                        random.doubles(rates, 0.8 * size, 1.2 * size).boxed().toList());
        };
    }

    private static Correlation correlation(SplittableRandom random, Tenor tenor) {
        return switch (random.nextInt(8)) {
            case 0 -> Correlation.constant(tenor.periods(), 1);
            case 1, 2 -> Correlation.constant(tenor.periods(), random.nextDouble(0.4, 0.98));
            case 3 -> Correlation.exponential(tenor, random.nextDouble(0.02, 0.4), 0.4);
            default -> Correlation.exponential(tenor, random.nextDouble(0.02, 0.3), 0);
        };
    }

    private static Price simulated(Case random, int seed) {
        Engine hedged = Fixtures.sobol(262_144, random.model().dynamics().kind().isGaussian() ? 1 : 2, seed)
                .with(new OpenSettings(true, false, false, false, false, 0));
        return Fixtures.price(hedged, random.model(), random.terms());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theGridIsWithinTwiceItsErrorOfTheSimulation(int seed) {
        holdToTheSimulation(draw(seed), seed);
    }

    @ParameterizedTest
    @MethodSource("halfTheSeeds")
    void soItIsWhereAllRatesAreQuietTogether(int seed) {
        holdToTheSimulation(withQuietPeriods(seed), seed);
    }

    @ParameterizedTest
    @MethodSource("halfTheSeeds")
    void soItIsWhereTheDriftPartsTheRates(int seed) {
        holdToTheSimulation(volatileOnOneDriver(seed), seed);
    }

    private static void holdToTheSimulation(Case random, int seed) {
        Price reference = simulated(random, seed);
        Price grid = Fixtures.price(PdeEngine.DEFAULT, random.model(), random.terms());

        double beyond =
                Math.max(0, Math.max(reference.least(MISS) - grid.value(), grid.value() - reference.most(MISS)));
        System.out.printf(
                Locale.ROOT,
                "sweep %d: error %.1e, met %s, reference %.1e, errors beyond it %.2f%n",
                seed,
                grid.error() / grid.value(),
                grid.toleranceMet(),
                reference.width(MISS) / grid.value(),
                beyond / grid.error());
        assertThat(beyond).isLessThanOrEqualTo(2 * grid.error());
    }

    /** The rates between two dates only discount, but they are high on just the paths where a receiver waits. */
    @Test
    void theDiscountingBetweenSparseDatesGoesWithTheChoiceBeforeIt() {
        Model flat = Fixtures.flat(Dynamics.normal(18), 0.04, 0.01, 1);
        Model model = flat.with(Correlation.exponential(flat.tenor(), 0.3, 0));
        Case sparse = new Case(model, new Bermudan(Side.RECEIVER, List.of(1, 5, 9, 13, 17), 18, 0.035));
        meetsTheSimulation(sparse, 1e-3);
    }

    /** In the first the axes must be widened for the drift; in the second polynomials fail even so, and fixed axes take over. */
    @ParameterizedTest
    @CsvSource({"0.01, 0.27, 1e-3", "0.06, 0.4, 5e-2"})
    void thirtyLognormalRatesOnOneDriverDoNotBlowUp(double level, double volatility, double tolerance) {
        Bermudan terms =
                new Bermudan(Side.RECEIVER, IntStream.range(1, 30).boxed().toList(), 30, level);
        meetsTheSimulation(new Case(Fixtures.flat(30, level, volatility, 1), terms), tolerance);
    }

    /** The steps are those of a fit to the co-terminals of a SOFR cube. */
    @Test
    void aQuietLastStepStillMeetsTheTolerance() {
        Model flat = Fixtures.flat(Dynamics.normal(14), 0.037, 0.01, 1);
        Model model = flat.with(Correlation.exponential(flat.tenor(), 0.1, 0))
                .with(new Volatility.Stepwise(IntStream.of(116, 97, 87, 77, 70, 61, 54, 55, 56, 57, 49, 43, 18, 18)
                        .mapToObj(points -> points * 1e-4)
                        .toList()));
        Bermudan terms =
                new Bermudan(Side.RECEIVER, IntStream.range(1, 14).boxed().toList(), 14, 0.037);
        assertThat(meetsTheSimulation(new Case(model, terms), 1e-3).work()).matches("a combination of \\d\\d grids.*");
    }

    /** In this draw a turn would take back more variance than the quiet period after it has. */
    @Test
    void noPeriodDiffusesBackwards() {
        meetsTheSimulation(withQuietPeriods(16), 5e-2);
    }

    private static Price meetsTheSimulation(Case fixed, double tolerance) {
        Price reference = simulated(fixed, 1);
        Price grid = Fixtures.price(Fixtures.autoPde(tolerance), fixed.model(), fixed.terms());

        assertThat(grid.toleranceMet()).isTrue();
        assertThat(reference.width(MISS)).isLessThan(2 * tolerance * reference.value());
        assertThat(grid.value()).isBetween(reference.least(MISS) - grid.error(), reference.most(MISS) + grid.error());
        return grid;
    }

    @Test
    void bothEnginesCloseInOnThirtyYears() {
        Model flat = Fixtures.flat(Dynamics.normal(30), 0.038, 0.0095, 1);
        Model model = flat.with(Correlation.exponential(flat.tenor(), 0.05, 0));
        Bermudan terms =
                new Bermudan(Side.RECEIVER, IntStream.range(1, 30).boxed().toList(), 30, 0.038);

        Price grid = Fixtures.price(PdeEngine.DEFAULT, model, terms);
        Price bounds = Fixtures.price(Fixtures.simulationTo(1e-3, 1), model, terms);

        assertThat(grid.toleranceMet()).isTrue();
        assertThat(bounds.high() - bounds.low()).isLessThan(0.003 * bounds.value());
        assertThat(grid.value()).isBetween(bounds.least(MISS) - grid.error(), bounds.most(MISS) + grid.error());
    }
}
