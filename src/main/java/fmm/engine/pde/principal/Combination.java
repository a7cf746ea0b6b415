package fmm.engine.pde.principal;

import fmm.engine.BumpStencil;
import fmm.engine.Execution;
import fmm.engine.pde.claim.Approximation;
import fmm.numerics.Figures;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The dimension-adaptive sparse grid combination of Gerstner and Griebel. An index gives each axis a
 * level, and its surplus is what those levels add to all lower ones. The value is the sum of the
 * surpluses found so far. Those on the frontier, beyond which nothing is known, make up the error.
 */
public final class Combination implements Approximation {
    /** A count, not a time, so that results do not depend on the machine. */
    private static final double WORK_BUDGET = 3e9;

    private static final double MOST_NODES = 3e6;
    /** A surplus that falls faster than this from one level to the next may be small by luck. */
    private static final double FASTEST_TRUSTED_FALL = 16;
    /** So many times every surplus directly below it. */
    private static final double OUTLIER = 2;
    /** Refining stops when the error is this near to the part of it that cannot be reduced. */
    private static final double LASTING_MARGIN = 1.25;

    private final LiveRates rates;
    private final BumpStencil stencil;
    private final ComponentGrids grids;
    private final Execution execution;
    private final Map<List<Integer>, Double> surpluses = new LinkedHashMap<>();
    private final Map<List<Integer>, Double> frontier = new LinkedHashMap<>();
    private final Set<List<Integer>> unaffordable = new LinkedHashSet<>();
    /** Whether surpluses may hardly fall from one level to the next. */
    private final boolean slow;

    private double work;

    public Combination(LiveRates rates, BumpStencil stencil, int leastStepsPerPeriod, Execution execution) {
        this.rates = rates;
        this.stencil = stencil;
        slow = rates.hasQuietPeriods();
        this.execution = execution;
        grids = new ComponentGrids(rates, stencil, leastStepsPerPeriod, execution);
        List<Integer> origin = Collections.nCopies(rates.size(), 0);
        grids.solve(List.of(origin));
        include(origin);
        expand(origin);
        // One surplus can vanish by luck, so the two strongest axes are never judged on one.
        for (int axis = 0; axis < Math.min(2, rates.size()); axis++) {
            expand(shifted(origin, axis, 1));
        }
    }

    @Override
    public double value() {
        return sum(surpluses.values().stream());
    }

    @Override
    public double error() {
        return doubt(frontier.keySet()) + PrincipalGrid.irreducibleError(rates, stencil, value());
    }

    /** A few doubts add up. Hundreds partly cancel, and count as their net effect plus twice their spread. */
    private double doubt(Collection<List<Integer>> indices) {
        double net = sum(indices.stream().map(surpluses::get));
        double spread = Math.sqrt(sum(indices.stream().map(frontier::get).map(doubt -> doubt * doubt)));
        return Math.min(sum(indices.stream().map(frontier::get)), Math.abs(net) + 2 * spread);
    }

    @Override
    public String work() {
        return "a combination of " + Figures.count(grids.solved(), "grid") + " on "
                + Figures.count(rates.size(), "live rate");
    }

    @Override
    public boolean refine() {
        Optional<List<Integer>> worst = frontier.entrySet().stream()
                .filter(entry -> !unaffordable.contains(entry.getKey()))
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
        double lasting = doubt(unaffordable) + PrincipalGrid.irreducibleError(rates, stencil, value());
        if (worst.isEmpty() || !(error() > LASTING_MARGIN * lasting)) {
            return false;
        }
        expand(worst.get());
        return true;
    }

    private void expand(List<Integer> index) {
        Set<List<Integer>> next = new LinkedHashSet<>();
        boolean outlier = isOutlier(index);
        for (int axis = 0; axis < index.size(); axis++) {
            List<Integer> candidate = shifted(index, axis, 1);
            if (isAdmissible(candidate) || (outlier && index.get(axis) > 0)) {
                addWithAllBelow(candidate, next);
            }
        }
        List<List<Integer>> needed = next.stream()
                .flatMap(candidate -> surplusWeights(candidate).keySet().stream())
                .distinct()
                .filter(component -> !grids.isSolved(component))
                .toList();
        double cost = sum(needed.stream().map(grids::work));
        if (work + cost > WORK_BUDGET || needed.stream().anyMatch(component -> grids.nodes(component) > MOST_NODES)) {
            unaffordable.add(index);
            return;
        }
        work += cost;
        grids.solve(needed);
        frontier.remove(index);
        next.forEach(this::include);
        execution.progress().report("PDE, share of its work limit", work / WORK_BUDGET);
    }

    /** Such a surplus may be one grid's accident, which only the indices above it can take back. */
    private boolean isOutlier(List<Integer> index) {
        double size = Math.abs(Objects.requireNonNull(surpluses.get(index)));
        return below(index).allMatch(lower -> size > OUTLIER * Math.abs(Objects.requireNonNull(surpluses.get(lower))));
    }

    private static Stream<List<Integer>> below(List<Integer> index) {
        return IntStream.range(0, index.size())
                .filter(axis -> index.get(axis) > 0)
                .mapToObj(axis -> shifted(index, axis, -1));
    }

    /** Those that are not known yet, lowest first. */
    private void addWithAllBelow(List<Integer> index, Set<List<Integer>> unknown) {
        if (!surpluses.containsKey(index) && !unknown.contains(index)) {
            below(index).forEach(lower -> addWithAllBelow(lower, unknown));
            unknown.add(index);
        }
    }

    /**
     * Everything directly below it must be known. It need not be behind the frontier, as in the original
     * algorithm, where one surplus that is small by luck hides all the large ones above it.
     */
    private boolean isAdmissible(List<Integer> candidate) {
        return !surpluses.containsKey(candidate) && below(candidate).allMatch(surpluses::containsKey);
    }

    private void include(List<Integer> index) {
        double surplus =
                sum(surplusWeights(index).entrySet().stream().map(e -> e.getValue() * grids.price(e.getKey())));
        // Three nodes can miss as much of an axis's effect as they find.
        double doubt = Math.abs(surplus) * (index.subList(1, index.size()).contains(1) ? 2 : 1);
        for (int axis = 0; axis < index.size(); axis++) {
            if (index.get(axis) >= 2) {
                double before = Objects.requireNonNull(surpluses.get(shifted(index, axis, -1)));
                doubt = Math.max(doubt, Math.abs(before) / (slow ? 1 : FASTEST_TRUSTED_FALL));
            }
        }
        surpluses.put(index, surplus);
        frontier.put(index, slow ? 2 * doubt : doubt);
    }

    /** The product, over the axes, of the rule at the index's level less the rule one level down. */
    private static Map<List<Integer>, Double> surplusWeights(List<Integer> index) {
        Map<List<Integer>, Double> weights = Map.of(Collections.nCopies(index.size(), 0), 1.0);
        for (int axis = 0; axis < index.size(); axis++) {
            if (index.get(axis) == 0) {
                continue;
            }
            Map<Integer, Double> difference = new TreeMap<>(ComponentGrids.rule(axis, index.get(axis)));
            ComponentGrids.rule(axis, index.get(axis) - 1)
                    .forEach((mesh, w) -> difference.merge(mesh, -w, Double::sum));
            Map<List<Integer>, Double> product = new LinkedHashMap<>();
            for (Map.Entry<List<Integer>, Double> partial : weights.entrySet()) {
                for (Map.Entry<Integer, Double> mesh : difference.entrySet()) {
                    product.put(shifted(partial.getKey(), axis, mesh.getKey()), partial.getValue() * mesh.getValue());
                }
            }
            weights = product;
        }
        return weights;
    }

    private static List<Integer> shifted(List<Integer> index, int axis, int change) {
        List<Integer> copy = new ArrayList<>(index);
        copy.set(axis, copy.get(axis) + change);
        return copy;
    }

    /** Left to right: the streams' own compensated sum differs between JDK versions. */
    private static double sum(Stream<Double> terms) {
        return terms.reduce(0.0, Double::sum);
    }
}
