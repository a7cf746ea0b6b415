package fmm.run;

import fmm.check.Check;
import fmm.engine.Execution;
import fmm.engine.NamedEngine;
import fmm.product.Trade;
import fmm.scenario.InputException;
import fmm.scenario.Located;
import fmm.scenario.Problems;
import fmm.scenario.Scenario;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
     * Finds, without pricing, whatever an engine would refuse.
     *
     * @throws InputException with all of it
     */
    public static void admit(Scenario scenario) {
        for (ModelCase modelCase : ModelCase.allOf(scenario)) {
            Problems problems = new Problems();
            for (Located<NamedEngine> engine : scenario.engines()) {
                for (Trade trade : scenario.trades()) {
                    problems.check(() -> RefusalSite.cannotPrice(engine, trade, modelCase)
                            .run(() -> engine.value().engine().admit(modelCase.model(), trade.product())));
                }
            }
            problems.throwIfAny();
            for (Located<Check> check : modelCase.checks()) {
                problems.check(() ->
                        RefusalSite.of(check, modelCase).run(() -> check.value().admit(modelCase.model())));
            }
            problems.throwIfAny();
        }
    }

    /** @throws InputException if an engine refuses the work */
    public ScenarioResult run(Scenario scenario) {
        admit(scenario);
        double miss = scenario.falseAlarmPerShare();
        List<PricingPlan> plans = ModelCase.allOf(scenario).stream()
                .map(modelCase -> new PricingPlan(modelCase, scenario.engines()))
                .toList();
        List<PriceTable> tables = plans.stream()
                .map(plan -> new PlanPricer(plan, jobs, injection, execution).price(miss))
                .toList();
        List<CaseOutcome> outcomes = tables.stream()
                .map(table -> CaseOutcome.judge(table, scenario.engines(), injection, miss))
                .toList();
        CaseOutcome own = outcomes.get(0);
        return new ScenarioResult(
                scenario,
                own.valuations(),
                own.sensitivities(),
                outcomes.stream().flatMap(outcome -> outcome.checks().stream()).toList(),
                IntStream.range(0, scenario.stresses().size())
                        .mapToObj(i -> new ScenarioResult.Stressed(
                                scenario.stresses().get(i), outcomes.get(1 + i).valuations()))
                        .toList(),
                Sketches.of(scenario, jobs, execution),
                modelEngines(scenario)
                        .map(engine -> new ScenarioResult.Timing(
                                engine, own.table().seconds.getOrDefault(engine, 0.0)))
                        .toList());
    }

    private static Stream<NamedEngine> modelEngines(Scenario scenario) {
        return scenario.engines().stream()
                .map(Located::value)
                .filter(named -> named.engine().followsModel());
    }
}
