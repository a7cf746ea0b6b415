package fmm.run;

import fmm.check.Check;
import fmm.engine.NamedEngine;
import fmm.engine.PricingRefusal;
import fmm.model.ModelLimits;
import fmm.scenario.Located;
import fmm.scenario.Position;
import fmm.scenario.Problems;
import fmm.scenario.Scenario;
import fmm.trade.Trade;
import java.util.List;

/** Finds, without pricing, whatever an engine would refuse. */
public final class Admission {
    private Admission() {}

    /**
     * The scenario without the booked trades that are refused.
     *
     * @throws InputException with all the reasons, if that leaves nothing to price
     */
    public static Scenario of(Scenario scenario) {
        List<ModelCase> cases = ModelCase.allOf(scenario);
        List<Problems> refusals = cases.stream().map(each -> new Problems()).toList();
        for (int i = 0; i < cases.size(); i++) {
            ModelCase modelCase = cases.get(i);
            modelCase.attempt(refusals.get(i), () -> admit(modelCase, scenario.engines()));
        }
        return ModelCase.withoutRefused(scenario, cases, refusals);
    }

    /** Returns the case. */
    static ModelCase admit(ModelCase modelCase, List<Located<NamedEngine>> engines) {
        if (modelCase.booked() != null) {
            requireComputable(modelCase, modelCase.booked().position(), engines);
        }
        Problems problems = new Problems();
        for (Located<NamedEngine> engine : engines) {
            for (Trade trade :
                    modelCase.trades().stream().filter(engine.value()::takes).toList()) {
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
        return modelCase;
    }

    /** A shared tenor's model was held to the same when it was read. */
    private static void requireComputable(ModelCase modelCase, Position position, List<Located<NamedEngine>> engines) {
        Trade trade = modelCase.trades().get(0);
        if (engines.stream()
                .map(Located::value)
                .noneMatch(named -> named.takes(trade) && named.engine().usesDynamics(trade.product()))) {
            return;
        }
        RefusalSite site =
                new RefusalSite(position, () -> "'" + trade.name() + "' cannot be priced" + modelCase.under());
        site.run(() -> {
            ModelLimits.of(modelCase.model()).ifPresent(breach -> {
                throw new PricingRefusal(breach.cause(), breach.remedy());
            });
            modelCase.sensitivities().forEach(sensitivity -> sensitivity.admit(modelCase.model()));
        });
    }
}
