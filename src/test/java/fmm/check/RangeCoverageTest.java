package fmm.check;

import static org.assertj.core.api.Assertions.assertThat;

import fmm.Fixtures;
import fmm.check.value.CloseTo;
import fmm.engine.Engine;
import fmm.engine.NamedEngine;
import fmm.engine.analytic.ClosedFormEngine;
import fmm.engine.montecarlo.BermudanPaths;
import fmm.engine.montecarlo.MonteCarloEngine;
import fmm.engine.montecarlo.OpenSettings;
import fmm.engine.montecarlo.Sampling;
import fmm.engine.montecarlo.path.Scheme;
import fmm.model.Model;
import fmm.product.Side;
import fmm.product.Swaption;
import fmm.run.Runner;
import fmm.scenario.Environment;
import fmm.scenario.Located;
import fmm.scenario.Position;
import fmm.scenario.Remarks;
import fmm.scenario.Scenario;
import fmm.scenario.TradeOrigins;
import fmm.trade.Trade;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Over many seeds, noise neither fails a right price nor passes a wrong one. docs/checks.md has the figures. */
class RangeCoverageTest {
    private static final Model MODEL = Fixtures.flat(2, 0.03, 0.3, 0.8);
    private static final Trade TRADE = new Trade("atm", new Swaption(Side.PAYER, 1, 2, 0.03), 1);
    private static final double EXACT = ClosedFormEngine.exactPrice(MODEL, TRADE.product());
    /** High enough for its effect to show in a thousand seeds. */
    private static final double FALSE_ALARM = 0.01;

    private static Verdict verdict(Runner runner, Engine engine, double expected, double allowance) {
        Position here = Position.of(Path.of("test"));
        NamedEngine named = new NamedEngine("mc", engine);
        Check check = new CloseTo(
                new Subject(TRADE, named),
                new Quantity.OfPrice(),
                new CloseTo.Value(expected),
                new Allowance(allowance, 0),
                false);
        return runner.run(new Scenario(
                        new Scenario.Heading("range", here, "", List.of(), List.of()),
                        new Environment.SharedTenor(MODEL),
                        List.of(TRADE),
                        List.of(new Located<>(named, here)),
                        List.of(),
                        List.of(new Located<>(check, here)),
                        List.of(),
                        FALSE_ALARM,
                        Remarks.NONE,
                        TradeOrigins.NONE))
                .verdict();
    }

    /** Returns the verdicts on the right price. */
    private static List<Verdict> assertHonest(String name, int seeds, IntFunction<Engine> engine, double allowance) {
        List<List<Verdict>> bySeed = Fixtures.EXECUTION.workers().map(seeds, index -> {
            Runner runner = new Runner(Fixtures.EXECUTION);
            return List.of(0, -2, 2).stream()
                    .map(off -> verdict(runner, engine.apply(index + 1), EXACT + off * allowance, allowance))
                    .toList();
        });
        List<Verdict> right = bySeed.stream().map(verdicts -> verdicts.get(0)).toList();
        List<Verdict> wrong =
                bySeed.stream().flatMap(verdicts -> verdicts.stream().skip(1)).toList();
        for (Verdict verdict : Verdict.values()) {
            System.out.printf(
                    "%s, %s: %s right, %s wrong%n",
                    name, verdict, Collections.frequency(right, verdict), Collections.frequency(wrong, verdict));
        }
        assertThat(Collections.frequency(right, Verdict.FAIL)).isLessThanOrEqualTo((int) (FALSE_ALARM * seeds));
        assertThat(wrong).doesNotContain(Verdict.PASS).contains(Verdict.FAIL);
        return right;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1, 3})
    void withAHalfWidthOfSoManyAllowances(double halfWidth) {
        IntFunction<Engine> engine = seed -> Fixtures.monteCarlo(16_384, 1, seed, Scheme.PREDICTOR_CORRECTOR);
        double error = Fixtures.price(engine.apply(0), MODEL, TRADE.product()).error();

        assertHonest("half-width " + halfWidth, 1000, engine, error / halfWidth);
    }

    /** The first run's half-width is 1.7 allowances. {@code -Dfmm.sweep=1000} takes all the seeds. */
    @Test
    void withAnEngineThatSizesItself() {
        IntFunction<Engine> engine = seed -> new MonteCarloEngine(
                        MonteCarloEngine.DEFAULT.paths(),
                        null,
                        null,
                        seed,
                        Scheme.PREDICTOR_CORRECTOR,
                        Sampling.PSEUDO_RANDOM,
                        BermudanPaths.DEFAULT)
                .with(OpenSettings.ALL);

        assertThat(assertHonest("self-sizing", Integer.getInteger("fmm.sweep", 10), engine, 0.002 * EXACT))
                .containsOnly(Verdict.PASS);
    }
}
