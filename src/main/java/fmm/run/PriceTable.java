package fmm.run;

import fmm.check.Demand;
import fmm.check.Request;
import fmm.engine.Goal;
import fmm.engine.NamedEngine;
import fmm.engine.Price;
import fmm.engine.Shortfall;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** The values of a {@link PricingPlan}, per unit notional and as the engines gave them. */
final class PriceTable {
    private final List<PricingPlan.Batch> batches;
    private final Function<NamedEngine, EngineDesk> desks;
    private final Map<Request, Price> values = new HashMap<>();
    private final Map<NamedEngine, Double> seconds = new LinkedHashMap<>();

    /** Has each engine make its first run. */
    PriceTable(List<PricingPlan.Batch> batches, Function<NamedEngine, EngineDesk> desks) {
        this.batches = batches;
        this.desks = desks;
        for (PricingPlan.Batch batch : batches) {
            EngineDesk desk = desks.apply(batch.kind().engine());
            Jobs.Priced priced = batch.asker().get(() -> desk.price(batch));
            put(batch.requests(), priced);
            seconds.putIfAbsent(batch.kind().engine(), priced.seconds());
        }
    }

    private void put(List<Request> requests, Jobs.Priced priced) {
        for (int i = 0; i < requests.size(); i++) {
            values.put(requests.get(i), priced.prices().get(i));
        }
    }

    boolean canSharpen() {
        return batches.stream().anyMatch(batch -> batch.kind().engine().engine().sizesItself());
    }

    /** Has the engines that size themselves work on whatever falls short. */
    void sharpen(List<Demand> demands) {
        Map<Request, Goal> goals = new HashMap<>();
        demands.forEach(demand -> goals.merge(demand.request(), demand.goal(), Goal::and));
        for (PricingPlan.Batch batch : batches) {
            NamedEngine engine = batch.kind().engine();
            Map<Request, Shortfall> shortfalls = new LinkedHashMap<>();
            for (Request request : batch.requests()) {
                Goal goal = goals.get(request);
                Price pilot = get(request);
                if (engine.engine().sizesItself() && goal != null && !(pilot.toleranceMet() && goal.isMetBy(pilot))) {
                    shortfalls.put(request, new Shortfall(request.portfolio(), pilot, goal));
                }
            }
            if (!shortfalls.isEmpty()) {
                Jobs.Priced priced = batch.asker()
                        .get(() -> desks.apply(engine)
                                .sharpen(
                                        List.copyOf(shortfalls.values()),
                                        batch.kind().sensitivity()));
                put(List.copyOf(shortfalls.keySet()), priced);
                if (batch.kind().sensitivity() == null && !batch.kind().onCommonPaths()) {
                    seconds.merge(engine, priced.seconds(), Double::sum);
                }
            }
        }
    }

    Price get(Request request) {
        return Objects.requireNonNull(values.get(request));
    }

    /** What an engine took over the prices of the trades. */
    double seconds(NamedEngine engine) {
        return seconds.getOrDefault(engine, 0.0);
    }
}
