package fmm.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fmm.Command;
import fmm.Fixtures;
import fmm.Inputs;
import fmm.engine.ClusterFailure;
import fmm.engine.Engine;
import fmm.engine.Memory;
import fmm.engine.Portfolio;
import fmm.engine.Price;
import fmm.engine.PricingRefusal;
import fmm.engine.external.PlugInEngine;
import fmm.engine.montecarlo.BermudanPaths;
import fmm.engine.montecarlo.MonteCarloEngine;
import fmm.engine.montecarlo.Sampling;
import fmm.engine.montecarlo.path.Scheme;
import fmm.model.Model;
import fmm.product.Bermudan;
import fmm.product.Bond;
import fmm.product.Product;
import fmm.product.Side;
import fmm.report.Json;
import fmm.run.job.Job;
import fmm.run.job.JobCache;
import fmm.run.job.JobQueue;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a run asks of a cluster, and that nothing in its results shows it. The Spark profile tests real executors. */
class ClusterRunTest {
    private static final String BOOK = """
            format: 1
            name: book
            market:
              as-of: 2025-06-16
              index: SOFR
              curve: {file: curve.csv, holds: discount-factors}
            model:
              dynamics: normal
              correlation: {exponential: 0.05}
              volatility: &fitted
                calibrate: each-trade
                quotes: {file: swaption-vols.csv, holds: normal-volatilities, unit: bp}
            stresses:
              down: {parallel: -25bp}
            challengers:
              hull-white: {dynamics: hull-white, mean-reversion: 3%, volatility: *fitted}
            products:
              swap: {type: swap, length: 3Y, strike: 3.5%}
              near: {type: swaption, expiry: 1Y, length: 2Y, strike: atm}
              far: {type: swaption, expiry: 2Y, length: 3Y, strike: atm + 25bp}
            engines:
              outside: {method: external, file: outside.csv, types: [swap]}
              pde: {method: pde}
              mc: {method: monte-carlo}
            checks:
              - {type: inside-interval, engine: pde, interval: mc, resolution: 0.05%}
              - {type: close-to, engine: outside, reference: pde, relative: 0.5%}
            """;

    private final PretendCluster cluster = new PretendCluster();

    @TempDir
    private Path folder;

    private Path book(String text) {
        Inputs.copy(Path.of("examples/book-review"), folder);
        Command.write(folder, "outside.csv", "product,price\nswap,0.5\n");
        return Command.write(folder, "book.yaml", text);
    }

    /** Returns the cluster's run. */
    private Command assertSameAsLocal(Path file) {
        Command local = Command.run("validate", file, "--out", folder.resolve("local"));
        Command remote = Command.on(cluster, "validate", file, "--out", folder.resolve("report"));
        assertThat(remote.status()).as(remote.err()).isEqualTo(local.status());
        assertThat(remote.out()).isEqualTo(local.out());
        assertThat(folder.resolve("report/results.json")).hasSameBinaryContentAs(folder.resolve("local/results.json"));
        return remote;
    }

    @Test
    void aBookGoesOutInOneRoundForEachStage() {
        assertThat(assertSameAsLocal(book(BOOK)).out()).contains("FAIL  close-to: swap");
        // Fits, first runs, second runs, and the search for a cause.
        assertThat(cluster.rounds).hasSize(4);
        assertThat(cluster.counts()).containsEntry("Calibrating", 2 * 3L).containsEntry("Search", 1L);
        assertThat(Command.run("replay", folder.resolve("report")).out()).contains("CONFIRMED");
    }

    @Test
    void aTradeThatCannotBeFittedIsReportedAsItIsLocally() {
        Command run = assertSameAsLocal(book(BOOK.replace("atm + 25bp", "atm + 900bp")));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("book.yaml:20: 'far' cannot be calibrated");
    }

    @Test
    void aRefusalIsRaisedWhereTheResultIsAskedForAndNotSentAgain() {
        Engine engine =
                new PlugInEngine("broken", (model, product, booking) -> new Price(Double.NaN, 0, true, null, ""));
        Job.Pricing job = new Job.Pricing(engine, Fixtures.PAPER, List.of(Portfolio.of(new Bond(2))), null, false);
        JobQueue queue = new JobQueue(new JobCache());
        queue.sendAhead(List.of(job, job), Fixtures.EXECUTION.on(cluster));
        assertThatThrownBy(() -> queue.run(job, Fixtures.EXECUTION.on(cluster)))
                .isInstanceOf(PricingRefusal.class)
                .hasMessageContaining("overflowed");
        assertThat(cluster.counts()).isEqualTo(Map.of("Whole", 1L));
    }

    @Test
    void aGridsProductsGoApartAndASimulationsStayTogether() {
        assertSameAsLocal(Command.write(
                folder,
                "s.yaml",
                Command.SCENARIO.replace(
                        "engines:", "  cap: {type: cap, start: T0, end: T3, strike: 1.2%}\nengines:")));
        assertThat(cluster.rounds.get(0)).hasSize(2 + 1);
    }

    @Test
    void oneLargeSimulationGoesOutInBlocks() {
        assertSameAsLocal(Command.write(
                folder,
                "s.yaml",
                Command.SCENARIO.replace("paths: 5e5, steps: 1", "paths: 3000001, steps: 20, sampling: sobol")));
        assertThat(cluster.counts().get("Piece")).isGreaterThanOrEqualTo(cluster.cores());
    }

    @ParameterizedTest
    @EnumSource(Sampling.class)
    void aBermudansPathsAndDualBoundKeepTheirBitsInBlocks(Sampling sampling) {
        Engine engine = new MonteCarloEngine(
                250_001, null, 8, 1, Scheme.PREDICTOR_CORRECTOR, sampling, new BermudanPaths(4096, 10_001, 1024));
        Model model = Fixtures.flat(7, 0.03, 0.25, 0.7);
        List<Product> products = List.of(new Bermudan(Side.PAYER, List.of(1, 3, 5), 7, 0.03), new Bond(4));
        assertThat(engine.price(model, products, Fixtures.EXECUTION.on(cluster)))
                .isEqualTo(engine.price(model, products, Fixtures.EXECUTION));
        assertThat(cluster.counts()).containsKeys("Piece", "Block");
    }

    @Test
    void aFailureInALaterScenarioLeavesTheLastReportWhole() {
        Path first = Command.write(folder, "a.yaml", Command.SCENARIO);
        Path second = Command.write(folder, "b.yaml", Command.SCENARIO.replace("0.15", "0.16"));
        Path report = folder.resolve("report");
        Command.on(cluster, "validate", first, "--out", report);
        String before = Inputs.text(report.resolve("manifest.json"));
        cluster.failsInRound = 2 * cluster.rounds.size() + 1;

        Command run = Command.on(cluster, "validate", first, second, "--out", report);
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.out()).contains("a.yaml").doesNotContain("PASS:");
        assertThat(run.err()).contains("The cluster failed: the power is off").doesNotContain("\tat ");
        assertThat(report.resolve("manifest.json")).hasContent(before);
        assertThat(Command.run("replay", report).status()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"scalar", "vector, 512 bits"})
    void theManifestNamesTheExecutorsKernelsAndAFallBackIsSaid(String kernel) {
        cluster.kernel = kernel;
        Command run = Command.on(
                cluster,
                "validate",
                Command.write(folder, "s.yaml", Command.SCENARIO),
                "--out",
                folder.resolve("report"));
        assertThat(run.err().contains("1 of 1 executor fell back to the scalar kernels"))
                .isEqualTo(kernel.equals("scalar"));
        assertThat(Json.tree(Inputs.text(folder.resolve("report/manifest.json")))
                        .at("/cluster/executors/0/kernel")
                        .asText())
                .isEqualTo(kernel);
        assertThat(folder.resolve("report/index.html")).content().contains("1 executor on Pretend 1 (here)");
    }

    @Test
    void anExecutorWithLessMemoryThanTheDriverFailsTheRunAndRefusesNoTrade() {
        long heap = Runtime.getRuntime().maxMemory();
        try {
            Memory.refuseAsIn(4 * heap);
            assertThatThrownBy(() -> Memory.require(2.0 * heap, "a grid", "Use less"))
                    .isInstanceOf(ClusterFailure.class)
                    .hasMessageContaining("--executor-memory");
            assertThatThrownBy(() -> Memory.require(8.0 * heap, "a grid", "Use less"))
                    .isInstanceOf(PricingRefusal.class);
        } finally {
            Memory.refuseAsIn(heap);
        }
    }
}
