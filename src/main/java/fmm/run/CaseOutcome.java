package fmm.run;

import fmm.check.Evidence;
import fmm.check.Subject;
import fmm.check.Valuation;
import fmm.engine.NamedEngine;
import fmm.product.Trade;
import fmm.scenario.Located;
import java.util.List;

/** What came of one model case. */
record CaseOutcome(
        PriceTable table, List<Valuation> valuations, List<SensitivityResult> sensitivities, List<CheckResult> checks) {
    /** @param miss one comparison's share of the false-alarm rate */
    static CaseOutcome judge(
            PriceTable table, List<Located<NamedEngine>> engines, FaultInjection injection, double miss) {
        ModelCase modelCase = table.modelCase;
        ScenarioEvidence evidence = new ScenarioEvidence(table, injection, miss);
        for (Located<NamedEngine> engine : engines) {
            for (Trade trade : modelCase.trades()) {
                if (engine.value().engine().followsModel()) {
                    modelCase
                            .sensitivities()
                            .forEach(sensitivity ->
                                    evidence.sensitivity(new Subject(trade, engine.value()), sensitivity));
                }
            }
        }
        List<CheckResult> checks = modelCase.checks().stream()
                .map(check -> new CheckResult(
                        check.value(),
                        check.position(),
                        modelCase.stress(),
                        RefusalSite.of(check, modelCase).get(() -> check.value().judge(evidence))))
                .toList();
        return new CaseOutcome(table, valuations(modelCase, engines, evidence), evidence.sensitivities(), checks);
    }

    /** By trade, then by engine. Outside prices say nothing of a stress. */
    private static List<Valuation> valuations(
            ModelCase modelCase, List<Located<NamedEngine>> engines, Evidence evidence) {
        return modelCase.trades().stream()
                .flatMap(trade -> engines.stream().map(engine -> new Subject(trade, engine.value())))
                .filter(subject -> subject.hasPrice()
                        && (modelCase.stress() == null
                                || subject.engine().engine().followsModel()))
                .map(subject -> Valuation.of(subject, evidence))
                .toList();
    }
}
