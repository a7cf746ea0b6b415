package fmm.run;

import fmm.calibration.Repricer;
import fmm.check.Check;
import fmm.engine.Execution;
import fmm.engine.NamedEngine;
import fmm.engine.Portfolio;
import fmm.explain.Explanation;
import fmm.numerics.Workers;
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
    private final JobCache jobs;
    private final FaultInjection injection;
    private final boolean sketches;

    public Runner(Execution execution) {
        this(execution, new JobCache(), FaultInjection.NONE, true);
    }

    private Runner(Execution execution, JobCache jobs, FaultInjection injection, boolean sketches) {
        this.sketches = sketches;
        this.execution = execution;
        this.jobs = jobs;
        this.injection = injection;
    }

    /** A runner that shares this one's finished jobs. */
    public Runner with(FaultInjection other) {
        return new Runner(execution, jobs, other, sketches);
    }

    /** Likewise, for results that no page will be made of. */
    public Runner withoutSketches() {
        return new Runner(execution, jobs, injection, false);
    }

    /**
     * Calibrates, plans, prices, judges and explains. A trade with a model of its own that is refused is left out, and named in the
     * result's scenario.
     *
     * @throws InputException if an engine refuses a product of a shared model, or every trade
     */
    public ScenarioResult run(Scenario read) {
        Scenario scenario = TenorPolish.of(read, repricer(execution));
        double miss = scenario.falseAlarmPerShare();
        List<Located<NamedEngine>> engines = scenario.engines();
        Workers workers = execution.workers();
        boolean takeTurns =
                engines.stream().anyMatch(engine -> engine.value().engine().runsAlone());
        ModelCases cases = new ModelCases(scenario);

        List<Optional<ModelCase>> fitted = cases.start(
                workers,
                cases.counted(
                        "calibrating",
                        execution.progress(),
                        each -> each.calibrated(repricer(each.naming(execution)))));
        List<Optional<PricingPlan>> plans =
                cases.step(fitted, null, each -> new PricingPlan(Admission.admit(each, engines), engines));
        List<Optional<PriceTable>> tables = cases.step(
                plans,
                takeTurns ? null : workers,
                cases.counted(
                        "pricing",
                        execution.progress(),
                        plan -> new PlanPricer(plan, jobs, injection, execution).price(miss)));
        Judge judge = new Judge(
                engines,
                injection,
                miss,
                tables.stream().flatMap(Optional::stream).toList());
        List<CaseOutcome> outcomes = cases.step(tables, null, judge::outcome).stream()
                .flatMap(Optional::stream)
                .toList();

        // A seeded fault needs no explaining, and the many prices of a search are not worth keeping.
        Function<Check, @Nullable Explanation> explanations = Explanations.of(
                injection.equals(FaultInjection.NONE) ? outcomes : List.of(),
                judge,
                (engine, model, products) -> engine.price(model, products, execution.doing("explaining")),
                execution);

        Scenario priced = cases.withoutRefused();
        return CaseOutcome.gather(
                priced,
                outcomes.stream()
                        .map(outcome -> outcome.explained(explanations))
                        .toList(),
                sketches ? Sketches.of(priced, outcomes, jobs, execution) : List.of());
    }

    /** As jobs, so that a trade's calibration check finds its prices done. */
    private Repricer repricer(Execution where) {
        return (engine, model, products) -> jobs.run(
                        new Job.Pricing(
                                engine,
                                model,
                                products.stream().map(Portfolio::of).toList(),
                                null,
                                false),
                        where.doing("calibration"))
                .result();
    }
}
