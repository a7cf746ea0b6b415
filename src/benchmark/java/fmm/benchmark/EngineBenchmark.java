package fmm.benchmark;

import fmm.engine.Engine;
import fmm.engine.Execution;
import fmm.engine.Price;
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
import fmm.numerics.Workers;
import fmm.product.Bermudan;
import fmm.product.Product;
import fmm.product.Side;
import fmm.product.Swaption;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;

/** Whole prices. The simulations are of the paper's five-rate swaption, with 100 log-Euler steps. */
public class EngineBenchmark {
    static final int PATHS = 1_000_000;
    static final int PEER_PATHS = 20_000;
    static final int STEPS = 100;
    static final int INTERVALS = 128;

    static final Model PAPER = new Model(
            new Market(Tenor.of(List.of(0.0, 0.25, 0.5, 0.75, 1.0, 1.25)), List.of(0.01, 0.013, 0.014, 0.015, 0.016)),
            Dynamics.lognormal(5),
            new Volatility.Constant(List.of(0.2, 0.15, 0.25, 0.26, 0.27)),
            1,
            Correlation.constant(5, 0.5));

    private static final double REFERENCE_PRICE = 5.35637917e-4;
    private static final Engine SIMULATION = new MonteCarloEngine(
            PATHS, null, STEPS, 1, Scheme.LOG_EULER, Sampling.PSEUDO_RANDOM, BermudanPaths.DEFAULT);

    @Benchmark
    public double peerSimulation() {
        return checked(FinmathPeer.price(PAPER, PEER_PATHS, STEPS));
    }

    @Benchmark
    public double simulationOnOneThread() {
        return checked(price(SIMULATION, PAPER, paperSwaption(5), 1));
    }

    @Benchmark
    public double simulationOnTwoThreads() {
        return checked(price(SIMULATION, PAPER, paperSwaption(5), 2));
    }

    /** With its error estimate. */
    @Benchmark
    public double publishedGrid() {
        Engine engine = new PdeEngine(
                new Layout.OnRates(true, null, true, false), Collections.nCopies(5, INTERVALS), null, null);
        return price(engine, PAPER, paperSwaption(3), 2);
    }

    @Benchmark
    public double fortyRateEuropean() {
        return price(PdeEngine.DEFAULT, quarterly(60), new Swaption(Side.PAYER, 20, 60, 0.04), 2);
    }

    @Benchmark
    public double twentyRateBermudan() {
        return price(
                PdeEngine.DEFAULT,
                quarterly(40),
                new Bermudan(Side.PAYER, IntStream.range(20, 40).boxed().toList(), 40, 0.04),
                2);
    }

    /** A ratio means nothing unless both sides price the same thing. */
    private static double checked(double price) {
        if (Math.abs(price / REFERENCE_PRICE - 1) > 0.05) {
            throw new IllegalStateException("the simulated price " + price + " is not the paper's");
        }
        return price;
    }

    private static Swaption paperSwaption(int end) {
        return new Swaption(Side.PAYER, 1, end, PAPER.market().swapRate(1, end));
    }

    private static Model quarterly(int rates) {
        Tenor tenor = Tenor.of(
                IntStream.rangeClosed(0, rates).mapToObj(date -> date / 4.0).toList());
        return new Model(
                new Market(tenor, Collections.nCopies(rates, 0.04)),
                Dynamics.lognormal(rates),
                new Volatility.Constant(Collections.nCopies(rates, 0.25)),
                1,
                Correlation.exponential(tenor, 0.1, 0));
    }

    private static double price(Engine engine, Model model, Product product, int threads) {
        try (Workers workers = new Workers(threads)) {
            Price price = engine.price(model, List.of(product), new Execution(workers, Execution.Progress.SILENT))
                    .get(0);
            if (!price.toleranceMet()) {
                throw new IllegalStateException("the tolerance was missed");
            }
            return price.value();
        }
    }
}
