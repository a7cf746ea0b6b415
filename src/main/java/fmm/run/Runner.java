package fmm.run;

import fmm.check.Check;
import fmm.check.value.OwnCheck;
import fmm.engine.Execution;
import fmm.engine.NamedEngine;
import fmm.explain.Explanation;
import fmm.run.job.Calibrations;
import fmm.run.job.Job;
import fmm.run.job.JobCache;
import fmm.run.job.JobQueue;
import fmm.scenario.InputException;
import fmm.scenario.Located;
import fmm.scenario.Scenario;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The one way from a scenario to its verdicts, whichever kind of file it came from. For one thread. */
public final class Runner {
    private final Execution execution;
    private final JobCache cache;
    private final FaultInjection injection;
    private final boolean sketches;

    public Runner(Execution execution) {
        this(execution, new JobCache(), FaultInjection.NONE, true);
    }

    private Runner(Execution execution, JobCache cache, FaultInjection injection, boolean sketches) {
        this.sketches = sketches;
        this.execution = execution;
        this.cache = cache;
        this.injection = injection;
    }

    /** A runner that shares this one's finished jobs. */
    public Runner with(FaultInjection other) {
        return new Runner(execution, cache, other, sketches);
    }

    /** Likewise, for results that no page will be made of. */
    public Runner withoutSketches() {
        return new Runner(execution, cache, injection, false);
    }

    /**
     * Calibrates, plans, prices, judges and explains. A trade with a model of its own that is refused is left out, and named in the
     * result's scenario.
     *
     * @throws InputException if an engine refuses a product of a shared model, or every trade
     */
    public ScenarioResult run(Scenario read) {
        JobQueue jobs = new JobQueue(cache);
        Scenario scenario = TenorPolish.of(read, jobs.repricer(execution));
        double miss = scenario.falseAlarmPerShare();
        List<Located<NamedEngine>> engines = scenario.engines();
        ModelCases cases = new ModelCases(scenario);
        List<Optional<PricingPlan>> plans = plan(cases, calibrate(cases, jobs), engines);
        List<Optional<PriceTable>> tables = price(cases, plans, takeTurns(engines), jobs, miss);
        Judge judge = new Judge(
                engines,
                injection,
                miss,
                tables.stream().flatMap(Optional::stream).toList());
        List<CaseOutcome> outcomes =
                cases.step(tables, hasUsersCode(scenario) ? null : execution.workers(), judge::outcome).stream()
                        .flatMap(Optional::stream)
                        .toList();

        // A seeded fault needs no explaining, and the many prices of a search are not worth keeping.
        Function<Check, @Nullable Explanation> explanations =
                Explanations.of(injection.equals(FaultInjection.NONE) ? outcomes : List.of(), judge, execution);
        Scenario priced = cases.withoutRefused();
        return CaseOutcome.gather(
                priced,
                outcomes.stream()
                        .map(outcome -> outcome.explained(explanations))
                        .toList(),
                sketches ? Sketches.of(priced, outcomes, jobs, execution) : List.of());
    }

    /** It was promised one thread. */
    private static boolean hasUsersCode(Scenario scenario) {
        return scenario.checks().stream().anyMatch(check -> check.value() instanceof OwnCheck);
    }

    /** On a cluster that is the executors' concern. */
    private boolean takeTurns(List<Located<NamedEngine>> engines) {
        return execution.cluster() == null
                && engines.stream().anyMatch(engine -> engine.value().engine().runsAlone());
    }

    private List<Optional<ModelCase>> calibrate(ModelCases cases, JobQueue jobs) {
        List<Optional<ModelCase>> made = cases.start(execution.workers(), each -> each);
        Calibrations calibrations = new Calibrations(
                made.stream()
                        .flatMap(each -> each.map(ModelCase::fitting).stream())
                        .toList(),
                jobs,
                execution);
        return cases.step(
                made,
                execution.workers(),
                cases.counted("calibrating", execution.progress(), each -> each.calibrated(calibrations, execution)));
    }

    private List<Optional<PricingPlan>> plan(
            ModelCases cases, List<Optional<ModelCase>> fitted, List<Located<NamedEngine>> engines) {
        return cases.step(
                fitted,
                takeTurns(engines) ? null : execution.workers(),
                each -> new PricingPlan(Admission.admit(each, engines), engines));
    }

    private List<Optional<PriceTable>> price(
            ModelCases cases, List<Optional<PricingPlan>> plans, boolean takeTurns, JobQueue jobs, double miss) {
        Function<PricingPlan, PlanPricer> pricer = plan -> new PlanPricer(plan, jobs, injection, execution, miss);
        if (execution.cluster() != null) {
            jobs.sendAhead(all(cases, plans, pricer.andThen(PlanPricer::firstJobs)), execution.doing("first runs"));
            jobs.sendAhead(all(cases, plans, pricer.andThen(PlanPricer::secondJobs)), execution.doing("second runs"));
        }
        return cases.step(
                plans,
                takeTurns ? null : execution.workers(),
                cases.counted("pricing", execution.progress(), pricer.andThen(PlanPricer::price)));
    }

    private List<Job<?>> all(
            ModelCases cases, List<Optional<PricingPlan>> plans, Function<PricingPlan, List<Job<?>>> jobsOf) {
        return cases.step(plans, execution.workers(), jobsOf).stream()
                .flatMap(Optional::stream)
                .flatMap(List::stream)
                .toList();
    }
}
