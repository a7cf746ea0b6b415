package fmm.run;

import fmm.check.Check;
import fmm.check.Request;
import fmm.engine.NamedEngine;
import fmm.engine.SamplingEngine;
import fmm.engine.Sensitivity;
import fmm.scenario.Located;
import fmm.scenario.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Every value that a scenario reports or its checks read under one model, in the batches that engines get them in. */
final class PricingPlan {
    /** What the requests of a batch have in common. */
    record Kind(NamedEngine engine, @Nullable Sensitivity sensitivity, boolean onCommonPaths) {
        static Kind of(Request request) {
            return new Kind(request.engine(), request.sensitivity(), request.onCommonPaths());
        }
    }

    /** @param asker the first part of the scenario to need any of it */
    record Batch(Kind kind, List<Request> requests, RefusalSite asker) {}

    private final Scenario scenario;
    private final List<Batch> batches = new ArrayList<>();
    private final Set<Request> planned = new HashSet<>();
    /** A simulation values all its further products on one set of paths; another engine gains nothing from company. */
    private final Map<Kind, Batch> simulated = new HashMap<>();

    private PricingPlan(Scenario scenario) {
        this.scenario = scenario;
    }

    static List<Batch> of(Scenario scenario, ModelCase modelCase) {
        PricingPlan plan = new PricingPlan(scenario);
        for (Located<NamedEngine> engine : scenario.engines()) {
            if (engine.value().engine().followsModel()) {
                RefusalSite asker = RefusalSite.stopped(engine, modelCase);
                plan.addBook(engine.value(), null, asker);
                modelCase.sensitivities().forEach(sensitivity -> plan.addBook(engine.value(), sensitivity, asker));
            }
        }
        for (Located<Check> check : modelCase.checks()) {
            plan.add(check.value().requests(), RefusalSite.of(check, modelCase));
        }
        return plan.batches;
    }

    private void addBook(NamedEngine engine, @Nullable Sensitivity sensitivity, RefusalSite asker) {
        List<Request> book = scenario.trades().stream()
                .map(trade -> Request.of(engine, trade.product(), sensitivity))
                .filter(planned::add)
                .toList();
        batches.add(new Batch(new Kind(engine, sensitivity, false), book, asker));
    }

    private void add(List<Request> requests, RefusalSite asker) {
        Map<Kind, Batch> own = new LinkedHashMap<>();
        for (Request request : requests) {
            if (planned.contains(request) || !request.engine().engine().followsModel()) {
                continue;
            }
            boolean samples = request.engine().engine() instanceof SamplingEngine;
            if (samples && request.sensitivity() != null) {
                addBook(request.engine(), request.sensitivity(), asker);
            } else {
                planned.add(request);
                (samples ? simulated : own)
                        .computeIfAbsent(Kind.of(request), kind -> open(kind, asker))
                        .requests()
                        .add(request);
            }
        }
    }

    private Batch open(Kind kind, RefusalSite asker) {
        Batch batch = new Batch(kind, new ArrayList<>(), asker);
        batches.add(batch);
        return batch;
    }
}
