package fmm.run;

import fmm.check.Check;
import fmm.check.Valuation;
import fmm.check.value.Coverage;
import fmm.explain.Explanation;
import fmm.scenario.Located;
import fmm.scenario.OutsidePrices;
import fmm.scenario.Scenario;
import fmm.scenario.Variant;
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
import org.jspecify.annotations.Nullable;

/** What came of one model case. Its valuations are by trade, and then by engine. */
record CaseOutcome(
        PriceTable table, List<Valuation> valuations, List<SensitivityResult> sensitivities, List<CheckResult> checks) {
    /** Puts cases together, but for what they have of trades that the scenario no longer has. */
    static ScenarioResult gather(
            Scenario scenario, List<CaseOutcome> outcomes, List<ScenarioResult.Sketched> sketches) {
        Set<Trade> kept = new HashSet<>(scenario.trades());
        Map<Optional<Variant.Label>, List<CaseOutcome>> byVariant = outcomes.stream()
                .map(outcome -> scenario.isIncomplete() ? outcome.keeping(kept) : outcome)
                .collect(Collectors.groupingBy(outcome -> Optional.ofNullable(outcome.table.modelCase.label())));
        List<CaseOutcome> own = byVariant.getOrDefault(Optional.empty(), List.of());
        List<CheckResult> checks = inWrittenOrder(scenario.checks(), own).stream()
                .flatMap(result -> withGaps(result, scenario))
                .collect(Collectors.toCollection(ArrayList::new));
        List<ScenarioResult.Varied> varied = new ArrayList<>();
        for (Variant variant : scenario.variants()) {
            List<CaseOutcome> under = byVariant.getOrDefault(Optional.of(variant.label()), List.of());
            checks.addAll(inWrittenOrder(variant.checks(), under));
            varied.add(new ScenarioResult.Varied(variant, all(under, CaseOutcome::valuations), fits(under, kept)));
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
        List<Valuation> valuations = all(own, CaseOutcome::valuations);
        return new ScenarioResult(
                scenario,
                valuations,
                all(own, CaseOutcome::sensitivities),
                List.copyOf(checks),
                List.copyOf(varied),
                fits(own, kept),
                ModelRisk.of(scenario, own, varied),
                sketches,
                timings);
    }

    private static Stream<CheckResult> withGaps(CheckResult result, Scenario priced) {
        return result.check() instanceof Coverage
                ? OutsidePrices.coverage(priced).stream()
                        .map(check -> new CheckResult(check, result.position(), null, check.judgement(), null))
                : Stream.of(result);
    }

    CaseOutcome explained(Function<Check, @Nullable Explanation> explanations) {
        return new CaseOutcome(
                table,
                valuations,
                sensitivities,
                checks.stream()
                        .map(each -> each.with(explanations.apply(each.check())))
                        .toList());
    }

    private CaseOutcome keeping(Set<Trade> kept) {
        return new CaseOutcome(
                table,
                valuations.stream()
                        .filter(each -> kept.contains(each.subject().trade()))
                        .toList(),
                sensitivities.stream()
                        .filter(each -> kept.contains(each.subject().trade()))
                        .toList(),
                checks);
    }

    private static List<ScenarioResult.Fit> fits(List<CaseOutcome> outcomes, Set<Trade> kept) {
        return outcomes.stream()
                .map(outcome -> outcome.table.modelCase)
                .filter(each -> each.own() != null && kept.containsAll(each.trades()))
                .flatMap(each -> Stream.ofNullable(each.fitted())
                        .map(fitted -> new ScenarioResult.Fit(each.trades().get(0), fitted.calibration())))
                .filter(fit -> !fit.calibration().targets().isEmpty())
                .toList();
    }

    private static List<CheckResult> inWrittenOrder(List<Located<Check>> written, List<CaseOutcome> outcomes) {
        IdentityHashMap<Check, CheckResult> results = new IdentityHashMap<>();
        all(outcomes, CaseOutcome::checks).forEach(result -> results.put(result.check(), result));
        return written.stream()
                .flatMap(check -> Stream.ofNullable(results.get(check.value())))
                .toList();
    }

    private static <T> List<T> all(List<CaseOutcome> outcomes, Function<CaseOutcome, List<T>> part) {
        return outcomes.stream().map(part).flatMap(List::stream).toList();
    }
}
