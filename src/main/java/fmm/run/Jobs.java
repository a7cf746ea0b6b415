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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Does each pricing job once, however many scenarios and checks ask for it. For one thread, but for studies. */
final class Jobs {
    /** @param sensitivity null for the prices themselves */
    record Pricing(
            Engine engine,
            Model model,
            List<Portfolio> portfolios,
            @Nullable Sensitivity sensitivity,
            boolean onCommonPaths) {
        List<Price> run(Execution execution) {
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
            @Nullable Sensitivity sensitivity) {}

    /** @param seconds what the job took when it was done */
    record Priced(List<Price> prices, double seconds) {}

    private record Refining(GridEngine engine, Model model, Product product, Refinement refinement) {}

    private record Scattering(SamplingEngine engine, Model model, Product product, List<Integer> paths, int runs) {}

    private record Sketching(Model model, Product product) {}

    private final Map<Pricing, Priced> prices = new HashMap<>();
    private final Map<Sharpening, Priced> sharpened = new HashMap<>();
    private final Map<Refining, Study> studies = new ConcurrentHashMap<>();
    private final Map<Scattering, List<SamplingEngine.Scatter>> scatters = new HashMap<>();
    private final Map<Sketching, Optional<Sketch>> sketches = new HashMap<>();

    Priced price(Pricing pricing, Execution execution) {
        return prices.computeIfAbsent(pricing, job -> timed(() -> job.run(execution)));
    }

    Priced sharpen(Sharpening sharpening, Execution execution) {
        return sharpened.computeIfAbsent(
                sharpening,
                job -> timed(() -> job.engine().sharpen(job.model(), job.shortfalls(), job.sensitivity(), execution)));
    }

    private static Priced timed(Supplier<List<Price>> work) {
        long started = System.nanoTime();
        List<Price> values = work.get();
        return new Priced(values, (double) (System.nanoTime() - started) / 1e9);
    }

    Study study(GridEngine engine, Model model, Product product, Refinement refinement, Execution execution) {
        // Not computeIfAbsent, whose lock a worker could meet again while it helps another study along.
        Refining job = new Refining(engine, model, product, refinement);
        Study study = studies.get(job);
        if (study == null) {
            study = engine.study(model, product, refinement, execution);
            studies.put(job, study);
        }
        return study;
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
