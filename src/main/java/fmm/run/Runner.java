package fmm.run;

import fmm.engine.Execution;
import fmm.engine.NamedEngine;
import fmm.scenario.InputException;
import fmm.scenario.Located;
import fmm.scenario.Problems;
import fmm.scenario.Scenario;
import fmm.trade.Environment;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The one way from a scenario to its verdicts, whichever kind of file it came from. For one thread. */
public final class Runner {
    private final Execution execution;
    private final JobCache jobs;
    private final FaultInjection injection;

    public Runner(Execution execution) {
        this(execution, new JobCache(), FaultInjection.NONE);
    }

    private Runner(Execution execution, JobCache jobs, FaultInjection injection) {
        this.execution = execution;
        this.jobs = jobs;
        this.injection = injection;
    }

    /** A runner that shares this one's finished jobs. */
    public Runner with(FaultInjection other) {
        return new Runner(execution, jobs, other);
    }

    /**
     * Plans, prices and judges. A booked trade that an engine refuses is left out, and named in the result's scenario.
     *
     * @throws InputException if an engine refuses a product on a shared tenor, or every booked trade
     */
    public ScenarioResult run(Scenario scenario) {
        double miss = scenario.falseAlarmPerShare();
        List<Located<NamedEngine>> engines = scenario.engines();
        List<ModelCase> cases = ModelCase.allOf(scenario);
        List<Problems> refusals = cases.stream().map(each -> new Problems()).toList();

        List<Optional<PricingPlan>> plans = IntStream.range(0, cases.size())
                .mapToObj(i -> cases.get(i)
                        .attempt(
                                refusals.get(i),
                                () -> new PricingPlan(Admission.admit(cases.get(i), engines), engines)))
                .toList();
        List<Optional<PriceTable>> tables = forEachCase(
                scenario,
                cases.size(),
                i -> plans.get(i)
                        .flatMap(plan -> cases.get(i)
                                .attempt(
                                        refusals.get(i),
                                        () -> new PlanPricer(plan, jobs, injection, execution).price(miss))));
        List<CaseOutcome> outcomes = IntStream.range(0, cases.size())
                .mapToObj(i -> tables.get(i)
                        .flatMap(table -> cases.get(i)
                                .attempt(refusals.get(i), () -> CaseOutcome.judge(table, engines, injection, miss))))
                .flatMap(Optional::stream)
                .toList();

        Scenario priced = ModelCase.withoutRefused(scenario, cases, refusals);
        return CaseOutcome.gather(priced, outcomes, Sketches.of(priced, jobs, execution));
    }

    /** Booked trades go side by side. The few cases of a shared tenor each keep all the threads busy. */
    private <T> List<T> forEachCase(Scenario scenario, int cases, IntFunction<T> work) {
        boolean sideBySide = scenario.environment() instanceof Environment.OwnTenors
                && scenario.engines().stream()
                        .noneMatch(engine -> engine.value().engine().runsAlone());
        return sideBySide
                ? execution.workers().map(cases, work)
                : IntStream.range(0, cases).mapToObj(work).toList();
    }
}
