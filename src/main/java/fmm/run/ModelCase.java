package fmm.run;

import fmm.check.Check;
import fmm.engine.Sensitivity;
import fmm.model.Model;
import fmm.numerics.Lazy;
import fmm.scenario.Located;
import fmm.scenario.Position;
import fmm.scenario.Problem;
import fmm.scenario.Problems;
import fmm.scenario.Scenario;
import fmm.trade.Booking;
import fmm.trade.Environment;
import fmm.trade.Trade;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Some trades under one model, with what is reported and checked there. Trades on a shared tenor make one case, and each
 * booked trade its own; and then again under each stress.
 *
 * @param stress its name; null for the scenario's own market and model
 * @param booked null on a shared tenor
 */
record ModelCase(
        Model model,
        @Nullable String stress,
        @Nullable Booked booked,
        List<Trade> trades,
        List<Sensitivity> sensitivities,
        List<Located<Check>> checks) {
    /** @param position where the trade was written */
    record Booked(Booking booking, Position position) {}

    static List<ModelCase> allOf(Scenario scenario) {
        List<ModelCase> cases = new ArrayList<>(of(scenario, scenario.environment(), null));
        scenario.stresses().forEach(stress -> cases.addAll(of(scenario, stress.environment(), stress.name())));
        return cases;
    }

    private static List<ModelCase> of(Scenario scenario, Environment environment, @Nullable String stress) {
        List<Sensitivity> sensitivities = stress == null ? scenario.sensitivities() : List.of();
        List<Located<Check>> checks = stress == null ? scenario.checks() : scenario.stressedChecks();
        if (environment instanceof Environment.SharedTenor shared) {
            return List.of(new ModelCase(shared.model(), stress, null, scenario.trades(), sensitivities, checks));
        }
        Map<Optional<Trade>, List<Located<Check>>> byTrade = checks.stream()
                .collect(Collectors.groupingBy(check -> check.value().trade()));
        List<ModelCase> cases = new ArrayList<>();
        for (Trade trade : scenario.trades()) {
            Booking booking = environment.bookingOf(trade).orElseThrow();
            cases.add(new ModelCase(
                    booking.model(),
                    stress,
                    new Booked(booking, scenario.origins().of(trade)),
                    List.of(trade),
                    bearingOn(booking, sensitivities),
                    byTrade.getOrDefault(Optional.of(trade), List.of())));
        }
        // Checks on the book as a whole read no price, so any model will do for them.
        cases.add(new ModelCase(
                cases.get(0).model(),
                stress,
                null,
                List.of(),
                List.of(),
                byTrade.getOrDefault(Optional.empty(), List.of())));
        return cases;
    }

    /** A curve can have hundreds of nodes, and a trade depends on few. */
    private static List<Sensitivity> bearingOn(Booking booking, List<Sensitivity> listed) {
        Supplier<List<LocalDate>> nodes = Lazy.of(booking::nodes);
        return listed.stream()
                .filter(each -> each.node() == null || nodes.get().contains(each.node()))
                .toList();
    }

    /** A booked trade's refusal is noted, and leaves the others to be priced. Any other is thrown. */
    <T> Optional<T> attempt(Problems problems, Supplier<T> work) {
        return booked == null ? Optional.of(work.get()) : problems.attempt(work);
    }

    /** Where a refusal is reported that on a shared tenor is about this part of the scenario. */
    Position siteOf(Located<?> part) {
        return booked == null ? part.position() : booked.position();
    }

    /** To end a sentence with. */
    String under() {
        return stress == null ? "" : " under the stress '" + stress + "'";
    }

    /** The scenario without the booked trades that have a problem in any case. */
    static Scenario withoutRefused(Scenario scenario, List<ModelCase> cases, List<Problems> problems) {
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
