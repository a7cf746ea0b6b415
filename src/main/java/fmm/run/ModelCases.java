package fmm.run;

import fmm.calibration.Fitting;
import fmm.check.Check;
import fmm.check.Request;
import fmm.engine.Execution;
import fmm.engine.Sensitivity;
import fmm.numerics.Lazy;
import fmm.numerics.Workers;
import fmm.scenario.Environment;
import fmm.scenario.Located;
import fmm.scenario.Problem;
import fmm.scenario.Problems;
import fmm.scenario.Scenario;
import fmm.scenario.Variant;
import fmm.trade.Booking;
import fmm.trade.Trade;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A scenario's model cases, each with the problems that have come up in it. */
final class ModelCases {
    /**
     * A case is made when it is first worked on, so that admitting a large book never holds all its models.
     *
     * @param isOwn whether it is one trade's, whose refusal leaves the others to be priced
     */
    private record Pending(boolean isOwn, List<Trade> trades, Supplier<ModelCase> maker) {}

    /** The golden section of all ints, whose multiples spread evenly as they overflow. */
    private static final int GOLDEN_STEP = 0x9E3779B9;

    private final Scenario scenario;
    private final List<Pending> cases = new ArrayList<>();
    private final List<Problems> problems;

    ModelCases(Scenario scenario) {
        this.scenario = scenario;
        add(scenario.environment(), null);
        scenario.variants().forEach(variant -> add(variant.environment(), variant));
        problems = cases.stream().map(each -> new Problems()).toList();
    }

    private void add(Environment environment, @Nullable Variant variant) {
        List<Sensitivity> sensitivities = variant == null ? scenario.sensitivities() : List.of();
        List<Located<Check>> checks = variant == null ? scenario.checks() : variant.checks();
        List<Located<Check>> spanning = variant == null || variant.is(Variant.Kind.STRESS)
                ? List.of()
                : scenario.checks().stream()
                        .filter(check -> check.value().spansChallengers())
                        .toList();
        boolean pricesEuropeans = variant == null && !scenario.challengers().isEmpty() && !environment.fitsEachTrade();
        Function<List<Trade>, List<Request>> europeans = trades -> trades.stream()
                .filter(trade -> pricesEuropeans)
                .flatMap(trade -> ModelRisk.europeans(scenario, trade).stream())
                .toList();
        if (environment instanceof Environment.SharedTenor shared && !shared.separatesTrades()) {
            cases.add(new Pending(
                    false,
                    scenario.trades(),
                    () -> new ModelCase(
                            shared.model(),
                            variant,
                            null,
                            ModelCase.Fitted.of(shared.calibration()),
                            scenario.trades(),
                            new ModelCase.Wanted(
                                    sensitivities, checks, spanning, europeans.apply(scenario.trades())))));
            return;
        }
        Function<Optional<Trade>, List<Located<Check>>> checksOf = byTrade(checks);
        Function<Optional<Trade>, List<Located<Check>>> spanningOf = byTrade(spanning);
        Function<Trade, ModelCase> caseOf = trade -> {
            Booking booking = environment.bookingOf(trade).orElse(null);
            Fitting fitting = environment.fittingOf(trade).orElse(null);
            return new ModelCase(
                    fitting == null ? environment.modelOf(trade) : fitting.model(),
                    variant,
                    new ModelCase.Own(scenario.origins().of(trade), booking, fitting),
                    null,
                    List.of(trade),
                    new ModelCase.Wanted(
                            booking == null ? sensitivities : bearingOn(booking, sensitivities),
                            checksOf.apply(Optional.of(trade)),
                            spanningOf.apply(Optional.of(trade)),
                            europeans.apply(List.of(trade))));
        };
        scenario.trades().forEach(trade -> cases.add(new Pending(true, List.of(trade), () -> caseOf.apply(trade))));
        // Checks on the book as a whole read no price, so any model will do for them.
        cases.add(new Pending(
                false,
                List.of(),
                () -> new ModelCase(
                        cases.get(0).maker().get().model(),
                        variant,
                        null,
                        null,
                        List.of(),
                        new ModelCase.Wanted(List.of(), checksOf.apply(Optional.empty()), List.of(), List.of()))));
    }

    private static Function<Optional<Trade>, List<Located<Check>>> byTrade(List<Located<Check>> checks) {
        Map<Optional<Trade>, List<Located<Check>>> grouped = checks.stream()
                .collect(Collectors.groupingBy(check -> check.value().trade()));
        return trade -> grouped.getOrDefault(trade, List.of());
    }

    /** A curve can have hundreds of nodes, and a trade depends on few. */
    private static List<Sensitivity> bearingOn(Booking booking, List<Sensitivity> listed) {
        Supplier<List<LocalDate>> nodes = Lazy.of(booking::nodes);
        return listed.stream()
                .filter(each -> each.node() == null || nodes.get().contains(each.node()))
                .toList();
    }

    /** The first {@link #step}. */
    <T> List<Optional<T>> start(@Nullable Workers workers, Function<ModelCase, T> work) {
        return step(
                cases.stream().map(Optional::of).toList(),
                workers,
                pending -> work.apply(pending.maker().get()));
    }

    /**
     * Takes each case that is not yet refused one step on, and keeps their order.
     *
     * @param workers share the cases of single trades; the few of a shared tenor each keep all the threads busy. Null for one after another.
     */
    <S, T> List<Optional<T>> step(List<Optional<S>> before, @Nullable Workers workers, Function<S, T> work) {
        List<Optional<T>> after = new ArrayList<>(Collections.nCopies(cases.size(), Optional.empty()));
        IntConsumer one = i -> after.set(
                i,
                before.get(i)
                        .flatMap(state -> cases.get(i).isOwn()
                                ? problems.get(i).attempt(() -> work.apply(state))
                                : Optional.of(work.apply(state))));
        IntPredicate beside = i -> workers != null && cases.get(i).isOwn();
        IntStream.range(0, cases.size()).filter(beside.negate()).forEach(one);
        if (workers != null) {
            // Books come sorted by type. Taken in a well-mixed order, the time so far says how much is left.
            int[] shared = IntStream.range(0, cases.size())
                    .filter(beside)
                    .boxed()
                    .sorted(Comparator.comparingInt(i -> i * GOLDEN_STEP))
                    .mapToInt(Integer::intValue)
                    .toArray();
            workers.forEach(shared.length, n -> one.accept(shared[n]));
        }
        return after;
    }

    /** The same work, which tells of its progress if the trades have cases of their own. */
    <S, T> Function<S, T> counted(String stage, Execution.Progress progress, Function<S, T> work) {
        Tally tally = new Tally(
                stage, cases.size(), cases.get(0).isOwn() ? scenario.trades().size() : 0, progress);
        return state -> tally.counting(() -> work.apply(state));
    }

    /** The scenario without the trades that have a problem in any case. */
    Scenario withoutRefused() {
        Set<Trade> refused = new HashSet<>();
        List<Problem> reasons = new ArrayList<>();
        for (int i = 0; i < cases.size(); i++) {
            if (!problems.get(i).isEmpty() && refused.addAll(cases.get(i).trades())) {
                reasons.addAll(problems.get(i).list());
            }
        }
        return refused.isEmpty() ? scenario : scenario.without(refused, reasons);
    }
}
