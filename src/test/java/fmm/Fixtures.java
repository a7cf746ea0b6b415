package fmm;

import fmm.engine.Engine;
import fmm.engine.Execution;
import fmm.engine.Price;
import fmm.engine.Tolerance;
import fmm.engine.montecarlo.BermudanPaths;
import fmm.engine.montecarlo.MonteCarloEngine;
import fmm.engine.montecarlo.OpenSettings;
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
import fmm.product.Product;
import fmm.product.Side;
import fmm.product.Swaption;
import fmm.scenario.Environment;
import fmm.scenario.Scenario;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Models and a place to run them, for tests. */
public final class Fixtures {
    public static final Execution EXECUTION = new Execution(Workers.onAllCores(), Execution.Progress.SILENT);

    public static final Model PAPER = new Model(
            new Market(Tenor.of(List.of(0.0, 0.25, 0.5, 0.75, 1.0, 1.25)), List.of(0.01, 0.013, 0.014, 0.015, 0.016)),
            Dynamics.lognormal(5),
            new Volatility.Constant(List.of(0.2, 0.15, 0.25, 0.26, 0.27)),
            1,
            Correlation.constant(5, 0.5));

    private Fixtures() {}

    /** Of a scenario on a shared tenor. */
    public static Model model(Scenario scenario) {
        return ((Environment.SharedTenor) scenario.environment()).model();
    }

    /** Annual lognormal rates. */
    public static Model flat(int rates, double forward, double volatility, double correlation) {
        return flat(Dynamics.lognormal(rates), forward, volatility, correlation);
    }

    public static Model flat(Dynamics dynamics, double forward, double volatility, double correlation) {
        int rates = dynamics.betas().size();
        Tenor tenor = Tenor.of(
                IntStream.rangeClosed(0, rates).mapToObj(date -> (double) date).toList());
        return new Model(
                new Market(tenor, Collections.nCopies(rates, forward)),
                dynamics,
                new Volatility.Constant(Collections.nCopies(rates, volatility)),
                1,
                Correlation.constant(rates, correlation));
    }

    /** The paper's payer swaption T1 x (Tend - T1). */
    public static Swaption paperSwaption(int end, double moneyness) {
        return new Swaption(Side.PAYER, 1, end, moneyness * PAPER.market().swapRate(1, end));
    }

    public static Price price(Engine engine, Model model, Product product) {
        return engine.price(model, List.of(product), EXECUTION).get(0);
    }

    public static PdeEngine autoPde(double tolerance) {
        return new PdeEngine(new Layout.Auto(), null, new Tolerance(tolerance), null);
    }

    public static MonteCarloEngine monteCarlo(long paths, int steps, long seed, Scheme scheme) {
        return new MonteCarloEngine(paths, null, steps, seed, scheme, Sampling.PSEUDO_RANDOM, BermudanPaths.DEFAULT);
    }

    public static MonteCarloEngine sobol(long paths, int steps, long seed) {
        return new MonteCarloEngine(
                paths, null, steps, seed, Scheme.PREDICTOR_CORRECTOR, Sampling.SOBOL, BermudanPaths.DEFAULT);
    }

    /** As a scenario gets it that gives only these two. */
    public static MonteCarloEngine simulationTo(double tolerance, long seed) {
        return new MonteCarloEngine(
                        1,
                        new Tolerance(tolerance),
                        null,
                        seed,
                        Scheme.PREDICTOR_CORRECTOR,
                        Sampling.PSEUDO_RANDOM,
                        BermudanPaths.DEFAULT)
                .with(new OpenSettings(false, false, false, true, true, OpenSettings.ALL.budget()));
    }

    /** As a scenario gets it that gives only this. */
    public static MonteCarloEngine defaultSimulation(long seed) {
        return monteCarlo(MonteCarloEngine.DEFAULT.paths(), 4, seed, Scheme.PREDICTOR_CORRECTOR)
                .with(OpenSettings.ALL);
    }
}
