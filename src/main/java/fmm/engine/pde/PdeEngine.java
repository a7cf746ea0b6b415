package fmm.engine.pde;

import fmm.engine.Execution;
import fmm.engine.GridEngine;
import fmm.engine.Price;
import fmm.engine.Refinement;
import fmm.engine.Study;
import fmm.engine.Tolerance;
import fmm.model.Model;
import fmm.numerics.Figures;
import fmm.product.Product;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finite differences with AMFR-W1 time steps.
 *
 * @param intervals by rate; null to refine until the tolerance is met
 * @param tolerance null for the default, which depends on the number of live rates
 * @param steps per tenor period; under a tolerance, the least on the coarsest grid; null for the default
 */
public record PdeEngine(
        Layout layout,
        @Nullable List<Integer> intervals,
        @Nullable Tolerance tolerance,
        @Nullable Integer steps) implements GridEngine {
    private static final int FEW_LIVE_RATES = 4;
    private static final int STARTING_INTERVALS = 16;

    /** {@code grid: auto} at the default tolerance. */
    public static final PdeEngine DEFAULT = new PdeEngine(new Layout.Auto(), null, null, null);

    @Override
    public String describe() {
        List<String> parts = new ArrayList<>();
        if (layout instanceof Layout.OnRates rates) {
            parts.add(rates.sinh() ? "published grid" : "uniform grid");
            List<Double> maxRates = rates.maxRates();
            parts.add("max-rate " + (maxRates == null ? "chosen from the model" : Figures.byRate(maxRates)));
            parts.add(rates.cellAveraging() ? "cell averaging" : "no cell averaging");
            parts.add(rates.reduce() ? "live rates only" : "all rates");
        } else {
            parts.add("automatic grid");
        }
        if (intervals != null) {
            parts.add(Figures.byRate(intervals) + " intervals");
        } else {
            parts.add("tolerance "
                    + (tolerance == null ? "1e-4 (1e-3 beyond four live rates)" : Figures.rough(tolerance.relative())));
        }
        if (steps != null) {
            parts.add(Figures.count(steps, "step") + " a period");
        }
        return "PDE: " + String.join(", ", parts);
    }

    @Override
    public void admit(Model model, Product product) {
        for (Claim claim : Claim.of(product)) {
            discretise(model, claim)
                    .filter(problem -> !combines())
                    .ifPresent(problem -> problem.requireFits(startingResolution(problem), 0));
        }
    }

    @Override
    public List<Price> price(Model model, List<Product> products, Execution execution) {
        IntFunction<Price> priceOne = i -> price(model, products.get(i), execution);
        // A single grid may take most of the memory, and shares its own lines among the threads.
        return combines()
                ? execution.workers().map(products.size(), priceOne)
                : IntStream.range(0, products.size()).mapToObj(priceOne).toList();
    }

    private Price price(Model model, Product product, Execution execution) {
        List<Claim> claims = Claim.of(product);
        ClaimSum sum = new ClaimSum(claims.stream()
                .map(claim -> approximate(model, claim, execution))
                .toList());
        boolean met = intervals != null || sum.refineTo(toleranceFor(claims.get(0)));
        // An option is never worth less than nothing, so this can only bring the value nearer.
        return new Price(Math.max(0, sum.value()), sum.error(), met, null, sum.work());
    }

    private Approximation approximate(Model model, Claim claim, Execution execution) {
        Optional<Discretisation> problem = discretise(model, claim);
        if (problem.isEmpty()) {
            return new Approximation.Exact(claim.valueOnTodaysCurve(model.market()));
        }
        return combines()
                ? new Combination(new LiveRates(model, claim), steps == null ? 0 : steps, execution)
                : new SingleGrid(problem.get(), startingResolution(problem.get()), execution);
    }

    private boolean combines() {
        return layout instanceof Layout.Auto && intervals == null;
    }

    private Tolerance toleranceFor(Claim claim) {
        return tolerance != null ? tolerance : new Tolerance(claim.liveRates() <= FEW_LIVE_RATES ? 1e-4 : 1e-3);
    }

    /** Empty when nothing is left to chance. */
    Optional<Discretisation> discretise(Model model, Claim claim) {
        if (!LiveRates.isUncertain(model, claim)) {
            return Optional.empty();
        }
        return Optional.of(
                layout instanceof Layout.OnRates rates
                        ? new RateGrid(model, claim, rates)
                        : new PrincipalGrid(new LiveRates(model, claim)));
    }

    Resolution startingResolution(Discretisation problem) {
        int first = problem.firstRate() - 1;
        List<Integer> byAxis = intervals == null
                ? Collections.nCopies(problem.dimensions(), STARTING_INTERVALS)
                : intervals.subList(first, first + problem.dimensions());
        return new Resolution(byAxis, steps == null ? problem.defaultSteps(Collections.max(byAxis)) : steps);
    }

    @Override
    public List<Integer> defaultLevels(Model model, Product product, Refinement.Direction direction) {
        return new GridStudy(this, model, product).defaultLevels(direction);
    }

    @Override
    public void admit(Model model, Product product, Refinement refinement) {
        new GridStudy(this, model, product).admit(refinement);
    }

    @Override
    public Study study(Model model, Product product, Refinement refinement, Execution execution) {
        return new GridStudy(this, model, product).run(refinement, execution);
    }
}
