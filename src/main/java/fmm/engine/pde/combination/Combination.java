package fmm.engine.pde.combination;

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
 * The dimension-adaptive sparse grid combination of Gerstner and Griebel. An index gives each direction a
 * level, and its surplus is what those levels add to all lower ones. The value is the sum of the
 * surpluses found so far. Those on the frontier, beyond which nothing is known, make up the error.
 */
public final class Combination implements Approximation {
    /** A count, not a time, so that results do not depend on the machine. */
    private static final double WORK_BUDGET = 3e9;

    private static final double MOST_NODES = 3e6;
    /** So many times every surplus directly below it. */
    private static final double OUTLIER = 2;
    /** Refining stops when the error is this near to the part of it that cannot be reduced. */
    private static final double LASTING_MARGIN = 1.25;

    private final Components grids;
    private final SolvedComponents solved;
    private final Execution execution;
    private final Map<List<Integer>, Double> surpluses = new LinkedHashMap<>();
    private final Map<List<Integer>, Double> frontier = new LinkedHashMap<>();
    private final Set<List<Integer>> unaffordable = new LinkedHashSet<>();
    private double work;

    public Combination(Components grids, Execution execution) {
        this.grids = grids;
        this.execution = execution;
        solved = new SolvedComponents(grids, execution);
        List<Integer> origin = Collections.nCopies(grids.directions(), 0);
        solved.solve(List.of(origin));
        include(origin);
        expand(origin);
        // One surplus can vanish by luck, so the two first directions are never judged on one.
        for (int direction = 0; direction < Math.min(2, grids.directions()); direction++) {
            expand(shifted(origin, direction, 1));
        }
    }

    @Override
    public double value() {
        return sum(surpluses.values().stream());
    }

    @Override
    public double error() {
        return doubt(frontier.keySet()) + grids.irreducibleError(value());
    }

    /** A few doubts add up. Hundreds partly cancel, and count as their net effect plus twice their spread. */
    private double doubt(Collection<List<Integer>> indices) {
        double net = sum(indices.stream().map(surpluses::get));
        double spread = Math.sqrt(sum(indices.stream().map(frontier::get).map(doubt -> doubt * doubt)));
        return Math.min(sum(indices.stream().map(frontier::get)), Math.abs(net) + 2 * spread);
    }

    @Override
    public String work() {
        return "a combination of " + Figures.count(solved.count(), "grid") + " on "
                + Figures.count(grids.liveRates(), "live rate");
    }

    @Override
    public boolean refine() {
        Optional<List<Integer>> worst = frontier.entrySet().stream()
                .filter(entry -> !unaffordable.contains(entry.getKey()))
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
        double lasting = doubt(unaffordable) + grids.irreducibleError(value());
        if (worst.isEmpty() || !(error() > LASTING_MARGIN * lasting)) {
            return false;
        }
        expand(worst.get());
        return true;
    }

    private void expand(List<Integer> index) {
        Set<List<Integer>> next = new LinkedHashSet<>();
        boolean outlier = isOutlier(index);
        for (int direction = 0; direction < index.size(); direction++) {
            List<Integer> candidate = shifted(index, direction, 1);
            if (isAdmissible(candidate) || (outlier && index.get(direction) > 0)) {
                addWithAllBelow(candidate, next);
            }
        }
        List<List<Integer>> needed = next.stream()
                .flatMap(candidate -> surplusWeights(candidate).keySet().stream())
                .map(grids::canonical)
                .distinct()
                .filter(component -> !solved.has(component))
                .toList();
        double cost = sum(needed.stream().map(grids::work));
        if (work + cost > WORK_BUDGET || needed.stream().anyMatch(component -> grids.nodes(component) > MOST_NODES)) {
            unaffordable.add(index);
            return;
        }
        work += cost;
        solved.solve(needed);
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
                .filter(direction -> index.get(direction) > 0)
                .mapToObj(direction -> shifted(index, direction, -1));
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
        double surplus = sum(surplusWeights(index).entrySet().stream()
                .map(e -> e.getValue() * solved.value(grids.canonical(e.getKey()))));
        double doubt = Math.abs(surplus) * grids.caution(index);
        for (int direction = 0; direction < index.size(); direction++) {
            if (index.get(direction) >= 2) {
                double before = Objects.requireNonNull(surpluses.get(shifted(index, direction, -1)));
                doubt = Math.max(doubt, Math.abs(before) / grids.fastestTrustedFall(direction));
            }
        }
        surpluses.put(index, surplus);
        frontier.put(index, doubt);
    }

    /** The product, over the directions, of the rule at the index's level less the rule one level down. */
    private Map<List<Integer>, Double> surplusWeights(List<Integer> index) {
        Map<List<Integer>, Double> weights = Map.of(Collections.nCopies(index.size(), 0), 1.0);
        for (int direction = 0; direction < index.size(); direction++) {
            if (index.get(direction) == 0) {
                continue;
            }
            Map<Integer, Double> difference = new TreeMap<>(grids.rule(direction, index.get(direction)));
            grids.rule(direction, index.get(direction) - 1)
                    .forEach((mesh, w) -> difference.merge(mesh, -w, Double::sum));
            Map<List<Integer>, Double> product = new LinkedHashMap<>();
            for (Map.Entry<List<Integer>, Double> partial : weights.entrySet()) {
                for (Map.Entry<Integer, Double> mesh : difference.entrySet()) {
                    product.put(
                            shifted(partial.getKey(), direction, mesh.getKey()), partial.getValue() * mesh.getValue());
                }
            }
            weights = product;
        }
        return weights;
    }

    private static List<Integer> shifted(List<Integer> index, int direction, int change) {
        List<Integer> copy = new ArrayList<>(index);
        copy.set(direction, copy.get(direction) + change);
        return copy;
    }

    /** Left to right: the streams' own compensated sum differs between JDK versions. */
    private static double sum(Stream<Double> terms) {
        return terms.reduce(0.0, Double::sum);
    }
}
