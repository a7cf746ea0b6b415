package fmm.run;

import fmm.check.Evidence;
import fmm.check.Subject;
import fmm.check.Valuation;
import fmm.engine.Execution;
import fmm.engine.GridEngine;
import fmm.engine.NamedEngine;
import fmm.engine.Price;
import fmm.engine.Refinement;
import fmm.engine.Study;
import fmm.engine.analytic.ImpliedVolatility;
import fmm.model.Model;
import fmm.product.Product;
import fmm.product.Trade;
import fmm.scenario.Scenario;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One scenario's prices, and the further jobs that its checks ask for. */
final class ScenarioEvidence implements Evidence {
    private final Scenario scenario;
    private final Model model;
    private final Jobs jobs;
    private final Execution execution;
    private final double missProbability;
    private final Map<Subject, Valuation> valuations = new HashMap<>();

    ScenarioEvidence(Scenario scenario, Jobs jobs, Execution execution) {
        this.scenario = scenario;
        this.model = scenario.model();
        this.jobs = jobs;
        this.execution = execution;
        missProbability = scenario.falseAlarmPerShare();
    }

    void priceWith(NamedEngine engine) {
        List<Trade> trades = scenario.trades();
        List<Price> prices = jobs.prices(
                engine.engine(), model, trades.stream().map(Trade::product).toList(), execution.doing(engine.name()));
        for (int i = 0; i < trades.size(); i++) {
            Trade trade = trades.get(i);
            Subject subject = new Subject(trade, engine);
            Price price = prices.get(i);
            valuations.put(
                    subject, new Valuation(subject, price.times(trade.notional()), implied(trade.product(), price)));
        }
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
