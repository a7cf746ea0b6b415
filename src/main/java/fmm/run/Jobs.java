package fmm.run;

import fmm.engine.Engine;
import fmm.engine.Execution;
import fmm.engine.GridEngine;
import fmm.engine.Price;
import fmm.engine.PricingRefusal;
import fmm.engine.Refinement;
import fmm.engine.SamplingEngine;
import fmm.engine.Sensitivity;
import fmm.engine.Sketch;
import fmm.engine.Study;
import fmm.model.Model;
import fmm.product.Product;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Does each pricing job once, however many scenarios and checks ask for it. For one thread. */
final class Jobs {
    /** @param sensitivity null for the prices themselves */
    record Pricing(
            Engine engine,
            Model model,
            List<Product> products,
            @Nullable Sensitivity sensitivity) {}

    /** @param seconds what the job took when it was done */
    record Priced(List<Price> prices, double seconds) {}

    private record Refining(GridEngine engine, Model model, Product product, Refinement refinement) {}

    private record Scattering(SamplingEngine engine, Model model, Product product, List<Integer> paths, int runs) {}

    private record Sketching(Model model, Product product) {}

    private final Map<Pricing, Priced> prices = new HashMap<>();
    private final Map<Refining, Study> studies = new HashMap<>();
    private final Map<Scattering, List<SamplingEngine.Scatter>> scatters = new HashMap<>();
    private final Map<Sketching, Optional<Sketch>> sketches = new HashMap<>();

    Priced price(Pricing pricing, Execution execution) {
        return prices.computeIfAbsent(pricing, job -> {
            long started = System.nanoTime();
            Sensitivity sensitivity = job.sensitivity();
            List<Price> values = sensitivity == null
                    ? job.engine().price(job.model(), job.products(), execution)
                    : job.engine().sensitivity(job.model(), job.products(), sensitivity, execution);
            return new Priced(values, (double) (System.nanoTime() - started) / 1e9);
        });
    }

    Study study(GridEngine engine, Model model, Product product, Refinement refinement, Execution execution) {
        return studies.computeIfAbsent(
                new Refining(engine, model, product, refinement),
                job -> engine.study(model, product, refinement, execution));
    }

    List<SamplingEngine.Scatter> scatter(
            SamplingEngine engine, Model model, Product product, List<Integer> paths, int runs, Execution execution) {
        return scatters.computeIfAbsent(
                new Scattering(engine, model, product, paths, runs),
                job -> engine.scatter(model, product, paths, runs, execution));
    }

    Optional<Sketch> sketch(GridEngine engine, Model model, Product product, Execution execution) {
        return sketches.computeIfAbsent(new Sketching(model, product), job -> {
            try {
                return engine.sketch(model, product, execution);
            } catch (PricingRefusal noPicture) {
                return Optional.empty();
            }
        });
    }
}
