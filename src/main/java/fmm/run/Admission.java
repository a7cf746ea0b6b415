package fmm.run;

import fmm.check.Check;
import fmm.engine.NamedEngine;
import fmm.engine.PricingRefusal;
import fmm.model.ModelLimits;
import fmm.numerics.Workers;
import fmm.scenario.Located;
import fmm.scenario.Position;
import fmm.scenario.Problems;
import fmm.scenario.Scenario;
import fmm.trade.Trade;
import java.util.List;
import java.util.Optional;

/** Finds, without pricing, whatever an engine would refuse. */
public final class Admission {
    private Admission() {}

    /**
     * The scenario without the trades that are refused.
     *
     * @throws InputException with all the reasons, if that leaves nothing to price
     */
    public static Scenario of(Scenario scenario, int threads) {
        ModelCases cases = new ModelCases(scenario);
        try (Workers workers = new Workers(threads)) {
            cases.start(
                    workers,
                    modelCase ->
                            admit(requireQuotes(modelCase), scenario.engines()).trades());
        }
        return cases.withoutRefused();
    }

    /** Whether a volatility reaches them shows only when the run fits it. */
    private static ModelCase requireQuotes(ModelCase modelCase) {
        Optional.ofNullable(modelCase.fitting())
                .ifPresent(fitting -> RefusalSite.cannotFit(modelCase).get(fitting::targets));
        return modelCase;
    }

    /** Returns the case. */
    static ModelCase admit(ModelCase modelCase, List<Located<NamedEngine>> engines) {
        if (modelCase.own() != null) {
            requireComputable(modelCase, modelCase.own().position(), engines);
        }
        Problems problems = new Problems();
        for (Located<NamedEngine> engine : engines) {
            for (Trade trade : modelCase.trades().stream()
                    .filter(each -> modelCase.isPricedBy(engine.value(), each))
                    .toList()) {
                problems.check(() -> RefusalSite.cannotPrice(engine, trade, modelCase)
                        .run(() -> modelCase
                                .engine(engine.value().engine(), modelCase.booking())
                                .admit(modelCase.model(), trade.product())));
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
