package fmm.engine.pde.combination;

import fmm.engine.Execution;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The values of a combination's components, each solved once. */
final class SolvedComponents {
    private static final double WORK_WORTH_KEEPING = 2e5;

    private record Key(Record components, List<Integer> component) {}

    private final Components components;
    private final Execution execution;
    private final Map<List<Integer>, Double> values = new HashMap<>();

    SolvedComponents(Components components, Execution execution) {
        this.components = components;
        this.execution = execution;
    }

    int count() {
        return values.size();
    }

    boolean has(List<Integer> component) {
        return values.containsKey(component);
    }

    double value(List<Integer> component) {
        return Objects.requireNonNull(values.get(component));
    }

    /** The largest first, so that no thread is left alone with it. */
    void solve(List<List<Integer>> wanted) {
        List<List<Integer>> order = wanted.stream()
                .sorted(Comparator.comparingDouble(components::work).reversed())
                .toList();
        List<Double> results = execution.workers().map(order.size(), i -> recall(order.get(i)));
        for (int i = 0; i < order.size(); i++) {
            values.put(order.get(i), results.get(i));
        }
    }

    private double recall(List<Integer> component) {
        return components.work(component) < WORK_WORTH_KEEPING
                ? components.solve(component)
                : execution.memo().get(new Key(components.key(), component), () -> components.solve(component));
    }
}
