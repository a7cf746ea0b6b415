package fmm.engine.pde;

import fmm.engine.BumpStencil;
import fmm.engine.Cost;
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
import fmm.engine.pde.claim.Claim;
import fmm.engine.pde.claim.ClaimSum;
import fmm.engine.pde.claim.Claims;
import fmm.engine.pde.claim.Discretisation;
import fmm.engine.pde.claim.Layout;
import fmm.engine.pde.principal.LiveRates;
import fmm.engine.pde.principal.PrincipalGrid;
import fmm.engine.pde.principal.Sketcher;
import fmm.engine.pde.published.RateGrid;
import fmm.engine.pde.scheme.Resolution;
import fmm.engine.pde.shortrate.ShortRateGrid;
import fmm.model.Model;
import fmm.numerics.Figures;
import fmm.product.Option;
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
        @Nullable Integer steps,
        boolean sizesItself,
        Flaw flaw)
        implements GridEngine {

    private static final int FEW_LIVE_RATES = 4;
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

    /** A full grid may need most of the memory. */
    @Override
    public boolean runsAlone() {
        return !combines();
    }

    @Override
    public void admit(Model model, Product product) {
        for (Claim claim : combines() ? List.<Claim>of() : Claims.of(product)) {
            discretise(model, claim).ifPresent(problem -> problem.requireFits(startingResolution(problem), 0));
        }
    }

    @Override
    public List<Price> price(Model model, List<Product> products, Execution execution) {
        return value(BumpStencil.of(model), products, execution);
    }

    @Override
    public List<Price> sensitivity(Model model, List<Product> products, Sensitivity sensitivity, Execution execution) {
        if (sensitivity.movesNoPeriod()) {
            return Collections.nCopies(
                    products.size(), new Price(0, 0, true, null, "no grid, as the node bears on no open period"));
        }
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

    @Override
    public Cost cost(Model model, List<Product> products) {
        return Cost.of(products.stream().map(new GridCost(this, model)::of).reduce(0.0, Double::sum));
    }

    @Override
    public Cost costOfSharpening(Model model, List<Shortfall> shortfalls) {
        return Cost.of(shortfalls.stream()
                .filter(each -> each.pilot().toleranceMet() && each.goal().width() > 0)
                .map(each -> new GridCost(this, model)
                        .of(
                                each.portfolio().products().get(0),
                                each.pilot().width(each.goal().miss())
                                        / each.goal().width()))
                .reduce(0.0, Double::sum));
    }

    @Override
    public Cost cost(Model model, Product product, Refinement refinement) {
        return Cost.of(GridCost.of(
                new GridStudy(this, model, product).finest(refinement),
                product instanceof Option option ? option.lastFixing() : product.end()));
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
                .map(claim -> new GridChoice(this, execution).approximate(stencil, claim))
                .toList());
        boolean met = intervals != null
                || sum.refineTo(value -> Math.min(
                        largestError,
                        toleranceFor(stencil.base(), claims.get(0)).allowance(value, stencil)));
        // An option is never worth less than nothing, so this can only bring the value nearer.
        double value = stencil.isPrice() && product instanceof Option ? Math.max(0, sum.value()) : sum.value();
        return new Price(value, sum.error() + stencil.bumpError(value), met, null, sum.work());
    }

    boolean combines() {
        return layout instanceof Layout.Auto && intervals == null;
    }

    Tolerance toleranceFor(Model model, Claim claim) {
        return tolerance != null
                ? tolerance
                : new Tolerance(
                        claim.liveRates() <= FEW_LIVE_RATES || model.dynamics().isHullWhite() ? 1e-4 : 1e-3);
    }

    /** The grid for the claim's dates after today; empty when nothing is left to chance. */
    Optional<Discretisation> discretise(Model model, Claim whole) {
        Claim claim = whole.afterToday();
        if (claim.dates().isEmpty() || !LiveRates.isUncertain(model, claim)) {
            return Optional.empty();
        }
        if (layout instanceof Layout.OnRates rates) {
            return Optional.of(new RateGrid(model, claim, rates, flaw));
        }
        return Optional.of(
                model.dynamics().isHullWhite() && claim.liveRates() > 1
                        ? new ShortRateGrid(model, claim, flaw)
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
