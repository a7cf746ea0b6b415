package fmm.run;

import fmm.engine.Engine;
import fmm.engine.Execution;
import fmm.engine.GridEngine;
import fmm.engine.Price;
import fmm.engine.Refinement;
import fmm.engine.Sensitivity;
import fmm.engine.Study;
import fmm.model.Model;
import fmm.product.Product;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Does each pricing job once, however many scenarios and checks ask for it. For one thread. */
final class Jobs {
    private record Pricing(
            Engine engine,
            Model model,
            List<Product> products,
            @Nullable Sensitivity sensitivity) {}

    private record Refining(GridEngine engine, Model model, Product product, Refinement refinement) {}

    private final Map<Pricing, List<Price>> prices = new HashMap<>();
    private final Map<Refining, Study> studies = new HashMap<>();

    /** @param sensitivity null for the prices themselves */
    List<Price> values(
            Engine engine,
            Model model,
            List<Product> products,
            @Nullable Sensitivity sensitivity,
            Execution execution) {
        return prices.computeIfAbsent(
                new Pricing(engine, model, products, sensitivity),
                job -> sensitivity == null
                        ? engine.price(model, products, execution)
                        : engine.sensitivity(model, products, sensitivity, execution));
    }

    Study study(GridEngine engine, Model model, Product product, Refinement refinement, Execution execution) {
        return studies.computeIfAbsent(
                new Refining(engine, model, product, refinement),
                job -> engine.study(model, product, refinement, execution));
    }
}
