package fmm.run;

import fmm.check.Check;
import fmm.check.Subject;
import fmm.check.Valuation;
import fmm.check.Verdict;
import fmm.engine.Cluster;
import fmm.engine.Execution;
import fmm.engine.Task;
import fmm.explain.Explainer;
import fmm.explain.Explanation;
import fmm.explain.Mismatch;
import fmm.product.Bermudan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the outside prices that failed, and has each explained. */
final class Explanations {
    /** In one scenario, of the trades whose every price takes a grid. The largest differences go first. */
    private static final int MOST_BERMUDANS = 40;

    private static final int MOST_OTHER_SLOW = 400;

    private record Failed(CheckResult check, Mismatch mismatch) {}

    private record Search(Mismatch mismatch, double seconds) implements Task<Explanation> {
        @Override
        public Explanation run(Execution execution) {
            return explainer(mismatch, execution).search();
        }
    }

    private Explanations() {}

    private static Explainer explainer(Mismatch mismatch, Execution execution) {
        return new Explainer(
                mismatch, (engine, model, products) -> engine.price(model, products, execution.doing("explaining")));
    }

    /** By the very check. */
    static Function<Check, @Nullable Explanation> of(List<CaseOutcome> outcomes, Judge judge, Execution execution) {
        List<Failed> failed = outcomes.stream()
                .filter(outcome -> outcome.table().modelCase.variant() == null)
                .flatMap(outcome -> failedIn(outcome, judge))
                .sorted(Comparator.comparingDouble(
                        each -> -Math.abs(each.mismatch().difference())))
                .toList();
        int bermudans = 0;
        int others = 0;
        IdentityHashMap<Check, Explanation> byCheck = new IdentityHashMap<>();
        List<Check> checks = new ArrayList<>();
        List<Search> searches = new ArrayList<>();
        for (Failed each : failed) {
            Explainer explainer = explainer(each.mismatch(), execution);
            boolean isBermudan = each.mismatch().reference().subject().trade().product() instanceof Bermudan;
            if (!explainer.isSlow() || (isBermudan ? ++bermudans <= MOST_BERMUDANS : ++others <= MOST_OTHER_SLOW)) {
                checks.add(each.check().check());
                searches.add(new Search(each.mismatch(), explainer.expectedSeconds()));
            } else {
                byCheck.put(each.check().check(), Explanation.NOT_SEARCHED);
            }
        }
        List<Explanation> found = run(searches, execution);
        IntStream.range(0, found.size()).forEach(i -> byCheck.put(checks.get(i), found.get(i)));
        return byCheck::get;
    }

    private static List<Explanation> run(List<Search> searches, Execution execution) {
        Cluster cluster = execution.cluster();
        if (cluster != null) {
            return cluster.run(searches, share -> execution.progress().report("explaining on the cluster", share));
        }
        Tally tally = new Tally("explaining", searches.size(), searches.size(), execution.progress());
        return execution
                .workers()
                .map(searches.size(), i -> tally.counting(() -> searches.get(i).run(execution)));
    }

    private static Stream<Failed> failedIn(CaseOutcome outcome, Judge judge) {
        List<CheckResult> failures = outcome.checks().stream()
                .filter(check -> check.verdict() == Verdict.FAIL)
                .toList();
        Map<Subject, Valuation> valuations = failures.isEmpty()
                ? Map.of()
                : outcome.valuations().stream().collect(Collectors.toMap(Valuation::subject, each -> each));
        ModelCase modelCase = outcome.table().modelCase;
        return failures.stream()
                .flatMap(check -> OutsideComparison.of(check, valuations::get).stream()
                        .map(compared -> new Failed(
                                check,
                                new Mismatch(
                                        compared.outside().price().value(),
                                        compared.ours(),
                                        compared.allowed(),
                                        modelCase.model(),
                                        modelCase.booking(),
                                        modelCase.fitting(),
                                        judge.underChallengers(compared.ours().subject())))));
    }
}
