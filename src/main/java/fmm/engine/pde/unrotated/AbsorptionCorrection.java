package fmm.engine.pde.unrotated;

import fmm.engine.Execution;
import fmm.engine.pde.claim.Approximation;
import fmm.numerics.Figures;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.Combinations;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * What true absorption at zero adds to the value under softened dynamics (see {@code Lamperti.Power}). Both are solved
 * on the same {@link BasketGrids}, and their difference is a sum of terms: all rates in one basket, then what it adds to give one rate an axis
 * of its own, then two, and so on.
 *
 * <p>With one rate left in the basket a grid is exact, whichever rate that is. The sum is the mean of those expansions,
 * each weighted by its rate's share of the annuity. That counts what some rates add by the share of the rest, and makes
 * the first two terms right to second order in how far the rates drift apart.
 */
public final class AbsorptionCorrection implements Approximation {
    /** Each grid is solved twice, and the correction gets half the work that a price may take. */
    private static final int WORK_FACTOR = 4;

    private static final double MOST_SETS = 2000;
    /** A term that falls faster than this from the one before may be small by luck. */
    private static final double FASTEST_TRUSTED_FALL = 8;
    /** Refining stops when it can reduce no more than this share of the error. */
    private static final double WORTHWHILE_SHARE = 0.1;

    private final BasketGrids grids;
    private final Execution execution;
    private final Map<BasketGrids.Component, Double> prices = new HashMap<>();
    private final List<Term> terms = new ArrayList<>();
    private boolean canGrow = true;
    private double work;

    /** What giving so many rates their own axes adds, on ever finer meshes. */
    private final class Term {
        final List<List<Integer>> sets = new ArrayList<>();
        final Extrapolation estimates = BasketGrids.newExtrapolation();
        boolean canRefine = true;
        /** The root of the sum of its sets' squares, as their net effect can vanish by luck. */
        double spread;

        Term(int order) {
            new Combinations(grids.rates.size(), order)
                    .forEach(set -> sets.add(IntStream.of(set).boxed().toList()));
        }

        private List<BasketGrids.Component> unsolved(int mesh) {
            return sets.stream()
                    .flatMap(set -> subsets(set).stream())
                    .map(set -> new BasketGrids.Component(set, mesh))
                    .distinct()
                    .filter(component -> !prices.containsKey(component))
                    .toList();
        }

        boolean affords(int mesh) {
            return grids.affords(unsolved(mesh), work, WORK_FACTOR);
        }

        void refine() {
            int mesh = estimates.meshes();
            solve(unsolved(mesh));
            List<Double> added = sets.stream().map(set -> added(set, mesh)).toList();
            estimates.add(added.stream().reduce(0.0, Double::sum));
            spread = Math.sqrt(added.stream().map(each -> each * each).reduce(0.0, Double::sum));
        }
    }

    public AbsorptionCorrection(BasketGrids grids, Execution execution) {
        this.grids = grids;
        this.execution = execution;
        for (int order = 0; order < Math.min(2, grids.rates.size()); order++) {
            Term term = new Term(order);
            IntStream.range(0, 3).forEach(mesh -> term.refine());
            terms.add(term);
        }
    }

    private void solve(List<BasketGrids.Component> components) {
        work += WORK_FACTOR * components.stream().map(grids::work).reduce(0.0, Double::sum);
        List<Double> results = execution
                .workers()
                .map(
                        components.size(),
                        i -> grids.price(components.get(i), false) - grids.price(components.get(i), true));
        IntStream.range(0, components.size()).forEach(i -> prices.put(components.get(i), results.get(i)));
        execution.progress().report("PDE, share of its work limit", Math.min(1, work / BasketGrids.WORK_BUDGET));
    }

    private double added(List<Integer> set, int mesh) {
        double sum = 0;
        for (List<Integer> subset : subsets(set)) {
            double price = Objects.requireNonNull(prices.get(new BasketGrids.Component(subset, mesh)));
            sum += (set.size() - subset.size()) % 2 == 0 ? price : -price;
        }
        return grids.shareOfRest(set) * sum;
    }

    private static List<List<Integer>> subsets(List<Integer> set) {
        return IntStream.range(0, 1 << set.size())
                .mapToObj(bits -> IntStream.range(0, set.size())
                        .filter(i -> (bits >> i & 1) == 1)
                        .mapToObj(set::get)
                        .toList())
                .toList();
    }

    @Override
    public double value() {
        return terms.stream().map(term -> term.estimates.value()).reduce(0.0, Double::sum);
    }

    @Override
    public double error() {
        return terms.stream().map(term -> term.estimates.error()).reduce(truncation(), Double::sum);
    }

    /** The last term stands for all that are left out. */
    private double truncation() {
        if (terms.size() == grids.rates.size()) {
            return 0;
        }
        Term last = terms.get(terms.size() - 1);
        double before = terms.size() > 2
                ? Math.abs(terms.get(terms.size() - 2).estimates.value())
                : 0;
        return Math.max(Math.max(Math.abs(last.estimates.value()), last.spread), before / FASTEST_TRUSTED_FALL);
    }

    @Override
    public boolean refine() {
        Term worst = terms.stream()
                .filter(term -> term.canRefine)
                .max(Comparator.comparingDouble(term -> term.estimates.error()))
                .orElse(null);
        double onMeshes = worst == null ? 0 : worst.estimates.error();
        double onOrder = canGrow ? truncation() : 0;
        if (Math.max(onMeshes, onOrder) <= WORTHWHILE_SHARE * error()) {
            return false;
        }
        if (worst != null && onMeshes >= onOrder) {
            worst.canRefine = worst.affords(worst.estimates.meshes());
            if (worst.canRefine) {
                worst.refine();
            }
        } else {
            canGrow = addTerm();
        }
        return true;
    }

    /** On the coarsest mesh alone a term would be mostly that mesh's error, so it needs two. */
    private boolean addTerm() {
        if (CombinatoricsUtils.binomialCoefficientDouble(grids.rates.size(), terms.size()) > MOST_SETS) {
            return false;
        }
        Term next = new Term(terms.size());
        if (!next.affords(1)) {
            return false;
        }
        next.refine();
        next.refine();
        return terms.add(next);
    }

    @Override
    public String work() {
        return Figures.count(prices.size(), "grid") + " with a boundary at zero";
    }
}
