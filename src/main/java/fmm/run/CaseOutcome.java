package fmm.run;

import fmm.check.Check;
import fmm.check.Evidence;
import fmm.check.Subject;
import fmm.check.Valuation;
import fmm.engine.NamedEngine;
import fmm.scenario.Located;
import fmm.scenario.Scenario;
import fmm.scenario.Stress;
import fmm.trade.Trade;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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

    /** Puts cases together, but for those of trades that the scenario no longer has. */
    static ScenarioResult gather(
            Scenario scenario, List<CaseOutcome> outcomes, List<ScenarioResult.Sketched> sketches) {
        Set<Trade> kept = new HashSet<>(scenario.trades());
        Map<Optional<String>, List<CaseOutcome>> byStress = outcomes.stream()
                .filter(outcome -> kept.containsAll(outcome.table.modelCase.trades()))
                .collect(Collectors.groupingBy(outcome -> Optional.ofNullable(outcome.table.modelCase.stress())));
        List<CaseOutcome> own = byStress.getOrDefault(Optional.empty(), List.of());
        List<CheckResult> checks = new ArrayList<>(inWrittenOrder(scenario, own));
        List<ScenarioResult.Stressed> stressed = new ArrayList<>();
        for (Stress stress : scenario.stresses()) {
            List<CaseOutcome> under = byStress.getOrDefault(Optional.of(stress.name()), List.of());
            checks.addAll(inWrittenOrder(scenario, under));
            stressed.add(new ScenarioResult.Stressed(stress, all(under, CaseOutcome::valuations)));
        }
        List<ScenarioResult.Timing> timings = scenario.engines().stream()
                .map(Located::value)
                .filter(named -> named.engine().followsModel())
                .map(named -> new ScenarioResult.Timing(
                        named,
                        own.stream()
                                .map(outcome -> outcome.table.seconds.getOrDefault(named, 0.0))
                                .reduce(0.0, Double::sum)))
                .toList();
        return new ScenarioResult(
                scenario,
                all(own, CaseOutcome::valuations),
                all(own, CaseOutcome::sensitivities),
                List.copyOf(checks),
                List.copyOf(stressed),
                sketches,
                timings);
    }

    private static List<CheckResult> inWrittenOrder(Scenario scenario, List<CaseOutcome> outcomes) {
        IdentityHashMap<Check, CheckResult> results = new IdentityHashMap<>();
        all(outcomes, CaseOutcome::checks).forEach(result -> results.put(result.check(), result));
        return scenario.checks().stream()
                .flatMap(check -> Stream.ofNullable(results.get(check.value())))
                .toList();
    }

    private static <T> List<T> all(List<CaseOutcome> outcomes, Function<CaseOutcome, List<T>> part) {
        return outcomes.stream().map(part).flatMap(List::stream).toList();
    }
}
