package fmm.engine.pde;

import fmm.engine.BumpStencil;
import fmm.engine.Engine;
import fmm.engine.Execution;
import fmm.engine.Flaw;
import fmm.engine.GridEngine;
import fmm.engine.Price;
import fmm.engine.Refinement;
import fmm.engine.Sensitivity;
import fmm.engine.Shortfall;
import fmm.engine.Sketch;
import fmm.engine.Study;
import fmm.engine.Tolerance;
import fmm.engine.pde.claim.Approximation;
import fmm.engine.pde.claim.Claim;
import fmm.engine.pde.claim.ClaimSum;
import fmm.engine.pde.claim.Claims;
import fmm.engine.pde.claim.Discretisation;
import fmm.engine.pde.claim.Layout;
import fmm.engine.pde.claim.SingleGrid;
import fmm.engine.pde.principal.Combination;
import fmm.engine.pde.principal.LiveRates;
import fmm.engine.pde.principal.PrincipalGrid;
import fmm.engine.pde.principal.Sketcher;
import fmm.engine.pde.published.RateGrid;
import fmm.engine.pde.scheme.Resolution;
import fmm.engine.pde.unrotated.AbsorptionCorrection;
import fmm.engine.pde.unrotated.BasketGrids;
import fmm.engine.pde.unrotated.Corrected;
import fmm.engine.pde.unrotated.OwnAxes;
import fmm.model.Model;
import fmm.numerics.Figures;
import fmm.product.Option;
import fmm.product.Product;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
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
        @Nullable Integer steps,
        boolean sizesItself,
        Flaw flaw)
        implements GridEngine {

    private static final int FEW_LIVE_RATES = 4;
    private static final int MOST_ABSORBED_ON_OWN_AXES = 2;
    private static final int MOST_QUIET_ON_OWN_AXES = 4;
    private static final int STARTING_INTERVALS = 16;
    private static final double SMALL_GRID_NODES = 1.1e6;

    /** {@code grid: auto} at the default tolerance. */
    public static final PdeEngine DEFAULT = new PdeEngine(new Layout.Auto(), null, null, null);

    public PdeEngine(
            Layout layout, @Nullable List<Integer> intervals, @Nullable Tolerance tolerance, @Nullable Integer steps) {
        this(layout, intervals, tolerance, steps, intervals == null && tolerance == null, Flaw.NONE);
    }

    @Override
    public String method() {
        return "pde";
    }

    @Override
    public Optional<Engine> with(Flaw seeded) {
        boolean smooths = !(layout instanceof Layout.OnRates rates) || rates.cellAveraging();
        return seeded == Flaw.NO_KINK_SMOOTHING && !smooths
                ? Optional.empty()
                : Optional.of(new PdeEngine(layout, intervals, tolerance, steps, sizesItself, seeded));
    }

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
        return "PDE: " + String.join(", ", parts) + (sizesItself ? "; finer if its checks need it" : "");
    }

    @Override
    public void admit(Model model, Product product) {
        for (Claim claim : Claims.of(product)) {
            discretise(model, claim)
                    .filter(problem -> !combines())
                    .ifPresent(problem -> problem.requireFits(startingResolution(problem), 0));
        }
    }

    @Override
    public List<Price> price(Model model, List<Product> products, Execution execution) {
        return value(BumpStencil.of(model), products, execution);
    }

    @Override
    public List<Price> sensitivity(Model model, List<Product> products, Sensitivity sensitivity, Execution execution) {
        return value(sensitivity.stencil(model, BumpStencil.FINE_BUMP), products, execution);
    }

    private List<Price> value(BumpStencil stencil, List<Product> products, Execution execution) {
        IntFunction<Price> valueOne = i -> value(stencil, products.get(i), Double.POSITIVE_INFINITY, execution);
        return each(stencil.base(), products, valueOne, execution);
    }

    /** One that has missed its default tolerance has spent its budget, but may have done all that its checks need. */
    @Override
    public List<Price> sharpen(
            Model model, List<Shortfall> shortfalls, @Nullable Sensitivity sensitivity, Execution execution) {
        BumpStencil stencil =
                sensitivity == null ? BumpStencil.of(model) : sensitivity.stencil(model, BumpStencil.FINE_BUMP);
        List<Product> products = shortfalls.stream()
                .map(each -> each.portfolio().products().get(0))
                .toList();
        IntFunction<Price> valueOne = i -> {
            Shortfall shortfall = shortfalls.get(i);
            Price pilot = shortfall.pilot();
            if (!pilot.toleranceMet()) {
                return pilot.withToleranceMet(shortfall.goal().width() < Double.POSITIVE_INFINITY
                        && shortfall.goal().isMetBy(pilot));
            }
            if (shortfall.goal().width() == 0) {
                return pilot;
            }
            Price again = value(stencil, products.get(i), shortfall.goal().width() / Price.GRID_ERRORS, execution);
            return shortfall.betterOf(again.withToleranceMet(true));
        };
        return each(model, products, valueOne, execution);
    }

    private List<Price> each(Model model, List<Product> products, IntFunction<Price> valueOne, Execution execution) {
        // Large grids take turns, as one may need most of the memory; they share their own lines among the threads.
        return combines() || products.stream().allMatch(product -> isSmall(model, product))
                ? execution.workers().map(products.size(), valueOne)
                : IntStream.range(0, products.size()).mapToObj(valueOne).toList();
    }

    private boolean isSmall(Model model, Product product) {
        return intervals != null
                && Claims.of(product).stream()
                        .flatMap(claim -> discretise(model, claim).stream())
                        .allMatch(problem -> startingResolution(problem).nodes() <= SMALL_GRID_NODES);
    }

    private Price value(BumpStencil stencil, Product product, double largestError, Execution execution) {
        List<Claim> claims = Claims.of(product);
        ClaimSum sum = new ClaimSum(claims.stream()
                .map(claim -> approximate(stencil, claim, execution))
                .toList());
        boolean met = intervals != null
                || sum.refineTo(value ->
                        Math.min(largestError, toleranceFor(claims.get(0)).allowance(value, stencil)));
        // An option is never worth less than nothing, so this can only bring the value nearer.
        double value = stencil.isPrice() && product instanceof Option ? Math.max(0, sum.value()) : sum.value();
        return new Price(value, sum.error() + stencil.bumpError(value), met, null, sum.work());
    }

    private Approximation approximate(BumpStencil stencil, Claim claim, Execution execution) {
        Model model = stencil.base();
        Optional<Discretisation> problem = discretise(model, claim);
        if (problem.isEmpty()) {
            return new Approximation.Exact(stencil.sum(leg -> claim.valueOnTodaysCurve(leg.market())));
        }
        if (claim.firstDate() == 0) {
            return chooseToday(stencil, claim, execution);
        }
        return problem.get() instanceof PrincipalGrid principal
                ? automatically(principal, stencil, execution)
                : onGrids(problem.get(), stencil, execution);
    }

    /** Principal axes serve unless a boundary or a quiet period lies oblique to them. */
    private Approximation automatically(PrincipalGrid problem, BumpStencil stencil, Execution execution) {
        LiveRates rates = problem.rates();
        boolean absorbs = rates.canBeAbsorbed();
        Supplier<BasketGrids> baskets = () -> new BasketGrids(rates, stencil, leastSteps(), execution.workers());
        if (combines()
                && ((absorbs && rates.size() <= MOST_ABSORBED_ON_OWN_AXES)
                        || (rates.size() <= MOST_QUIET_ON_OWN_AXES && rates.hasQuietPeriods()))) {
            return new OwnAxes(baskets.get(), execution);
        }
        Approximation onPrincipalAxes = onGrids(problem, stencil, execution);
        if (!absorbs) {
            return onPrincipalAxes;
        }
        Corrected corrected = new Corrected(onPrincipalAxes, new AbsorptionCorrection(baskets.get(), execution));
        return combines() ? corrected : corrected.withNegligibleErrorInCorrection();
    }

    private Approximation onGrids(Discretisation problem, BumpStencil stencil, Execution execution) {
        return combines()
                ? new Combination(((PrincipalGrid) problem).rates(), stencil, leastSteps(), execution)
                : new SingleGrid(problem, stencil, startingResolution(problem), execution);
    }

    private int leastSteps() {
        return steps == null ? 0 : steps;
    }

    /** Exercise today needs no grid, and smoothing its kink would only blur the price. */
    private Approximation chooseToday(BumpStencil stencil, Claim claim, Execution execution) {
        Claim now = claim.on(List.of(0));
        Approximation later = approximate(BumpStencil.of(stencil.base()), claim.afterToday(), execution);
        if (intervals == null) {
            new ClaimSum(List.of(later))
                    .refineTo(value -> toleranceFor(claim).allowance(value, BumpStencil.of(stencil.base())));
        }
        if (now.valueOnTodaysCurve(stencil.base().market()) > later.value() + later.error()) {
            return approximate(stencil, now, execution);
        }
        return stencil.isPrice() ? later : approximate(stencil, claim.afterToday(), execution);
    }

    private boolean combines() {
        return layout instanceof Layout.Auto && intervals == null;
    }

    private Tolerance toleranceFor(Claim claim) {
        return tolerance != null ? tolerance : new Tolerance(claim.liveRates() <= FEW_LIVE_RATES ? 1e-4 : 1e-3);
    }

    /** The grid for the claim's dates after today; empty when nothing is left to chance. */
    Optional<Discretisation> discretise(Model model, Claim whole) {
        Claim claim = whole.afterToday();
        if (claim.dates().isEmpty() || !LiveRates.isUncertain(model, claim)) {
            return Optional.empty();
        }
        return Optional.of(
                layout instanceof Layout.OnRates rates
                        ? new RateGrid(model, claim, rates, flaw)
                        : new PrincipalGrid(LiveRates.of(model, claim, flaw)));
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
    public boolean isSmall(Model model, Product product, Refinement refinement) {
        return new GridStudy(this, model, product).finest(refinement).nodes() <= SMALL_GRID_NODES;
    }

    @Override
    public Study study(Model model, Product product, Refinement refinement, Execution execution) {
        return new GridStudy(this, model, product).run(refinement, execution);
    }

    @Override
    public Optional<Sketch> sketch(Model model, Product product, Execution execution) {
        return Sketcher.of(model, product, execution.workers());
    }
}
