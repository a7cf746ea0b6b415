package fmm.run;

import fmm.engine.Engine;
import fmm.engine.Execution;
import fmm.engine.GridEngine;
import fmm.engine.NamedEngine;
import fmm.engine.Portfolio;
import fmm.engine.Refinement;
import fmm.engine.SamplingEngine;
import fmm.engine.Sensitivity;
import fmm.engine.Shortfall;
import fmm.engine.Study;
import fmm.model.Model;
import fmm.product.Product;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hands one engine its jobs under one model, per unit notional. What goes in is tampered with here. */
final class EngineDesk {
    private final Jobs jobs;
    private final Tampering tampering;
    private final Engine engine;
    private final Model model;
    private final Execution execution;

    EngineDesk(NamedEngine named, Model model, Jobs jobs, Tampering offered, Execution execution) {
        this.jobs = jobs;
        tampering = offered.reaches(named) ? offered : Tampering.NONE;
        engine = tampering.engine(named.engine());
        this.model = tampering.model(model);
        this.execution = execution.doing(named.name());
    }

    Jobs.Priced price(PricingPlan.Batch batch) {
        PricingPlan.Kind kind = batch.kind();
        List<Portfolio> portfolios = batch.requests().stream()
                .map(request -> tampered(request.portfolio()))
                .toList();
        return jobs.price(
                new Jobs.Pricing(engine, model, portfolios, kind.sensitivity(), kind.onCommonPaths()),
                doing(kind.sensitivity()));
    }

    /** @param sensitivity null if they are prices */
    Jobs.Priced sharpen(List<Shortfall> shortfalls, @Nullable Sensitivity sensitivity) {
        List<Shortfall> asSeen = shortfalls.stream()
                .map(each -> new Shortfall(tampered(each.portfolio()), each.pilot(), each.goal()))
                .toList();
        return jobs.sharpen(
                new Jobs.Sharpening(engine, model, asSeen, sensitivity),
                doing(sensitivity).doing("second run"));
    }

    private Portfolio tampered(Portfolio portfolio) {
        return new Portfolio(portfolio.holdings().stream()
                .map(held -> new Portfolio.Holding(held.weight(), tampering.product(held.product())))
                .toList());
    }

    private Execution doing(@Nullable Sensitivity sensitivity) {
        return sensitivity == null ? execution : execution.doing(sensitivity.label());
    }

    Study study(Product product, Refinement refinement) {
        return jobs.study((GridEngine) engine, model, tampering.product(product), refinement, execution);
    }

    List<SamplingEngine.Scatter> scatter(Product product, List<Integer> paths, int runs) {
        return jobs.scatter((SamplingEngine) engine, model, tampering.product(product), paths, runs, execution);
    }
}
