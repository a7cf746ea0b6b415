package fmm.run;

import fmm.calibration.Calibration;
import fmm.check.Subject;
import fmm.check.Valuation;
import fmm.check.Verdict;
import fmm.engine.NamedEngine;
import fmm.engine.Sketch;
import fmm.market.Market;
import fmm.scenario.Scenario;
import fmm.scenario.Step;
import fmm.scenario.Variant;
import fmm.trade.Trade;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A scenario's prices and verdicts.
 *
 * @param checks those under stresses and challengers too
 */
public record ScenarioResult(
        Scenario scenario,
        List<Valuation> valuations,
        List<SensitivityResult> sensitivities,
        List<CheckResult> checks,
        List<Varied> varied,
        List<Fit> fits,
        ModelRisk modelRisk,
        List<Sketched> sketches,
        List<Timing> timings) {

    public record Varied(Variant variant, List<Valuation> valuations, List<Fit> fits) {}

    /** One trade's own calibration. */
    public record Fit(Trade trade, Calibration calibration) {}

    public List<Varied> under(Variant.Kind kind) {
        return varied.stream().filter(each -> each.variant().is(kind)).toList();
    }

    public record Sketched(Trade trade, Market market, Sketch sketch) {}

    /** How long an engine took over all of the scenario's unstressed prices. */
    public record Timing(NamedEngine engine, double seconds) {}

    public ScenarioResult with(List<Timing> others) {
        return new ScenarioResult(
                scenario, valuations, sensitivities, checks, varied, fits, modelRisk, sketches, List.copyOf(others));
    }

    public String name() {
        return scenario.heading().name();
    }

    public Verdict verdict() {
        return Verdict.of(checks.stream().map(CheckResult::verdict))
                .worse(scenario.isIncomplete() ? Verdict.INCONCLUSIVE : Verdict.PASS);
    }

    public Map<Subject, Valuation> valuationsBySubject() {
        return valuations.stream().collect(Collectors.toMap(Valuation::subject, each -> each));
    }

    /** The prices that no check looked at. */
    public List<Subject> unchecked() {
        Set<Subject> seen = checks.stream()
                .flatMap(result -> result.check().looksAt().stream())
                .collect(Collectors.toSet());
        return valuations.stream()
                .map(Valuation::subject)
                .filter(subject -> !seen.contains(subject))
                .toList();
    }

    /** The checks that a step added. */
    public List<CheckResult> checksOf(Step step) {
        return checks.stream()
                .filter(check -> step.checks().contains(check.position()))
                .toList();
    }

    /** Failures first. */
    public List<CheckResult> notPassed() {
        return checks.stream()
                .filter(check -> check.verdict() != Verdict.PASS)
                .sorted(Comparator.comparing(CheckResult::verdict).reversed())
                .toList();
    }
}
