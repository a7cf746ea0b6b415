package fmm.run;

import fmm.check.Evidence;
import fmm.check.Request;
import fmm.check.StudyRequest;
import fmm.engine.Execution;
import fmm.engine.Goal;
import fmm.engine.NamedEngine;
import fmm.engine.Price;
import fmm.engine.Shortfall;
import fmm.engine.Study;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Has the jobs of one plan done: each engine's first run, a second for what falls short of the checks' needs, and studies. */
final class PlanPricer {
    private final PricingPlan plan;
    private final JobCache cache;
    private final FaultInjection injection;
    private final Execution execution;
    private final PriceTable table;
    private final Map<NamedEngine, EngineJobs> jobs = new HashMap<>();

    PlanPricer(PricingPlan plan, JobCache cache, FaultInjection injection, Execution execution) {
        this.plan = plan;
        this.cache = cache;
        this.injection = injection;
        this.execution = plan.modelCase.naming(execution).withNewMemo();
        table = new PriceTable(plan.modelCase);
    }

    /**
     * @param miss one comparison's share of the false-alarm rate
     * @throws InputException if an engine refuses the work
     */
    PriceTable price(double miss) {
        plan.batches.forEach(this::firstRun);
        if (plan.batches.stream()
                .anyMatch(batch -> batch.kind().engine().engine().sizesItself())) {
            // Without the seeded factors, so that trying many of them needs no further jobs.
            Evidence pilot = new ScenarioEvidence(table, FaultInjection.NONE, miss, subject -> Map.of());
            Map<Request, Goal> goals = new HashMap<>();
            Stream.concat(plan.modelCase.checks().stream(), plan.modelCase.wanted().spanning().stream())
                    .flatMap(check -> check.value().demands(pilot).stream())
                    .forEach(demand -> goals.merge(demand.request(), demand.goal(), Goal::and));
            plan.batches.forEach(batch -> secondRun(batch, goals));
        }
        study();
        plan.scatters.forEach((request, asker) -> {
            NamedEngine engine = request.subject().engine();
            table.scatters.put(
                    request,
                    asker.get(() -> cache.run(jobsOf(engine).scattering(request), execution.doing(engine.name()))
                            .result()));
        });
        return table;
    }

    private EngineJobs jobsOf(NamedEngine engine) {
        return jobs.computeIfAbsent(engine, named -> new EngineJobs(named, plan.modelCase, injection));
    }

    private Execution doing(PricingPlan.Kind kind) {
        Execution byEngine = execution.doing(kind.engine().name());
        return kind.sensitivity() == null
                ? byEngine
                : byEngine.doing(kind.sensitivity().label());
    }

    private void firstRun(PricingPlan.Batch batch) {
        PricingPlan.Kind kind = batch.kind();
        JobCache.Done<List<Price>> done =
                batch.asker().get(() -> cache.run(jobsOf(kind.engine()).pricing(kind, batch.requests()), doing(kind)));
        table.put(batch.requests(), done.result());
        for (Request request : batch.requests()) {
            double settled = jobsOf(kind.engine()).settled(request);
            if (settled != 0) {
                table.settled.put(request, settled);
            }
        }
        table.seconds.putIfAbsent(kind.engine(), done.seconds());
    }

    private void secondRun(PricingPlan.Batch batch, Map<Request, Goal> goals) {
        PricingPlan.Kind kind = batch.kind();
        Map<Request, Shortfall> shortfalls = new LinkedHashMap<>();
        for (Request request : batch.requests()) {
            Goal goal = goals.get(request);
            Price pilot = table.get(request);
            if (goal != null && !(pilot.toleranceMet() && goal.isMetBy(pilot))) {
                shortfalls.put(request, new Shortfall(request.portfolio(), pilot, goal));
            }
        }
        if (shortfalls.isEmpty() || !kind.engine().engine().sizesItself()) {
            return;
        }
        Job.Sharpening job = jobsOf(kind.engine()).sharpening(kind, List.copyOf(shortfalls.values()));
        JobCache.Done<List<Price>> done =
                batch.asker().get(() -> cache.run(job, doing(kind).doing("second run")));
        table.put(List.copyOf(shortfalls.keySet()), done.result());
        if (kind.sensitivity() == null && !kind.onCommonPaths()) {
            table.seconds.merge(kind.engine(), done.seconds(), Double::sum);
        }
    }

    /** Small ones side by side, since a grid of two axes keeps only one thread busy. */
    private void study() {
        List<Supplier<Study>> small = new ArrayList<>();
        Map<StudyRequest, Supplier<Study>> all = new LinkedHashMap<>();
        plan.studies.forEach((request, asker) -> {
            NamedEngine engine = request.subject().engine();
            Job.Refining job = jobsOf(engine).refining(request);
            Supplier<Study> work = () -> asker.get(
                    () -> cache.run(job, execution.doing(engine.name())).result());
            all.put(request, work);
            if (asker.get(job::isSmall)) {
                small.add(work);
            }
        });
        execution.workers().map(small.size(), i -> small.get(i).get());
        all.forEach((request, work) -> table.studies.put(request, work.get()));
    }
}
