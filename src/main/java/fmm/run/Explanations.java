package fmm.run;

import fmm.calibration.Repricer;
import fmm.check.Check;
import fmm.check.Subject;
import fmm.check.Valuation;
import fmm.check.Verdict;
import fmm.engine.Execution;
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
import java.util.function.Supplier;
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

    private Explanations() {}

    /** By the very check. */
    static Function<Check, @Nullable Explanation> of(
            List<CaseOutcome> outcomes, Judge judge, Repricer repricer, Execution execution) {
        List<Failed> failed = outcomes.stream()
                .filter(outcome -> outcome.table().modelCase.variant() == null)
                .flatMap(outcome -> failedIn(outcome, judge))
                .sorted(Comparator.comparingDouble(
                        each -> -Math.abs(each.mismatch().difference())))
                .toList();
        int bermudans = 0;
        int others = 0;
        List<Supplier<Explanation>> work = new ArrayList<>();
        for (Failed each : failed) {
            Explainer explainer = new Explainer(each.mismatch(), repricer);
            boolean isBermudan = each.mismatch().reference().subject().trade().product() instanceof Bermudan;
            boolean afforded =
                    !explainer.isSlow() || (isBermudan ? ++bermudans <= MOST_BERMUDANS : ++others <= MOST_OTHER_SLOW);
            work.add(afforded ? explainer::search : () -> Explanation.NOT_SEARCHED);
        }
        Tally tally = new Tally("explaining", work.size(), work.size(), execution.progress());
        List<Explanation> found = execution.workers().map(work.size(), i -> tally.counting(work.get(i)));
        IdentityHashMap<Check, Explanation> byCheck = new IdentityHashMap<>();
        IntStream.range(0, found.size())
                .forEach(i -> byCheck.put(failed.get(i).check().check(), found.get(i)));
        return byCheck::get;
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
                                        modelCase.own() == null
                                                ? null
                                                : modelCase.own().fitting(),
                                        judge.underChallengers(compared.ours().subject())))));
    }
}
