package fmm.run;

import fmm.check.Evidence;
import fmm.check.Subject;
import fmm.check.Valuation;
import fmm.engine.Execution;
import fmm.engine.GridEngine;
import fmm.engine.NamedEngine;
import fmm.engine.Price;
import fmm.engine.Refinement;
import fmm.engine.SamplingEngine;
import fmm.engine.Sensitivity;
import fmm.engine.Study;
import fmm.engine.analytic.ImpliedVolatility;
import fmm.model.Model;
import fmm.product.Product;
import fmm.product.Trade;
import fmm.scenario.Scenario;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One scenario's prices, and the further jobs that its checks ask for. */
final class ScenarioEvidence implements Evidence {
    private final Scenario scenario;
    private final Model model;
    private final Jobs jobs;
    private final Execution execution;
    private final double missProbability;
    private final List<Product> products;
    private final Map<Subject, Valuation> valuations = new HashMap<>();
    private final Set<SensitivityResult> sensitivities = new LinkedHashSet<>();

    ScenarioEvidence(Scenario scenario, Jobs jobs, Execution execution) {
        this.scenario = scenario;
        this.model = scenario.model();
        this.jobs = jobs;
        this.execution = execution;
        missProbability = scenario.falseAlarmPerShare();
        products = scenario.trades().stream().map(Trade::product).toList();
    }

    void priceWith(NamedEngine engine) {
        List<Trade> trades = scenario.trades();
        List<Price> prices = values(engine, products, null);
        for (int i = 0; i < trades.size(); i++) {
            Trade trade = trades.get(i);
            Subject subject = new Subject(trade, engine);
            Price price = prices.get(i);
            valuations.put(
                    subject, new Valuation(subject, price.times(trade.notional()), implied(trade.product(), price)));
            scenario.sensitivities().forEach(sensitivity -> sensitivity(subject, sensitivity));
        }
    }

    private List<Price> values(NamedEngine engine, List<Product> priced, @Nullable Sensitivity sensitivity) {
        String work = engine.name() + (sensitivity == null ? "" : ", " + sensitivity.label());
        return jobs.values(engine.engine(), model, priced, sensitivity, execution.doing(work));
    }

    /** All that were asked for, by the scenario or by a check. */
    List<SensitivityResult> sensitivities() {
        return List.copyOf(sensitivities);
    }

    private Valuation.@Nullable Implied implied(Product product, Price price) {
        OptionalDouble volatility = ImpliedVolatility.of(model, product, price.value());
        if (volatility.isEmpty()) {
            return null;
        }
        double middle = volatility.getAsDouble();
        double low = ImpliedVolatility.of(model, product, price.value() - price.totalError())
                .orElse(0);
        double high = ImpliedVolatility.of(model, product, price.value() + price.totalError())
                .orElse(Double.POSITIVE_INFINITY);
        return new Valuation.Implied(middle, Math.max(middle - low, high - middle));
    }

    @Override
    public Valuation valuation(Subject subject) {
        return Objects.requireNonNull(valuations.get(subject));
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public Price sensitivity(Subject subject, Sensitivity sensitivity) {
        Trade trade = subject.trade();
        // A simulation values all its products on one set of paths; another engine gains nothing from the rest.
        List<Product> priced =
                subject.engine().engine() instanceof SamplingEngine ? products : List.of(trade.product());
        Price value = values(subject.engine(), priced, sensitivity)
                .get(priced.indexOf(trade.product()))
                .times(trade.notional());
        sensitivities.add(new SensitivityResult(subject, sensitivity, value));
        return value;
    }

    @Override
    public List<Price> prices(NamedEngine engine, List<Product> wanted) {
        List<Product> further =
                wanted.stream().filter(product -> !products.contains(product)).toList();
        List<Price> known = values(engine, products, null);
        List<Price> added = further.isEmpty() ? List.of() : values(engine, further, null);
        return wanted.stream()
                .map(product -> further.contains(product)
                        ? added.get(further.indexOf(product))
                        : known.get(products.indexOf(product)))
                .toList();
    }

    @Override
    public List<SamplingEngine.Scatter> scatter(Subject subject, List<Integer> paths, int runs) {
        NamedEngine engine = subject.engine();
        return ((SamplingEngine) engine.engine())
                .scatter(model, subject.trade().product(), paths, runs, execution.doing(engine.name()));
    }

    @Override
    public Study study(Subject subject, Refinement refinement) {
        NamedEngine engine = subject.engine();
        return jobs.study(
                (GridEngine) engine.engine(),
                model,
                subject.trade().product(),
                refinement,
                execution.doing(engine.name()));
    }

    @Override
    public double missProbability() {
        return missProbability;
    }
}
