package fmm.run;

import fmm.check.Check;
import fmm.check.Subject;
import fmm.check.Valuation;
import fmm.engine.Execution;
import fmm.engine.NamedEngine;
import fmm.engine.PricingRefusal;
import fmm.product.Trade;
import fmm.scenario.InputException;
import fmm.scenario.Located;
import fmm.scenario.Problems;
import fmm.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;

/** The one way from a scenario to its verdicts, whichever kind of file it came from. For one thread. */
public final class Runner {
    private final Execution execution;
    private final Jobs jobs = new Jobs();

    public Runner(Execution execution) {
        this.execution = execution;
    }

    /**
     * Finds, without pricing, whatever an engine would refuse.
     *
     * @throws InputException with all of it
     */
    public static void admit(Scenario scenario) {
        Problems problems = new Problems();
        for (Located<NamedEngine> engine : scenario.engines()) {
            for (Trade trade : scenario.trades()) {
                String context =
                        "engine '%s' cannot price '%s'".formatted(engine.value().name(), trade.name());
                problems.check(() -> located(
                        engine, context, () -> engine.value().engine().admit(scenario.model(), trade.product())));
            }
        }
        problems.throwIfAny();
        for (Located<Check> check : scenario.checks()) {
            problems.check(() ->
                    located(check, context(check.value()), () -> check.value().admit(scenario.model())));
        }
        problems.throwIfAny();
    }

    /** @throws InputException if an engine refuses the work */
    public ScenarioResult run(Scenario scenario) {
        admit(scenario);
        ScenarioEvidence evidence = new ScenarioEvidence(scenario, jobs, execution);
        for (Located<NamedEngine> engine : scenario.engines()) {
            located(engine, "engine '" + engine.value().name() + "' stopped", () -> evidence.priceWith(engine.value()));
        }
        List<CheckResult> checks = new ArrayList<>();
        for (Located<Check> check : scenario.checks()) {
            located(
                    check,
                    context(check.value()),
                    () -> checks.add(new CheckResult(
                            check.value(), check.position(), check.value().judge(evidence))));
        }
        List<Valuation> valuations = scenario.trades().stream()
                .flatMap(trade -> scenario.engines().stream().map(engine -> new Subject(trade, engine.value())))
                .map(evidence::valuation)
                .toList();
        return new ScenarioResult(scenario, valuations, evidence.sensitivities(), List.copyOf(checks));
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
