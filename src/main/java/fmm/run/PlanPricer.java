package fmm.run;

import fmm.check.Evidence;
import fmm.check.Request;
import fmm.check.StudyRequest;
import fmm.engine.Execution;
import fmm.engine.Goal;
import fmm.engine.NamedEngine;
import fmm.engine.Price;
import fmm.engine.PricingRefusal;
import fmm.engine.Shortfall;
import fmm.engine.Study;
import fmm.run.job.Done;
import fmm.run.job.Job;
import fmm.run.job.JobQueue;
import fmm.scenario.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Has the jobs of one plan done: each engine's first run, a second for what falls short of the checks' needs, and studies. */
final class PlanPricer {
    private final PricingPlan plan;
    private final JobQueue queue;
    private final FaultInjection injection;
    private final Execution execution;
    private final double miss;
    private final PriceTable table;
    private final Map<NamedEngine, EngineJobs> jobs = new HashMap<>();

    /** @param miss one comparison's share of the false-alarm rate */
    PlanPricer(PricingPlan plan, JobQueue queue, FaultInjection injection, Execution execution, double miss) {
        this.plan = plan;
        this.queue = queue;
        this.injection = injection;
        this.execution = plan.modelCase.naming(execution).withNewMemo();
        this.miss = miss;
        table = new PriceTable(plan.modelCase);
    }

    /** Those that {@link #price} will ask for whatever the results are. */
    List<Job<?>> firstJobs() {
        return untilRefused(found -> {
            plan.batches.forEach(
                    batch -> found.add(jobsOf(batch.kind().engine()).pricing(batch.kind(), batch.requests())));
            plan.studies
                    .keySet()
                    .forEach(request ->
                            found.add(jobsOf(request.subject().engine()).refining(request)));
            plan.scatters
                    .keySet()
                    .forEach(request ->
                            found.add(jobsOf(request.subject().engine()).scattering(request)));
        });
    }

    /** The rest, which follow from the results of the first. */
    List<Job<?>> secondJobs() {
        return !sizesItself()
                ? List.of()
                : untilRefused(found -> {
                    plan.batches.forEach(this::firstRun);
                    Map<Request, Goal> goals = goals();
                    for (PricingPlan.Batch batch : plan.batches) {
                        List<Shortfall> shortfalls =
                                List.copyOf(shortfalls(batch, goals).values());
                        if (!shortfalls.isEmpty()) {
                            found.add(jobsOf(batch.kind().engine()).sharpening(batch.kind(), shortfalls));
                        }
                    }
                });
    }

    private static List<Job<?>> untilRefused(Consumer<List<Job<?>>> listing) {
        List<Job<?>> found = new ArrayList<>();
        try {
            listing.accept(found);
            return found;
        } catch (PricingRefusal | InputException metAgainInPricing) {
            return found;
        }
    }

    private boolean sizesItself() {
        return plan.batches.stream()
                .anyMatch(batch -> batch.kind().engine().engine().sizesItself());
    }

    private Map<Request, Goal> goals() {
        // Without the seeded factors, so that trying many of them needs no further jobs.
        Evidence pilot = new ScenarioEvidence(table, FaultInjection.NONE, miss, subject -> Map.of());
        Map<Request, Goal> goals = new HashMap<>();
        Stream.concat(plan.modelCase.checks().stream(), plan.modelCase.wanted().spanning().stream())
                .flatMap(check -> check.value().demands(pilot).stream())
                .forEach(demand -> goals.merge(demand.request(), demand.goal(), Goal::and));
        return goals;
    }

    /** @throws InputException if an engine refuses the work */
    PriceTable price() {
        plan.batches.forEach(this::firstRun);
        if (sizesItself()) {
            Map<Request, Goal> goals = goals();
            plan.batches.forEach(batch -> secondRun(batch, goals));
        }
        study();
        plan.scatters.forEach((request, asker) -> {
            NamedEngine engine = request.subject().engine();
            table.scatters.put(
                    request,
                    asker.get(() -> queue.run(jobsOf(engine).scattering(request), execution.doing(engine.name()))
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
        Done<List<Price>> done =
                batch.asker().get(() -> queue.run(jobsOf(kind.engine()).pricing(kind, batch.requests()), doing(kind)));
        table.put(batch.requests(), done.result());
        for (Request request : batch.requests()) {
            double settled = jobsOf(kind.engine()).settled(request);
            if (settled != 0) {
                table.settled.put(request, settled);
            }
        }
        table.seconds.putIfAbsent(kind.engine(), done.seconds());
    }

    /** Empty if the engine was told how hard to work. */
    private Map<Request, Shortfall> shortfalls(PricingPlan.Batch batch, Map<Request, Goal> goals) {
        Map<Request, Shortfall> shortfalls = new LinkedHashMap<>();
        for (Request request : batch.requests()) {
            Goal goal = goals.get(request);
            Price pilot = table.get(request);
            if (goal != null
                    && request.engine().engine().sizesItself()
                    && !(pilot.toleranceMet() && goal.isMetBy(pilot))) {
                shortfalls.put(request, new Shortfall(request.portfolio(), pilot, goal));
            }
        }
        return shortfalls;
    }

    private void secondRun(PricingPlan.Batch batch, Map<Request, Goal> goals) {
        PricingPlan.Kind kind = batch.kind();
        Map<Request, Shortfall> shortfalls = shortfalls(batch, goals);
        if (shortfalls.isEmpty()) {
            return;
        }
        Job.Sharpening job = jobsOf(kind.engine()).sharpening(kind, List.copyOf(shortfalls.values()));
        Done<List<Price>> done =
                batch.asker().get(() -> queue.run(job, doing(kind).doing("second run")));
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
                    () -> queue.run(job, execution.doing(engine.name())).result());
            all.put(request, work);
            if (asker.get(job::isSmall)) {
                small.add(work);
            }
        });
        execution.workers().map(small.size(), i -> small.get(i).get());
        all.forEach((request, work) -> table.studies.put(request, work.get()));
    }
}
