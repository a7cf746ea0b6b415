package fmm.run;

import fmm.check.Evidence;
import fmm.check.Request;
import fmm.check.ScatterRequest;
import fmm.check.StudyRequest;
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
import fmm.trade.Trade;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One scenario's values under one model, as its checks see them. */
final class ScenarioEvidence implements Evidence {
    private final Model model;
    private final PriceTable table;
    private final FaultInjection injection;
    private final double missProbability;
    private final Function<Subject, Map<String, Price>> challengers;
    private final Set<SensitivityResult> sensitivities = new LinkedHashSet<>();

    /** @param injection whose factors to apply to the table's values */
    ScenarioEvidence(
            PriceTable table,
            FaultInjection injection,
            double missProbability,
            Function<Subject, Map<String, Price>> challengers) {
        this.challengers = challengers;
        model = table.modelCase.model();
        this.table = table;
        this.injection = injection;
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
                : ofTrade(subject, null);
    }

    @Override
    public Price sensitivity(Subject subject, Sensitivity sensitivity) {
        Price value = ofTrade(subject, sensitivity);
        sensitivities.add(new SensitivityResult(subject, sensitivity, value));
        return value;
    }

    private Price ofTrade(Subject subject, @Nullable Sensitivity sensitivity) {
        Request request = Request.of(subject, sensitivity);
        Trade trade = subject.trade();
        Double settled = table.settled.get(request);
        Price whole = settled == null
                ? value(request)
                : value(request).plus(settled * factor(subject.engine(), trade.product()));
        return whole.times(trade.sign() * trade.notional());
    }

    @Override
    public double scale(Sensitivity sensitivity) {
        return table.modelCase.resolve(sensitivity, table.modelCase.booking()).scale(model);
    }

    @Override
    public Map<String, Price> underChallengers(Subject subject) {
        return challengers.apply(subject);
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
        return injection.reaches(engine) ? injection.factor(model, product) : 1;
    }

    @Override
    public List<SamplingEngine.Scatter> scatter(Subject subject, List<Integer> paths, int runs) {
        return Objects.requireNonNull(table.scatters.get(new ScatterRequest(subject, paths, runs)));
    }

    @Override
    public Study study(Subject subject, Refinement refinement) {
        return Objects.requireNonNull(table.studies.get(new StudyRequest(subject, refinement)));
    }

    @Override
    public double missProbability() {
        return missProbability;
    }
}
