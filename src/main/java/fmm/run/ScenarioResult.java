package fmm.run;

import fmm.check.Subject;
import fmm.check.Valuation;
import fmm.check.Verdict;
import fmm.scenario.Scenario;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A scenario's prices and verdicts. */
public record ScenarioResult(
        Scenario scenario,
        List<Valuation> valuations,
        List<SensitivityResult> sensitivities,
        List<CheckResult> checks) {
    public String name() {
        return scenario.heading().name();
    }

    public Verdict verdict() {
        return Verdict.of(checks.stream().map(CheckResult::verdict));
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
}
