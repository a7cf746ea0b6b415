package fmm.report.table;

import fmm.check.Subject;
import fmm.check.Valuation;
import fmm.explain.Explanation;
import fmm.run.CheckResult;
import fmm.run.OutsideComparison;
import fmm.run.ScenarioResult;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Failed outside prices that share their best lead.
 *
 * @param difference their net, in money
 */
public record Causes(String title, List<String> trades, double difference) {
    /** The largest group first. */
    public static List<Causes> of(ScenarioResult result) {
        Map<Subject, Valuation> valuations = result.valuationsBySubject();
        Map<String, Map<String, Double>> groups = new LinkedHashMap<>();
        for (CheckResult check : result.checks()) {
            Explanation explanation = check.explanation();
            if (explanation != null) {
                groups.computeIfAbsent(title(explanation), absent -> new LinkedHashMap<>())
                        .putIfAbsent(
                                check.check().productName(),
                                OutsideComparison.of(check, valuations::get)
                                        .orElseThrow()
                                        .difference());
            }
        }
        return groups.entrySet().stream()
                .map(group -> new Causes(
                        group.getKey(),
                        List.copyOf(group.getValue().keySet()),
                        group.getValue().values().stream().reduce(0.0, Double::sum)))
                .sorted(Comparator.comparingInt(group -> -group.trades().size()))
                .toList();
    }

    private static String title(Explanation explanation) {
        if (explanation.leads().isEmpty()) {
            return explanation.searched() ? "No common mistake fits" : "Not searched";
        }
        return explanation.leads().get(0).cause().title();
    }
}
