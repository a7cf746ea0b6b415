package fmm.run;

import fmm.engine.Engine;
import fmm.engine.Execution;
import fmm.engine.GridEngine;
import fmm.engine.NamedEngine;
import fmm.engine.Price;
import fmm.engine.Refinement;
import fmm.engine.SamplingEngine;
import fmm.engine.Sensitivity;
import fmm.engine.Study;
import fmm.engine.external.ExternalEngine;
import fmm.model.Model;
import fmm.product.Product;
import fmm.product.Trade;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Hands one engine its jobs under one model, per unit notional. All tampering happens here. */
final class EngineDesk {
    private final Jobs jobs;
    private final Tampering tampering;
    private final Engine engine;
    private final Model trueModel;
    private final Model model;
    private final Execution execution;

    EngineDesk(NamedEngine named, Model model, Jobs jobs, Tampering offered, Execution execution) {
        this.jobs = jobs;
        tampering = offered.reaches(named) ? offered : Tampering.NONE;
        engine = tampering.engine(named.engine());
        trueModel = model;
        this.model = tampering.model(model);
        this.execution = execution.doing(named.name());
    }

    /** @param sensitivity null for the prices themselves */
    Jobs.Priced price(List<Product> products, @Nullable Sensitivity sensitivity) {
        Jobs.Priced done = jobs.price(
                new Jobs.Pricing(
                        engine, model, products.stream().map(tampering::product).toList(), sensitivity),
                sensitivity == null ? execution : execution.doing(sensitivity.label()));
        return new Jobs.Priced(
                IntStream.range(0, products.size())
                        .mapToObj(i -> done.prices().get(i).times(tampering.factor(trueModel, products.get(i))))
                        .toList(),
                done.seconds());
    }

    /** An external engine's price, on the trade's notional. */
    Optional<Price> quote(Trade trade) {
        return ((ExternalEngine) engine)
                .quote(trade)
                .map(price -> price.times(tampering.factor(trueModel, trade.product())));
    }

    Study study(Product product, Refinement refinement) {
        return jobs.study((GridEngine) engine, model, tampering.product(product), refinement, execution);
    }

    List<SamplingEngine.Scatter> scatter(Product product, List<Integer> paths, int runs) {
        return jobs.scatter((SamplingEngine) engine, model, tampering.product(product), paths, runs, execution);
    }
}
