package fmm.run;

import fmm.check.Evidence;
import fmm.check.Subject;
import fmm.check.Valuation;
import fmm.engine.NamedEngine;
import fmm.engine.Price;
import fmm.scenario.Located;
import fmm.scenario.Variant;
import fmm.trade.Trade;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Judges each model case's checks on its prices, without calling an engine. For any thread. */
final class Judge {
    private final List<Located<NamedEngine>> engines;
    private final FaultInjection injection;
    private final double miss;

    /** Each trade's values under the challengers, by their names. */
    private final Map<Trade, Map<String, Evidence>> challengers = new HashMap<>();

    /** @param miss one comparison's share of the false-alarm rate */
    Judge(List<Located<NamedEngine>> engines, FaultInjection injection, double miss, List<PriceTable> tables) {
        this.engines = engines;
        this.injection = injection;
        this.miss = miss;
        for (PriceTable table : tables) {
            Variant variant = table.modelCase.variant();
            if (variant != null && variant.is(Variant.Kind.CHALLENGER)) {
                table.modelCase
                        .trades()
                        .forEach(trade -> challengers
                                .computeIfAbsent(trade, key -> new LinkedHashMap<>())
                                .put(variant.name(), evidence(table)));
            }
        }
    }

    private ScenarioEvidence evidence(PriceTable table) {
        return new ScenarioEvidence(table, injection, miss, subject -> {
            Map<String, Price> prices = new LinkedHashMap<>();
            challengers
                    .getOrDefault(subject.trade(), Map.of())
                    .forEach((name, evidence) -> prices.put(name, evidence.price(subject)));
            return prices;
        });
    }

    /** By their names, for those under which its engine prices it. */
    Map<String, Double> underChallengers(Subject subject) {
        Map<String, Double> prices = new LinkedHashMap<>();
        if (subject.engine().engine().usesDynamics(subject.trade().product())) {
            challengers
                    .getOrDefault(subject.trade(), Map.of())
                    .forEach((name, evidence) ->
                            prices.put(name, evidence.price(subject).value()));
        }
        return prices;
    }

    CaseOutcome outcome(PriceTable table) {
        ModelCase modelCase = table.modelCase;
        ScenarioEvidence evidence = evidence(table);
        for (Located<NamedEngine> engine : engines) {
            for (Trade trade : modelCase.trades()) {
                if (engine.value().engine().followsModel() && engine.value().takes(trade)) {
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
                        modelCase.label(),
                        RefusalSite.of(check, modelCase).get(() -> check.value().judge(evidence)),
                        null))
                .toList();
        List<Valuation> valuations = modelCase.trades().stream()
                .flatMap(trade -> engines.stream().map(engine -> new Subject(trade, engine.value())))
                .filter(subject -> subject.hasPrice() && modelCase.isPricedBy(subject.engine(), subject.trade()))
                .map(subject -> Valuation.of(subject, evidence))
                .toList();
        return new CaseOutcome(table, valuations, evidence.sensitivities(), checks);
    }
}
