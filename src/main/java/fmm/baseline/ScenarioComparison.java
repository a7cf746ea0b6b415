package fmm.baseline;

import fmm.check.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How one scenario's results differ from its earlier ones. The earlier run's settings govern, so that loosening them hides nothing. */
final class ScenarioComparison {
    private final Recorded.Outcome now;
    private final List<Change> changes = new ArrayList<>();
    private int unchanged;

    private ScenarioComparison(Recorded.Outcome now) {
        this.now = now;
    }

    /** @param resolution null for the one that each price was checked with in the earlier run */
    static Comparison of(Recorded.Outcome old, Recorded.Outcome now, @Nullable Double resolution) {
        ScenarioComparison found = new ScenarioComparison(now);
        long simulated =
                old.values().stream().filter(value -> value.sample() != null).count();
        double miss = old.falseAlarm() / (double) Math.max(1, simulated);
        boolean hasLimits = old.checks().stream().anyMatch(check -> check.limits() != null);
        found.pair(old.values(), now.values(), value -> value.key().toString(), List.of(), (before, after) -> {
            found.compare(before, after, miss, resolution == null ? before.resolution() : resolution);
            if (!hasLimits && before.statesResolution() && after.resolution() > before.resolution()) {
                found.loosened(
                        "a check on the " + before.key(),
                        List.of(Loosening.went("resolution", before.resolution(), after.resolution())));
            }
        });
        BiPredicate<Recorded.Judged, Recorded.Judged> asStrict =
                (before, after) -> Loosening.between(before, after).isEmpty();
        found.pair(
                old.checks(),
                now.checks(),
                Recorded.Judged::title,
                List.of(asStrict.and((before, after) -> asStrict.test(after, before)), asStrict),
                found::compare);
        if (now.falseAlarm() < old.falseAlarm()) {
            found.loosened(
                    "the scenario", List.of(Loosening.went("false-alarm rate", old.falseAlarm(), now.falseAlarm())));
        }
        return new Comparison(found.changes, found.unchanged);
    }

    private void compare(Recorded.Value before, Recorded.Value after, double miss, double resolution) {
        if (before.value() == after.value()
                && after.error() <= before.error()
                && after.toleranceMet() == before.toleranceMet()) {
            unchanged++;
        } else {
            changes.add(new Move(before, after, miss, resolution).judge(now));
        }
    }

    private void compare(Recorded.Judged before, Recorded.Judged after) {
        if (before.verdict() != after.verdict()) {
            changes.add(Change.of(
                    now,
                    before.title(),
                    Change.Kind.VERDICT,
                    after.verdict(),
                    "went from " + before.verdict().label() + " to "
                            + after.verdict().label() + "."));
        }
        loosened(before.title(), Loosening.between(before, after));
    }

    private void loosened(String what, List<String> how) {
        if (!how.isEmpty()) {
            changes.add(Change.of(
                    now,
                    what,
                    Change.Kind.LOOSENED,
                    Verdict.INCONCLUSIVE,
                    "was loosened: " + String.join("; ", how) + ". Undo that, or approve it."));
        }
    }

    /** Items of one name are paired by each preference in turn, and then in their order. */
    private <T> void pair(
            List<T> old,
            List<T> later,
            Function<T, String> name,
            List<BiPredicate<T, T>> preferences,
            BiConsumer<T, T> both) {
        Map<String, List<T>> waiting = later.stream()
                .collect(Collectors.groupingBy(name, LinkedHashMap::new, Collectors.toCollection(ArrayList::new)));
        Map<Integer, T> partners = new LinkedHashMap<>();
        List<BiPredicate<T, T>> rounds = new ArrayList<>(preferences);
        rounds.add((before, after) -> true);
        for (BiPredicate<T, T> fits : rounds) {
            IntStream.range(0, old.size())
                    .filter(i -> !partners.containsKey(i))
                    .forEach(i -> Comparison.take(
                                    waiting.getOrDefault(name.apply(old.get(i)), List.of()),
                                    after -> fits.test(old.get(i), after))
                            .ifPresent(after -> partners.put(i, after)));
        }
        for (int i = 0; i < old.size(); i++) {
            T after = partners.get(i);
            if (after == null) {
                changes.add(
                        Change.of(now, name.apply(old.get(i)), Change.Kind.VANISHED, Verdict.FAIL, "has vanished."));
            } else {
                both.accept(old.get(i), after);
            }
        }
        waiting.forEach((what, items) -> items.forEach(item -> changes.add(Change.added(now, what))));
    }
}
