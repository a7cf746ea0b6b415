package fmm.run;

import fmm.check.Check;
import fmm.check.Request;
import fmm.check.ScatterRequest;
import fmm.check.StudyRequest;
import fmm.engine.NamedEngine;
import fmm.engine.SamplingEngine;
import fmm.engine.Sensitivity;
import fmm.scenario.Located;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All that a scenario reports or its checks read under one model. Values are in the batches that engines get them in. */
final class PricingPlan {
    /** What the requests of a batch have in common. */
    record Kind(NamedEngine engine, @Nullable Sensitivity sensitivity, boolean onCommonPaths) {
        static Kind of(Request request) {
            return new Kind(request.engine(), request.sensitivity(), request.onCommonPaths());
        }
    }

    /** @param asker the first part of the scenario to need any of it */
    record Batch(Kind kind, List<Request> requests, RefusalSite asker) {}

    final ModelCase modelCase;
    final Map<StudyRequest, RefusalSite> studies = new LinkedHashMap<>();
    final Map<ScatterRequest, RefusalSite> scatters = new LinkedHashMap<>();
    final List<Batch> batches = new ArrayList<>();
    private final Set<Request> planned = new HashSet<>();
    /** A simulation values all its further products on one set of paths; another engine gains nothing from company. */
    private final Map<Kind, Batch> simulated = new HashMap<>();

    PricingPlan(ModelCase modelCase, List<Located<NamedEngine>> engines) {
        this.modelCase = modelCase;
        for (Located<NamedEngine> engine : engines) {
            if (engine.value().engine().followsModel()) {
                RefusalSite asker = RefusalSite.stopped(engine, modelCase);
                addBook(engine.value(), null, asker);
                modelCase.sensitivities().forEach(sensitivity -> addBook(engine.value(), sensitivity, asker));
            }
        }
        for (Located<Check> check : modelCase.checks()) {
            RefusalSite asker = RefusalSite.of(check, modelCase);
            add(check.value().requests(), asker);
            check.value().studies().forEach(study -> studies.putIfAbsent(study, asker));
            check.value().scatters().forEach(scatter -> scatters.putIfAbsent(scatter, asker));
        }
        for (Located<NamedEngine> engine : engines) {
            add(
                    modelCase.wanted().europeans().stream()
                            .filter(request -> request.engine().equals(engine.value()))
                            .toList(),
                    RefusalSite.stopped(engine, modelCase));
        }
    }

    private void addBook(NamedEngine engine, @Nullable Sensitivity sensitivity, RefusalSite asker) {
        List<Request> book = modelCase.trades().stream()
                .filter(trade -> modelCase.isPricedBy(engine, trade))
                .map(trade -> Request.of(engine, trade.product(), sensitivity))
                .filter(planned::add)
                .toList();
        if (!book.isEmpty()) {
            batches.add(new Batch(new Kind(engine, sensitivity, false), book, asker));
        }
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
