package fmm.engine;

import static org.assertj.core.api.Assertions.assertThat;

import fmm.Fixtures;
import fmm.check.Check;
import fmm.check.Quantity;
import fmm.check.Subject;
import fmm.check.Verdict;
import fmm.check.value.InsideInterval;
import fmm.engine.analytic.ClosedFormEngine;
import fmm.engine.montecarlo.BermudanPaths;
import fmm.engine.montecarlo.MonteCarloEngine;
import fmm.engine.montecarlo.Sampling;
import fmm.engine.montecarlo.path.Scheme;
import fmm.model.Model;
import fmm.product.CapFloor;
import fmm.product.Product;
import fmm.product.Side;
import fmm.product.Swaption;
import fmm.run.Runner;
import fmm.run.ScenarioResult;
import fmm.scenario.Environment;
import fmm.scenario.Located;
import fmm.scenario.Position;
import fmm.scenario.Remarks;
import fmm.scenario.Scenario;
import fmm.scenario.TradeOrigins;
import fmm.trade.Trade;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Over seeds 1 to 1,000, intervals and verdicts are wrong as often as they claim. docs/methods.md has the figures. */
class CoverageTest {
    private static final int SEEDS = 1000;
    private static final int PATHS = 16_384;
    private static final Model MODEL = Fixtures.flat(3, 0.04, 0.25, 0.7);

    private static final List<Product> PRODUCTS = List.of(
            new Swaption(Side.PAYER, 1, 2, 0.04),
            new Swaption(Side.RECEIVER, 2, 3, 0.035),
            new CapFloor(Side.PAYER, 0, 3, 0.05, CapFloor.Looking.BACKWARD));

    private static MonteCarloEngine engine(Sampling sampling, int seed) {
        return new MonteCarloEngine(PATHS, null, 2, seed, Scheme.PREDICTOR_CORRECTOR, sampling, BermudanPaths.DEFAULT);
    }

    private static List<ScenarioResult> runs(Sampling sampling) {
        Position here = Position.of(Path.of("test"));
        NamedEngine exact = new NamedEngine("exact", new ClosedFormEngine());
        List<Trade> trades = PRODUCTS.stream()
                .map(product -> new Trade(product.toString(), product, 1))
                .toList();
        return Fixtures.EXECUTION.workers().map(SEEDS, index -> {
            NamedEngine simulation = new NamedEngine("mc", engine(sampling, index + 1));
            List<Located<Check>> checks = trades.stream()
                    .map(trade -> new Located<Check>(
                            new InsideInterval(
                                    new Subject(trade, exact), new Quantity.OfPrice(), simulation, null, 0.2),
                            here))
                    .toList();
            return new Runner(Fixtures.EXECUTION)
                    .run(new Scenario(
                            new Scenario.Heading("coverage", here, "", List.of(), List.of()),
                            new Environment.SharedTenor(MODEL),
                            trades,
                            List.of(new Located<>(exact, here), new Located<>(simulation, here)),
                            List.of(),
                            checks,
                            List.of(),
                            0.05,
                            Remarks.NONE,
                            TradeOrigins.NONE));
        });
    }

    @ParameterizedTest
    @EnumSource(Sampling.class)
    void intervalsCoverAndFalseAlarmsAreAsRareAsAsked(Sampling sampling) {
        List<ScenarioResult> runs = runs(sampling);
        for (int product = 0; product < PRODUCTS.size(); product++) {
            int first = 2 * product;
            long covered = runs.stream()
                    .filter(run -> {
                        Price simulated = run.valuations().get(first + 1).price();
                        return Math.abs(run.valuations().get(first).price().value() - simulated.value())
                                <= simulated.error();
                    })
                    .count();
            System.out.printf("%s covers %s on %s seeds%n", sampling, PRODUCTS.get(product), covered);
            assertThat(covered).isBetween(930L, 970L);
        }
        long alarms = runs.stream().filter(run -> run.verdict() != Verdict.PASS).count();
        System.out.printf("%s does not pass on %s seeds%n", sampling, alarms);
        // 5%, and two standard deviations of a count over so many seeds. None at all would mean that the check is
        // blind.
        assertThat(alarms).isBetween(10L, Math.round(0.05 * SEEDS + 2 * Math.sqrt(0.05 * 0.95 * SEEDS)));
    }
}
