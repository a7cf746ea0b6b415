package fmm.run;

import fmm.check.Check;
import fmm.check.Evidence;
import fmm.check.Subject;
import fmm.check.Valuation;
import fmm.check.study.StudyCheck;
import fmm.engine.Execution;
import fmm.engine.NamedEngine;
import fmm.product.Trade;
import fmm.scenario.InputException;
import fmm.scenario.Located;
import fmm.scenario.Problems;
import fmm.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The one way from a scenario to its verdicts, whichever kind of file it came from. For one thread. */
public final class Runner {
    private final Execution execution;
    private final Jobs jobs;
    private final Tampering tampering;

    public Runner(Execution execution) {
        this(execution, new Jobs(), Tampering.NONE);
    }

    private Runner(Execution execution, Jobs jobs, Tampering tampering) {
        this.execution = execution;
        this.jobs = jobs;
        this.tampering = tampering;
    }

    /** A runner that shares this one's finished jobs. */
    public Runner with(Tampering other) {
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

    /** What came of one model case. */
    private record Outcome(
            PriceTable table,
            List<Valuation> valuations,
            List<SensitivityResult> sensitivities,
            List<CheckResult> checks) {}

    /** @throws InputException if an engine refuses the work */
    public ScenarioResult run(Scenario scenario) {
        admit(scenario);
        double miss = scenario.falseAlarmPerShare();
        List<Outcome> outcomes = ModelCase.allOf(scenario).stream()
                .map(modelCase -> run(scenario, modelCase, miss))
                .toList();
        Outcome own = outcomes.get(0);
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
                        .map(engine ->
                                new ScenarioResult.Timing(engine, own.table().seconds(engine)))
                        .toList());
    }

    /** Plan, price, judge. */
    private Outcome run(Scenario scenario, ModelCase modelCase, double miss) {
        Execution remembering = execution.withNewMemo();
        Function<NamedEngine, EngineDesk> desks =
                engine -> new EngineDesk(engine, modelCase.model(), jobs, tampering, remembering);
        List<PricingPlan.Batch> plan = PricingPlan.of(scenario, modelCase);

        PriceTable table = new PriceTable(plan, desks);
        if (table.canSharpen()) {
            // Without the seeded factors, so that trying many of them needs no further jobs.
            Evidence pilot = new ScenarioEvidence(modelCase.model(), table, desks, Tampering.NONE, miss);
            table.sharpen(modelCase.checks().stream()
                    .flatMap(check -> check.value().demands(pilot).stream())
                    .toList());
        }

        ScenarioEvidence evidence = new ScenarioEvidence(modelCase.model(), table, desks, tampering, miss);
        runSmallStudies(modelCase, evidence);
        modelEngines(scenario)
                .forEach(engine -> scenario.trades()
                        .forEach(trade -> modelCase
                                .sensitivities()
                                .forEach(
                                        sensitivity -> evidence.sensitivity(new Subject(trade, engine), sensitivity))));
        List<CheckResult> checks = modelCase.checks().stream()
                .map(check -> new CheckResult(
                        check.value(),
                        check.position(),
                        modelCase.stress(),
                        RefusalSite.of(check, modelCase).get(() -> check.value().judge(evidence))))
                .toList();
        return new Outcome(table, valuations(scenario, modelCase, evidence), evidence.sensitivities(), checks);
    }

    /** Side by side, since a grid of two axes keeps only one thread busy. Their checks then find them done. */
    private void runSmallStudies(ModelCase modelCase, Evidence evidence) {
        List<Runnable> studies = new ArrayList<>();
        for (Located<Check> check : modelCase.checks()) {
            if (check.value() instanceof StudyCheck study && study.isSmall(modelCase.model())) {
                studies.add(() -> RefusalSite.of(check, modelCase)
                        .run(() -> evidence.study(study.subject(), study.refinement())));
            }
        }
        execution.workers().forEach(studies.size(), i -> studies.get(i).run());
    }

    private static Stream<NamedEngine> modelEngines(Scenario scenario) {
        return scenario.engines().stream()
                .map(Located::value)
                .filter(named -> named.engine().followsModel());
    }

    /** By trade, then by engine. Outside prices say nothing of a stress. */
    private static List<Valuation> valuations(Scenario scenario, ModelCase modelCase, Evidence evidence) {
        return scenario.trades().stream()
                .flatMap(trade -> scenario.engines().stream().map(engine -> new Subject(trade, engine.value())))
                .filter(subject -> subject.hasPrice()
                        && (modelCase.stress() == null
                                || subject.engine().engine().followsModel()))
                .map(subject -> Valuation.of(subject, evidence))
                .toList();
    }
}
