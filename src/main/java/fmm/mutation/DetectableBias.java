package fmm.mutation;

import fmm.engine.NamedEngine;
import fmm.model.Model;
import fmm.product.Product;
import fmm.run.FaultInjection;
import fmm.run.Runner;
import fmm.scenario.Scenario;
import fmm.trade.Trade;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The smallest relative bias in one engine's prices that a scenario notices, whichever its sign. Null stands for
 * none up to {@link #LARGEST}.
 *
 * @param bias at which some check goes red, which the most closely checked product decides
 * @param inEveryProduct at which each product has a red check of its own
 */
public record DetectableBias(
        Scenario.Heading scenario,
        String engine,
        @Nullable Double bias,
        @Nullable Double inEveryProduct) {
    public static final double LARGEST = 0.5;
    private static final double SMALLEST = 1e-13;
    private static final double PRECISION = 1.01;

    /** The runner has priced the scenario already, so this only judges it again. */
    public static List<DetectableBias> of(Scenario scenario, Runner runner) {
        Set<String> products = scenario.trades().stream().map(Trade::name).collect(Collectors.toSet());
        return scenario.engines().stream()
                .map(engine -> engine.value().name())
                .map(engine -> {
                    DoubleFunction<Set<String>> redUnder =
                            bias -> runner.with(new Bias(engine, 1 + bias)).run(scenario).notPassed().stream()
                                    .map(check -> check.check().productName())
                                    .collect(Collectors.toSet());
                    return new DetectableBias(
                            scenario.heading(),
                            engine,
                            search(redUnder, red -> !red.isEmpty()),
                            search(redUnder, red -> red.containsAll(products)));
                })
                .toList();
    }

    private static @Nullable Double search(DoubleFunction<Set<String>> redUnder, Predicate<Set<String>> enough) {
        DoublePredicate detects = bias -> enough.test(redUnder.apply(bias)) && enough.test(redUnder.apply(-bias));
        if (!detects.test(LARGEST)) {
            return null;
        }
        double low = SMALLEST;
        double high = LARGEST;
        while (high > PRECISION * low) {
            double middle = Math.sqrt(low * high);
            if (detects.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    private record Bias(String name, double multiple) implements FaultInjection {
        @Override
        public boolean reaches(NamedEngine engine) {
            return engine.name().equals(name);
        }

        @Override
        public double factor(Model model, Product product) {
            return multiple;
        }
    }
}
