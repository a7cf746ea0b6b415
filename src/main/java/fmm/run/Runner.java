package fmm.run;

import fmm.check.Check;
import fmm.check.Evidence;
import fmm.check.Subject;
import fmm.engine.Execution;
import fmm.engine.NamedEngine;
import fmm.engine.PricingRefusal;
import fmm.model.Model;
import fmm.product.Trade;
import fmm.scenario.InputException;
import fmm.scenario.Located;
import fmm.scenario.Problems;
import fmm.scenario.Scenario;
import fmm.scenario.Stress;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
        admit(scenario, scenario.model(), scenario.checks(), "");
        scenario.stresses()
                .forEach(stress -> admit(scenario, stress.model(), scenario.stressedChecks(), under(stress)));
    }

    private static void admit(Scenario scenario, Model model, List<Located<Check>> checks, String under) {
        Problems problems = new Problems();
        for (Located<NamedEngine> engine : scenario.engines()) {
            for (Trade trade : scenario.trades()) {
                String context = "engine '%s' cannot price '%s'%s"
                        .formatted(engine.value().name(), trade.name(), under);
                problems.check(() ->
                        located(engine, context, () -> engine.value().engine().admit(model, trade.product())));
            }
        }
        problems.throwIfAny();
        for (Located<Check> check : checks) {
            problems.check(() -> located(
                    check, context(check.value()) + under, () -> check.value().admit(model)));
        }
        problems.throwIfAny();
    }

    /** @throws InputException if an engine refuses the work */
    public ScenarioResult run(Scenario scenario) {
        admit(scenario);
        ScenarioEvidence evidence = evidence(scenario, scenario.model());
        List<ScenarioResult.Timing> timings = new ArrayList<>();
        for (Located<NamedEngine> located : scenario.engines()) {
            NamedEngine engine = located.value();
            located(located, "engine '" + engine.name() + "' stopped", () -> {
                double seconds = evidence.priceWith(engine);
                if (engine.engine().followsModel()) {
                    timings.add(new ScenarioResult.Timing(engine, seconds));
                    scenario.trades()
                            .forEach(trade -> scenario.sensitivities()
                                    .forEach(sensitivity ->
                                            evidence.sensitivity(new Subject(trade, engine), sensitivity)));
                }
            });
        }
        List<CheckResult> checks = judge(scenario.checks(), evidence, null);
        List<ScenarioResult.Stressed> stressed = new ArrayList<>();
        for (Stress stress : scenario.stresses()) {
            ScenarioEvidence shaken = evidence(scenario, stress.model());
            scenario.engines().stream()
                    .filter(engine -> engine.value().engine().followsModel())
                    .forEach(engine -> located(
                            engine,
                            "engine '" + engine.value().name() + "' stopped" + under(stress),
                            () -> shaken.priceWith(engine.value())));
            checks.addAll(judge(scenario.stressedChecks(), shaken, stress));
            stressed.add(new ScenarioResult.Stressed(stress, shaken.valuations()));
        }
        return new ScenarioResult(
                scenario,
                evidence.valuations(),
                evidence.sensitivities(),
                List.copyOf(checks),
                List.copyOf(stressed),
                Sketches.of(scenario, jobs, execution),
                List.copyOf(timings));
    }

    private ScenarioEvidence evidence(Scenario scenario, Model model) {
        return new ScenarioEvidence(
                scenario, model, engine -> new EngineDesk(engine, model, jobs, tampering, execution));
    }

    private static List<CheckResult> judge(List<Located<Check>> checks, Evidence evidence, @Nullable Stress stress) {
        List<CheckResult> results = new ArrayList<>();
        for (Located<Check> check : checks) {
            located(
                    check,
                    context(check.value()) + (stress == null ? "" : under(stress)),
                    () -> results.add(new CheckResult(
                            check.value(),
                            check.position(),
                            stress == null ? null : stress.name(),
                            check.value().judge(evidence))));
        }
        return results;
    }

    private static String under(Stress stress) {
        return " under the stress '" + stress.name() + "'";
    }

    private static String context(Check check) {
        return "the %s check of '%s' by '%s' cannot run"
                .formatted(check.type(), check.productName(), check.engineName());
    }

    /** Gives an engine's refusal the place in the input that it is about. */
    private static void located(Located<?> part, String context, Runnable work) {
        try {
            work.run();
        } catch (PricingRefusal refusal) {
            throw new InputException(part.position(), context + ": " + refusal.reason(), refusal.remedy());
        }
    }
}
