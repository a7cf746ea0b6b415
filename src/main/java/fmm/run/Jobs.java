package fmm.run;

import fmm.engine.Engine;
import fmm.engine.Execution;
import fmm.engine.GridEngine;
import fmm.engine.Price;
import fmm.engine.Refinement;
import fmm.engine.Study;
import fmm.model.Model;
import fmm.product.Product;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Does each pricing job once, however many scenarios and checks ask for it. For one thread. */
final class Jobs {
    private record Pricing(Engine engine, Model model, List<Product> products) {}

    private record Refining(GridEngine engine, Model model, Product product, Refinement refinement) {}

    private final Map<Pricing, List<Price>> prices = new HashMap<>();
    private final Map<Refining, Study> studies = new HashMap<>();

    List<Price> prices(Engine engine, Model model, List<Product> products, Execution execution) {
        return prices.computeIfAbsent(
                new Pricing(engine, model, products), job -> engine.price(model, products, execution));
    }

    Study study(GridEngine engine, Model model, Product product, Refinement refinement, Execution execution) {
        return studies.computeIfAbsent(
                new Refining(engine, model, product, refinement),
                job -> engine.study(model, product, refinement, execution));
    }
}
