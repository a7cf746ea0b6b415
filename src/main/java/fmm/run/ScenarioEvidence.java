package fmm.run;

import fmm.check.Evidence;
import fmm.check.Request;
import fmm.check.Subject;
import fmm.engine.NamedEngine;
import fmm.engine.Portfolio;
import fmm.engine.Price;
import fmm.engine.Refinement;
import fmm.engine.SamplingEngine;
import fmm.engine.Sensitivity;
import fmm.engine.Study;
import fmm.engine.external.ExternalEngine;
import fmm.model.Model;
import fmm.product.Product;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** One scenario's values under one model, as its checks see them. */
final class ScenarioEvidence implements Evidence {
    private final Model model;
    private final PriceTable table;
    private final Function<NamedEngine, EngineDesk> desks;
    private final Tampering tampering;
    private final double missProbability;
    private final Set<SensitivityResult> sensitivities = new LinkedHashSet<>();

    /** @param tampering whose factors to apply to the table's values */
    ScenarioEvidence(
            Model model,
            PriceTable table,
            Function<NamedEngine, EngineDesk> desks,
            Tampering tampering,
            double missProbability) {
        this.model = model;
        this.table = table;
        this.desks = desks;
        this.tampering = tampering;
        this.missProbability = missProbability;
    }

    /** All that were read, for the scenario or by a check. */
    List<SensitivityResult> sensitivities() {
        return List.copyOf(sensitivities);
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public Price price(Subject subject) {
        return subject.engine().engine() instanceof ExternalEngine external
                ? external.quote(subject.trade())
                        .orElseThrow()
                        .times(factor(subject.engine(), subject.trade().product()))
                : value(Request.of(subject, null)).times(subject.trade().notional());
    }

    @Override
    public Price sensitivity(Subject subject, Sensitivity sensitivity) {
        Price value =
                value(Request.of(subject, sensitivity)).times(subject.trade().notional());
        sensitivities.add(new SensitivityResult(subject, sensitivity, value));
        return value;
    }

    @Override
    public Price value(Request request) {
        Price value = table.get(request);
        if (request.portfolio().isOneProduct()) {
            return value.times(
                    factor(request.engine(), request.portfolio().products().get(0)));
        }
        for (Portfolio.Holding held : request.portfolio().holdings()) {
            double alone = table.get(request.with(Portfolio.of(held.product()))).value();
            value = value.plus(held.weight() * (factor(request.engine(), held.product()) - 1) * alone);
        }
        return value;
    }

    private double factor(NamedEngine engine, Product product) {
        return tampering.reaches(engine) ? tampering.factor(model, product) : 1;
    }

    @Override
    public List<SamplingEngine.Scatter> scatter(Subject subject, List<Integer> paths, int runs) {
        return desks.apply(subject.engine()).scatter(subject.trade().product(), paths, runs);
    }

    @Override
    public Study study(Subject subject, Refinement refinement) {
        return desks.apply(subject.engine()).study(subject.trade().product(), refinement);
    }

    @Override
    public double missProbability() {
        return missProbability;
    }
}
