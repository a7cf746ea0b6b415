package fmm.engine.montecarlo;

import fmm.engine.BumpStencil;
import fmm.engine.Cost;
import fmm.engine.Engine;
import fmm.engine.Execution;
import fmm.engine.Flaw;
import fmm.engine.Memory;
import fmm.engine.Portfolio;
import fmm.engine.Price;
import fmm.engine.Sample;
import fmm.engine.SamplingEngine;
import fmm.engine.Sensitivity;
import fmm.engine.Shortfall;
import fmm.engine.Tolerance;
import fmm.engine.montecarlo.exercise.TrainingBlock;
import fmm.engine.montecarlo.path.Paths;
import fmm.engine.montecarlo.path.RandomStream;
import fmm.engine.montecarlo.path.Scheme;
import fmm.engine.montecarlo.path.Stepping;
import fmm.model.Dynamics;
import fmm.model.Model;
import fmm.numerics.Figures;
import fmm.numerics.Hashing;
import fmm.product.Bermudan;
import fmm.product.Product;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Simulation under the risk-neutral measure, with one set of paths for all the products.
 *
 * @param tolerance if given, it decides the number of paths in place of {@code paths}
 * @param steps per tenor period; null for four, or under a tolerance for as many as that needs
 */
public record MonteCarloEngine(
        long paths,
        @Nullable Tolerance tolerance,
        @Nullable Integer steps,
        long seed,
        Scheme scheme,
        Sampling sampling,
        BermudanPaths bermudan,
        OpenSettings open,
        Flaw flaw)
        implements SamplingEngine {

    public static final MonteCarloEngine DEFAULT = new MonteCarloEngine(
            1_000_000,
            null,
            null,
            1,
            Scheme.PREDICTOR_CORRECTOR,
            Sampling.PSEUDO_RANDOM,
            BermudanPaths.DEFAULT,
            OpenSettings.ALL,
            Flaw.NONE);

    private static final int DEFAULT_STEPS = 4;

    public MonteCarloEngine {
        // So that an engine that spells out the default is equal to one that does not.
        steps = steps == null && tolerance == null ? Integer.valueOf(DEFAULT_STEPS) : steps;
    }

    public MonteCarloEngine(
            long paths,
            @Nullable Tolerance tolerance,
            @Nullable Integer steps,
            long seed,
            Scheme scheme,
            Sampling sampling,
            BermudanPaths bermudan) {
        this(paths, tolerance, steps, seed, scheme, sampling, bermudan, OpenSettings.NONE, Flaw.NONE);
    }

    @Override
    public String method() {
        return "monte-carlo";
    }

    @Override
    public Optional<Engine> with(Flaw seeded) {
        return seeded.driftFactor() == 1
                ? Optional.empty()
                : Optional.of(
                        new MonteCarloEngine(paths, tolerance, steps, seed, scheme, sampling, bermudan, open, seeded));
    }

    public MonteCarloEngine with(OpenSettings other) {
        return new MonteCarloEngine(paths, tolerance, steps, seed, scheme, sampling, bermudan, other, flaw);
    }

    MonteCarloEngine with(Sampling otherSampling, BermudanPaths otherPaths) {
        return new MonteCarloEngine(paths, tolerance, steps, seed, scheme, otherSampling, otherPaths, open, flaw);
    }

    Stepping stepping() {
        return new Stepping(scheme, flaw);
    }

    private int firstSteps() {
        return steps == null ? DEFAULT_STEPS : steps;
    }

    /** Hull and White's drift does not depend on the rates, so one step of the usual scheme is exact. */
    int firstSteps(Model model) {
        boolean leftOpen = steps == null || open.steps();
        return leftOpen && model.dynamics().isHullWhite() && scheme == Scheme.PREDICTOR_CORRECTOR ? 1 : firstSteps();
    }

    /** One is worth a try unless rates can be absorbed, whose bias falls too irregularly to be judged from so few. */
    int fewestSteps(Model model) {
        boolean leftOpen = steps == null || open.steps();
        return leftOpen
                        && scheme == Scheme.PREDICTOR_CORRECTOR
                        && model.dynamics().kind() != Dynamics.Kind.CEV
                ? 1
                : firstSteps(model);
    }

    /** From which an engine that chooses its steps starts. They are dear for a Bermudan, whose hedge removes most of their bias. */
    int startingSteps(SimulatedValues values) {
        return values.allHaveBermudans() ? fewestSteps(values.model()) : firstSteps(values.model());
    }

    /** Given paths value a Bermudan's plain payoff, so that their number means what it does for any other product. */
    @Override
    public boolean hedges() {
        return tolerance != null || sizesItself();
    }

    boolean choosesSampling() {
        return open.sampling() && sampling == Sampling.PSEUDO_RANDOM;
    }

    /** The same with more paths for a Bermudan's rule and upper bound, where they were left to it. */
    MonteCarloEngine withRaisedBermudanPaths() {
        return with(sampling, bermudan.raised(open));
    }

    @Override
    public String describe() {
        if (choosesSampling()) {
            return "Monte Carlo: scrambled Sobol, as precise as %s, %s%s a period, %s, seed %s; more if its checks need it"
                    .formatted(
                            Figures.count(paths, "pseudo-random path"),
                            open.steps() ? "up to " : "",
                            Figures.count(firstSteps(), "step"),
                            schemeName(),
                            seed);
        }
        return "Monte Carlo: %s, %s, %s a period, %s, seed %s%s"
                .formatted(
                        tolerance == null
                                ? Figures.count(paths, "path")
                                : "tolerance " + Figures.rough(tolerance.relative()),
                        sampling == Sampling.SOBOL ? "scrambled Sobol" : "pseudo-random",
                        Figures.count(firstSteps(), "step") + (steps == null ? " or more" : ""),
                        schemeName(),
                        seed,
                        sizesItself() ? "; more if its checks need it" : "");
    }

    private String schemeName() {
        return scheme == Scheme.LOG_EULER ? "log-Euler" : "predictor-corrector";
    }

    /** The shorter of two runs on one seed is the start of the longer. */
    @Override
    public boolean repeats(Engine other) {
        return other instanceof MonteCarloEngine twin
                && Math.max(paths, twin.paths) < 2 * Math.min(paths, twin.paths)
                && twin.with(OpenSettings.NONE)
                        .equals(new MonteCarloEngine(
                                twin.paths, tolerance, steps, seed, scheme, sampling, twin.bermudan));
    }

    @Override
    public void admit(Model model, Product product) {
        double rateSteps = firstSteps(model) * (product.end() * (product.end() + 1.0) / 2);
        // The plans of whole and half steps each hold two matrices a step.
        double bytes = 4 * rateSteps * product.end() * Double.BYTES;
        if (sampling == Sampling.SOBOL || choosesSampling()) {
            bytes += rateSteps
                    * Paths.BLOCK
                    * Double.BYTES
                    * Runtime.getRuntime().availableProcessors();
        }
        if (product instanceof Bermudan terms) {
            bytes += bermudan.training() * (terms.exercise().size() + 5.0) * TrainingBlock.BYTES;
        }
        Memory.require(
                bytes, "the simulation", "Use fewer steps" + (product instanceof Bermudan ? " or training-paths" : ""));
    }

    @Override
    public List<Price> price(Model model, List<Product> products, Execution execution) {
        return priceOnCommonPaths(model, products.stream().map(Portfolio::of).toList(), execution);
    }

    @Override
    public List<Price> priceOnCommonPaths(Model model, List<Portfolio> portfolios, Execution execution) {
        return simulate(model, portfolios, null, execution);
    }

    private List<Price> simulate(
            Model model, List<Portfolio> portfolios, @Nullable Sensitivity sensitivity, Execution execution) {
        SimulatedValues values = SimulatedValues.of(
                model, portfolios, sensitivity, SimulatedValues.BERMUDAN_BUMP, BumpStencil.FINE_BUMP);
        if (tolerance != null) {
            return new ToTolerance(this, tolerance, values, execution).prices();
        }
        if (choosesSampling()) {
            return new FirstRun(this, values, execution).prices();
        }
        Simulation run =
                new Simulation(this, firstSteps(model), values, RandomStream.PRICING, execution).extendedTo(paths);
        return run.each().mapToObj(run::price).toList();
    }

    @Override
    public List<Price> sensitivity(Model model, List<Product> products, Sensitivity sensitivity, Execution execution) {
        Sample certain = new Sample(0, 1, paths, 0, true, 0, null);
        if (sensitivity.movesNoPeriod()) {
            return Collections.nCopies(
                    products.size(), Price.sampled(0, certain, true, "no paths, as the node bears on no open period"));
        }
        List<Price> values = SimulatedValues.apart(
                products.stream().map(Portfolio::of).toList(),
                portfolio -> portfolio,
                alike -> simulate(model, alike, sensitivity, execution));
        for (int p = 0; p < values.size(); p++) {
            if (sensitivity.rate() > products.get(p).end()) {
                values.set(p, Price.sampled(0, certain, true, "no paths, as the rate lies beyond the product's end"));
            }
        }
        return values;
    }

    @Override
    public Cost cost(Model model, List<Product> products) {
        return new SimulationCost(this, model, products).ofFirstRun();
    }

    @Override
    public Cost cost(Model model, Product product, long size) {
        return new SimulationCost(this, model, List.of(product)).of((double) size);
    }

    @Override
    public Cost costOfSharpening(Model model, List<Shortfall> shortfalls) {
        return new SimulationCost(this, model, Shortfall.products(shortfalls)).ofSecondRun(shortfalls);
    }

    @Override
    public boolean sizesItself() {
        return open.paths();
    }

    @Override
    public List<Price> sharpen(
            Model model, List<Shortfall> shortfalls, @Nullable Sensitivity sensitivity, Execution execution) {
        Iterator<Price> again = SimulatedValues.<Shortfall, Price>apart(
                        shortfalls.stream()
                                .filter(each -> !ToGoals.isHopeless(each))
                                .toList(),
                        Shortfall::portfolio,
                        alike -> new ToGoals(this, model, alike, sensitivity, execution).prices())
                .iterator();
        return shortfalls.stream()
                .map(each -> ToGoals.isHopeless(each) ? each.pilot() : again.next())
                .toList();
    }

    @Override
    public List<Scatter> scatter(Model model, Product product, List<Integer> sizes, int runs, Execution execution) {
        SimulatedValues values = SimulatedValues.of(model, List.of(Portfolio.of(product)), null, 0, 0);
        Book book = Book.of(this, firstSteps(model), values, execution.workers());
        List<Scatter> scatters = new ArrayList<>();
        for (int size : sizes) {
            Replicates replicates = new Replicates(
                    book,
                    firstSteps(model),
                    sampling,
                    Hashing.at(RandomStream.SCATTER.key(seed), size),
                    runs,
                    execution);
            replicates.extendTo((long) size * runs);
            scatters.add(new Scatter(
                    size,
                    replicates.moments(0).standardError() * Math.sqrt(runs),
                    replicates.paying(book.plainRowOf(product)) / runs));
        }
        return scatters;
    }
}
