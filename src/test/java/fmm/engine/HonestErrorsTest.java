package fmm.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fmm.Fixtures;
import fmm.engine.montecarlo.BermudanPaths;
import fmm.engine.montecarlo.MonteCarloEngine;
import fmm.engine.montecarlo.Sampling;
import fmm.engine.montecarlo.path.Scheme;
import fmm.engine.pde.PdeEngine;
import fmm.engine.pde.claim.Layout;
import fmm.market.Market;
import fmm.market.Tenor;
import fmm.model.Correlation;
import fmm.model.Dynamics;
import fmm.model.Model;
import fmm.model.Volatility;
import fmm.product.Bermudan;
import fmm.product.Option;
import fmm.product.Side;
import fmm.product.Swaption;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The automatic grid is within twice its error of another method, on random options of two to six live rates. With
 * {@code -Dfmm.sweep=204} it runs the sweep that docs/methods.md reports, and prints a line for each case.
 */
class HonestErrorsTest {
    private static final Integer SWEEP = Integer.getInteger("fmm.sweep");
    private static final int CASES = SWEEP == null ? 8 : SWEEP;
    /** For the simulation's own noise, over the whole sweep. */
    private static final double MISS = 1e-3;

    private static final List<Dynamics.Kind> KINDS = List.of(
            Dynamics.Kind.CEV,
            Dynamics.Kind.LOGNORMAL,
            Dynamics.Kind.CEV,
            Dynamics.Kind.NORMAL,
            Dynamics.Kind.CEV,
            Dynamics.Kind.SHIFTED_LOGNORMAL);

    private record Case(Model model, Option product, Sensitivity sensitivity) {
        Price by(Engine engine) {
            return sensitivity == null
                    ? Fixtures.price(engine, model, product)
                    : engine.sensitivity(model, List.of(product), sensitivity, Fixtures.EXECUTION)
                            .get(0);
        }
    }

    static IntStream seeds() {
        return IntStream.range(Integer.getInteger("fmm.sweep.from", 0), CASES);
    }

    private static Case draw(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int start = random.nextInt(1, 5);
        int end = start + random.nextInt(2, 7);
        boolean bermudan = random.nextInt(3) == 0;
        Tenor tenor = Tenor.of(
                IntStream.rangeClosed(0, end).mapToObj(date -> (double) date).toList());
        double level = random.nextDouble(0.01, 0.05);
        Market market = new Market(
                tenor, random.doubles(end, 0.85 * level, 1.15 * level).boxed().toList());
        Dynamics dynamics = switch (KINDS.get(seed % KINDS.size())) {
            case HULL_WHITE -> throw new IllegalArgumentException("HullWhiteTest has it.");
            case LOGNORMAL -> Dynamics.lognormal(end);
            case NORMAL -> Dynamics.normal(end);
            case SHIFTED_LOGNORMAL -> Dynamics.shiftedLognormal(Collections.nCopies(end, 0.02));
            case CEV -> Dynamics.cev(Collections.nCopies(end, random.nextDouble(0.1, 0.8)));
        };
        // A CEV rate is one to three standard deviations from zero at the last fixing, so many of its paths end there.
        double move = dynamics.kind() == Dynamics.Kind.CEV
                ? Math.min(
                        0.7 * level,
                        level
                                / (1 - dynamics.beta(1))
                                / random.nextDouble(1, 3)
                                / Math.sqrt(bermudan ? end - 1 : start))
                : Math.min(0.012, random.nextDouble(0.15, 0.45) * (level + dynamics.shift(1)));
        Model model = new Model(
                market,
                dynamics,
                volatility(random, move / dynamics.diffusion(1, level), end),
                1,
                random.nextBoolean()
                        ? Correlation.constant(end, random.nextDouble(0.4, 0.95))
                        : Correlation.exponential(tenor, random.nextDouble(0.02, 0.3), 0));
        double strike =
                Math.max(0.3 * level, market.swapRate(start, end) + random.nextDouble(-1, 1) * move * Math.sqrt(start));
        Side side = random.nextBoolean() ? Side.PAYER : Side.RECEIVER;
        Option product = bermudan
                ? new Bermudan(side, IntStream.range(start, end).boxed().toList(), end, strike)
                : new Swaption(side, start, end, strike);
        Sensitivity.Kind kind = random.nextBoolean() ? Sensitivity.Kind.DELTA : Sensitivity.Kind.VEGA;
        int rate = random.nextBoolean() ? Sensitivity.ALL_RATES : random.nextInt(start + 1, end + 1);
        return new Case(model, product, random.nextInt(3) == 0 ? new Sensitivity(kind, rate) : null);
    }

    /** One in four has periods in which some rates stand still. */
    private static Volatility volatility(SplittableRandom random, double size, int rates) {
        if (random.nextInt(4) > 0) {
            return new Volatility.Constant(
                    random.doubles(rates, 0.8 * size, 1.2 * size).boxed().toList());
        }
        return new Volatility.ByPeriod(IntStream.rangeClosed(1, rates)
                .mapToObj(k -> IntStream.rangeClosed(1, k)
                        .mapToObj(period ->
                                period < k - 1 && random.nextInt(3) == 0 ? 0 : size * random.nextDouble(0.8, 1.2))
                        .toList())
                .toList());
    }

    /** A Bermudan's simulated sensitivities are loose, so the paper's grid stands in where it is affordable and tighter. */
    private static Price reference(Case random, int seed) {
        Option product = random.product();
        Price simulated = random.by(new MonteCarloEngine(
                SWEEP == null ? 65_536 : 524_288,
                null,
                random.model().dynamics().kind() == Dynamics.Kind.CEV ? 8 : 2,
                seed,
                Scheme.PREDICTOR_CORRECTOR,
                Sampling.SOBOL,
                SWEEP == null ? new BermudanPaths(65_536, 256, 256) : new BermudanPaths(65_536, 1024, 512)));
        int rates = product.end() - product.start();
        if (SWEEP == null || random.sensitivity() == null || product instanceof Swaption || rates > 3) {
            return simulated;
        }
        List<Integer> intervals = Collections.nCopies(product.end(), rates == 2 ? 256 : 64);
        Price published = random.by(new PdeEngine(new Layout.OnRates(true, null, true, true), intervals, null, null));
        assertThat(published.value())
                .isCloseTo(simulated.value(), within(published.width(MISS) + simulated.width(MISS)));
        return published.width(MISS) < simulated.width(MISS) ? published : simulated;
    }

    /** A fine bump crosses a jump in the smoothing on one of its grids. Reference: prices of both engines bumped by 10bp. */
    @Test
    void oneGridsAccidentDoesNotHideBehindTheFrontier() {
        Price delta = draw(17).by(Fixtures.autoPde(7e-4));

        assertThat(delta.value()).isCloseTo(-0.3315, within(2 * delta.error() + 0.001));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theGridIsWithinTwiceItsErrorOfAnotherMethod(int seed) {
        Case random = draw(seed);
        Price reference = reference(random, seed);

        // Many CEV rates would spend minutes on the way to a smaller one.
        boolean slow = random.model().dynamics().kind() == Dynamics.Kind.CEV
                && random.product().end() - random.product().start() > 4;
        // A sensitivity gets ten times its engine's tolerance.
        for (double tolerance : new double[] {1e-2, slow ? 5e-3 : 2e-3}) {
            Price grid = random.by(Fixtures.autoPde(random.sensitivity() == null ? tolerance : tolerance / 3));
            double beyond =
                    Math.max(0, Math.max(reference.least(MISS) - grid.value(), grid.value() - reference.most(MISS)));
            double size = Math.abs(reference.value());
            System.out.printf(
                    Locale.ROOT,
                    "sweep %d %s %s %d %s: error %.1e, off %.1e, reference %.1e, errors beyond it %.2f%n",
                    seed,
                    random.model().dynamics().kind(),
                    random.product().getClass().getSimpleName(),
                    random.product().end() - random.product().start(),
                    random.sensitivity() == null
                            ? "price"
                            : random.sensitivity().kind(),
                    grid.error() / size,
                    (grid.value() - reference.value()) / size,
                    reference.width(MISS) / size,
                    beyond / grid.error());
            assertThat(beyond).isLessThanOrEqualTo(2 * grid.error());
        }
    }
}
