package fmm.run;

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
sealed interface Job<R> {
    R run(Execution execution);

    /** @param sensitivity null for the prices themselves */
    record Pricing(
            Engine engine,
            Model model,
            List<Portfolio> portfolios,
            @Nullable Sensitivity sensitivity,
            boolean onCommonPaths)
            implements Job<List<Price>> {
        @Override
        public List<Price> run(Execution execution) {
            if (onCommonPaths) {
                return ((SamplingEngine) engine).priceOnCommonPaths(model, portfolios, execution);
            }
            List<Product> products =
                    portfolios.stream().flatMap(one -> one.products().stream()).toList();
            return sensitivity == null
                    ? engine.price(model, products, execution)
                    : engine.sensitivity(model, products, sensitivity, execution);
        }
    }

    record Sharpening(
            Engine engine,
            Model model,
            List<Shortfall> shortfalls,
            @Nullable Sensitivity sensitivity) implements Job<List<Price>> {
        @Override
        public List<Price> run(Execution execution) {
            return engine.sharpen(model, shortfalls, sensitivity, execution);
        }
    }

    record Refining(GridEngine engine, Model model, Product product, Refinement refinement) implements Job<Study> {
        @Override
        public Study run(Execution execution) {
            return engine.study(model, product, refinement, execution);
        }

        boolean isSmall() {
            return engine.isSmall(model, product, refinement);
        }
    }

    record Scattering(SamplingEngine engine, Model model, Product product, List<Integer> paths, int runs)
            implements Job<List<SamplingEngine.Scatter>> {
        @Override
        public List<SamplingEngine.Scatter> run(Execution execution) {
            return engine.scatter(model, product, paths, runs, execution);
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
    }
}
