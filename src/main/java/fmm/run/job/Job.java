package fmm.run.job;

import fmm.engine.Cost;
import fmm.engine.Engine;
import fmm.engine.Execution;
import fmm.engine.GridEngine;
import fmm.engine.Portfolio;
import fmm.engine.Price;
import fmm.engine.PricingRefusal;
import fmm.engine.Refinement;
import fmm.engine.SamplingEngine;
import fmm.engine.Sensitivity;
import fmm.engine.Shortfall;
import fmm.engine.Sketch;
import fmm.engine.Study;
import fmm.model.Model;
import fmm.product.Product;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A piece of work as plain data. Its result is a pure function of it, so it can be done anywhere, and only once. */
public sealed interface Job<R> {
    R run(Execution execution);

    Engine engine();

    Cost cost();

    /** Jobs that can be done apart, and whose results {@link #join} to this one's. */
    default List<Job<R>> parts() {
        return List.of(this);
    }

    default R join(List<R> parts) {
        return parts.get(0);
    }

    /** A list of values. A grid engine finds each by itself; a simulation, all on one set of paths. */
    sealed interface Valuing extends Job<List<Price>> {
        /** Null for the prices themselves. */
        @Nullable
        Sensitivity sensitivity();

        Cost costOfPrices();

        @Override
        default Cost cost() {
            return costOfPrices().times(sensitivity() == null ? 1 : 2);
        }

        @Override
        default List<Price> join(List<List<Price>> parts) {
            return parts.stream().flatMap(List::stream).toList();
        }
    }

    record Pricing(
            Engine engine,
            Model model,
            List<Portfolio> portfolios,
            @Nullable Sensitivity sensitivity,
            boolean onCommonPaths)
            implements Valuing {
        static Pricing of(Engine engine, Model model, List<Product> products) {
            return new Pricing(
                    engine, model, products.stream().map(Portfolio::of).toList(), null, false);
        }

        @Override
        public List<Price> run(Execution execution) {
            if (onCommonPaths) {
                return ((SamplingEngine) engine).priceOnCommonPaths(model, portfolios, execution);
            }
            return sensitivity == null
                    ? engine.price(model, products(), execution)
                    : engine.sensitivity(model, products(), sensitivity, execution);
        }

        private List<Product> products() {
            return portfolios.stream().flatMap(one -> one.products().stream()).toList();
        }

        @Override
        public Cost costOfPrices() {
            return engine.cost(model, products());
        }

        @Override
        public List<Job<List<Price>>> parts() {
            return engine instanceof GridEngine && portfolios.size() > 1
                    ? portfolios.stream()
                            .<Job<List<Price>>>map(
                                    one -> new Pricing(engine, model, List.of(one), sensitivity, onCommonPaths))
                            .toList()
                    : List.of(this);
        }
    }

    record Sharpening(
            Engine engine,
            Model model,
            List<Shortfall> shortfalls,
            @Nullable Sensitivity sensitivity) implements Valuing {
        @Override
        public List<Price> run(Execution execution) {
            return engine.sharpen(model, shortfalls, sensitivity, execution);
        }

        @Override
        public Cost costOfPrices() {
            return engine.costOfSharpening(model, shortfalls);
        }

        @Override
        public List<Job<List<Price>>> parts() {
            return engine instanceof GridEngine && shortfalls.size() > 1
                    ? shortfalls.stream()
                            .<Job<List<Price>>>map(one -> new Sharpening(engine, model, List.of(one), sensitivity))
                            .toList()
                    : List.of(this);
        }
    }

    record Refining(GridEngine engine, Model model, Product product, Refinement refinement) implements Job<Study> {
        @Override
        public Study run(Execution execution) {
            return engine.study(model, product, refinement, execution);
        }

        @Override
        public Cost cost() {
            return engine.cost(model, product, refinement);
        }

        public boolean isSmall() {
            return engine.isSmall(model, product, refinement);
        }
    }

    record Scattering(SamplingEngine engine, Model model, Product product, List<Integer> paths, int runs)
            implements Job<List<SamplingEngine.Scatter>> {
        @Override
        public List<SamplingEngine.Scatter> run(Execution execution) {
            return engine.scatter(model, product, paths, runs, execution);
        }

        @Override
        public Cost cost() {
            return engine.cost(
                    model,
                    product,
                    runs * paths.stream().mapToLong(Integer::longValue).sum());
        }
    }

    record Sketching(GridEngine engine, Model model, Product product) implements Job<Optional<Sketch>> {
        @Override
        public Optional<Sketch> run(Execution execution) {
            try {
                return engine.sketch(model, product, execution);
            } catch (PricingRefusal noPicture) {
                return Optional.empty();
            }
        }

        @Override
        public Cost cost() {
            return engine.cost(model, List.of(product));
        }
    }
}
