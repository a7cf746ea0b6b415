package fmm.engine.pde.principal;

import fmm.engine.Sketch;
import fmm.engine.pde.claim.Claim;
import fmm.engine.pde.claim.Claims;
import fmm.engine.pde.claim.Lamperti;
import fmm.engine.pde.scheme.Axis;
import fmm.engine.pde.scheme.Grid;
import fmm.engine.pde.scheme.Solution;
import fmm.model.Covariance;
import fmm.model.Model;
import fmm.numerics.Workers;
import fmm.product.Bermudan;
import fmm.product.Product;
import fmm.product.Swaption;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Solves a swaption or a Bermudan once on its two leading principal axes, and reads a {@link Sketch} off the grid. */
public final class Sketcher {
    private static final int LEVELS = 13;
    private static final double DEVIATIONS_SHOWN = 2;
    private static final int[] INTERVALS = {160, 32};
    private static final double STEPS_PER_DEVIATION = 24;

    /** Further out, the two rates all but move as one, and there is no surface over them. */
    private static final double FURTHEST_COORDINATE = 40;

    private final Model model;
    private final Claim claim;
    private final LiveRates rates;
    private final int axes;

    /** With one live rate, the first is the rate before it, which only discounts. */
    private final Sketch.RateAxis first;

    private final Sketch.RateAxis second;

    private Sketcher(Model model, Claim claim) {
        this.model = model;
        this.claim = claim;
        rates = LiveRates.narrowlySoftened(model, claim);
        axes = Math.min(2, rates.size());
        first = levels(axes == 1 ? claim.firstDate() : claim.firstLiveRate());
        second = levels(claim.lastRate());
    }

    public static Optional<Sketch> of(Model model, Product product, Workers workers) {
        Claim claim = Claims.of(product).get(0);
        boolean isSwaption = product instanceof Swaption || product instanceof Bermudan;
        return isSwaption
                        && !model.dynamics().isHullWhite()
                        && claim.firstDate() > 0
                        && LiveRates.isUncertain(model, claim)
                ? Optional.of(new Sketcher(model, claim).sketch(workers))
                : Optional.empty();
    }

    private Sketch.RateAxis levels(int rate) {
        double reach = DEVIATIONS_SHOWN * Math.sqrt(Covariance.variance(model, rate, claim.firstDate()));
        Lamperti coordinate =
                rate < claim.firstLiveRate() ? Lamperti.of(model, rate, reach / LEVELS) : rates.coordinate(index(rate));
        double today = coordinate.coordinate(model.market().forward(rate));
        double low = coordinate.level(today - reach);
        double high = coordinate.level(today + reach);
        return new Sketch.RateAxis(
                rate,
                IntStream.range(0, LEVELS)
                        .mapToObj(i -> low + (high - low) * i / (LEVELS - 1))
                        .toList());
    }

    private int index(int rate) {
        return rate - claim.firstLiveRate();
    }

    private Sketch sketch(Workers workers) {
        double[] furthest = new double[axes];
        for (double x : first.levels()) {
            for (double y : second.levels()) {
                double[] point = point(x, y);
                Arrays.setAll(furthest, a -> Math.max(furthest[a], Math.abs(point[a])));
            }
        }
        // The surface is over rates by their numbers, which mean something only on a shared tenor.
        boolean hasSurface = model.tenor().own() == null
                && Arrays.stream(furthest).allMatch(z -> z < FURTHEST_COORDINATE)
                && Stream.of(first, second)
                        .allMatch(axis -> axis.levels().get(0) < axis.levels().get(1));
        Grid grid = new Grid(
                IntStream.range(0, axes)
                        .mapToObj(a -> Axis.centred(
                                PrincipalGrid.halfWidth(rates, a) + (hasSurface ? furthest[a] : 0), INTERVALS[a]))
                        .toList(),
                workers);
        ExerciseBoundary boundary = new ExerciseBoundary(rates, grid);
        Solution solution = new PrincipalSolve(rates, IntStream.range(0, axes).toArray(), grid)
                .watchedBy(boundary)
                .run(TimeGrid.byVariance(rates, rates, STEPS_PER_DEVIATION, 0, 1), 1, fraction -> {});
        return new Sketch(
                hasSurface ? surface(solution) : null,
                claim.dates().size() > 1 ? boundary.thresholds() : List.of(),
                axes == rates.size());
    }

    private Sketch.Surface surface(Solution solution) {
        return new Sketch.Surface(
                first,
                second,
                first.levels().stream()
                        .map(x -> second.levels().stream()
                                .map(y -> Math.max(0, discountChange(x) * solution.smoothPriceAt(point(x, y))))
                                .toList())
                        .toList());
    }

    private double discountChange(double firstLevel) {
        double accrual = model.tenor().accrual(first.rate());
        return axes == 1 ? (1 + accrual * model.market().forward(first.rate())) / (1 + accrual * firstLevel) : 1;
    }

    /** Where on the principal axes the two rates have these levels today. */
    private double[] point(double firstLevel, double secondLevel) {
        int k = index(second.rate());
        double[] along = rates.axes.loading(0);
        double dy = rates.coordinate(k).coordinate(secondLevel) - rates.today()[k];
        if (axes == 1) {
            return new double[] {dy / along[0]};
        }
        double[] across = rates.axes.loading(1);
        double dx = rates.coordinate(0).coordinate(firstLevel) - rates.today()[0];
        double determinant = along[0] * across[k] - along[k] * across[0];
        return new double[] {
            (dx * across[k] - dy * across[0]) / determinant, (dy * along[0] - dx * along[k]) / determinant
        };
    }
}
