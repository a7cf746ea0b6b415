package fmm.run;

import fmm.check.Verdict;
import fmm.numerics.Figures;
import fmm.scenario.Problem;
import fmm.scenario.Scenario;
import java.util.List;
import java.util.stream.Stream;

/**
 * Everything that one command ran, refused or left out.
 *
 * @param problems input that was refused; any of it keeps the run from passing
 * @param ownWarnings those that are about no one scenario
 * @param filteredOut scenarios that the tags excluded
 */
public record RunResult(
        List<ScenarioResult> scenarios,
        List<Problem> problems,
        List<String> ownWarnings,
        List<Scenario.Heading> filteredOut,
        SourceNames sources) {
    /** @param scenario empty if it is about the whole run */
    public record Warning(String scenario, String text) {
        @Override
        public String toString() {
            return scenario.isEmpty() ? text : scenario + ": " + text;
        }
    }

    /** The run's own, and then the scenarios'. */
    public List<Warning> warnings() {
        return Stream.concat(
                        ownWarnings.stream().map(text -> new Warning("", text)),
                        scenarios.stream()
                                .flatMap(result -> result.scenario().warnings().stream()
                                        .map(text -> new Warning(result.name(), text))))
                .toList();
    }

    /** How many rows of the files no check could see. */
    public long passedOver() {
        return scenarios.stream()
                .mapToLong(result -> result.scenario().remarks().passedOver().size())
                .sum();
    }

    public Verdict verdict() {
        return problems.isEmpty() ? Verdict.of(scenarios.stream().map(ScenarioResult::verdict)) : Verdict.FAIL;
    }

    public RunResult with(List<ScenarioResult> otherScenarios, List<Problem> otherProblems) {
        return new RunResult(
                List.copyOf(otherScenarios), List.copyOf(otherProblems), ownWarnings, filteredOut, sources);
    }

    public long count(Verdict verdict) {
        return scenarios.stream()
                .flatMap(scenario -> scenario.checks().stream())
                .filter(check -> check.verdict() == verdict)
                .count();
    }

    /** How often sampling noise alone fails this run when the engines are correct, at most. */
    public double falseAlarmBound() {
        return Math.min(
                1,
                scenarios.stream()
                        .map(result -> result.scenario().falseAlarmBound())
                        .reduce(0.0, Double::sum));
    }

    public String summary() {
        long unchecked = scenarios.stream()
                .mapToLong(scenario -> scenario.unchecked().size())
                .sum();
        return "%s, %s passed, %s failed, %s inconclusive%s%s%s%s"
                .formatted(
                        Figures.count(scenarios.size(), "scenario"),
                        Figures.count(count(Verdict.PASS), "check"),
                        count(Verdict.FAIL),
                        count(Verdict.INCONCLUSIVE),
                        unchecked == 0 ? "" : "; no check on " + Figures.count(unchecked, "price"),
                        passedOver() == 0 ? "" : "; " + Figures.count(passedOver(), "row") + " not covered",
                        warnings().isEmpty()
                                ? ""
                                : "; " + Figures.count(warnings().size(), "warning"),
                        problems.isEmpty() ? "" : "; input refused for " + Figures.count(problems.size(), "problem"));
    }
}
