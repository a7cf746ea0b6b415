package fmm.baseline;

import fmm.check.Verdict;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
        found.compareEngines(old);
        Set<String> otherTrades = found.compareTerms(old);
        Widening widening = new Widening(old, now);
        long simulated =
                old.values().stream().filter(value -> value.sample() != null).count();
        double miss = old.falseAlarm() / (double) Math.max(1, simulated);
        boolean hasLimits = old.checks().stream().anyMatch(check -> check.limits() != null);
        found.pair(old.values(), now.values(), value -> value.key().toString(), List.of(), (before, after) -> {
            found.compare(
                    new Move(before, after, miss, resolution == null ? before.resolution() : resolution),
                    !otherTrades.contains(before.key().product()));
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
                (before, after) -> {
                    List<String> looser = new ArrayList<>(Loosening.between(before, after));
                    looser.addAll(widening.byNewChallengers(after));
                    // Whoever names a resolution has said how coarse a run may be.
                    looser.addAll(resolution == null ? widening.byCoarserEngines(after) : List.of());
                    found.compareVerdicts(before, after);
                    found.loosened(before.title(), looser);
                });
        if (now.falseAlarm() < old.falseAlarm()) {
            found.loosened(
                    "the scenario", List.of(Loosening.went("false-alarm rate", old.falseAlarm(), now.falseAlarm())));
        }
        return new Comparison(
                found.changes,
                found.unchanged,
                Stream.of(old, now)
                        .flatMap(each -> Unrecorded.in(each).stream())
                        .distinct()
                        .toList());
    }

    /** Equal prices prove nothing once a benchmark is a pasted file, or an outside price is one of our own. */
    private void compareEngines(Recorded.Outcome old) {
        old.engines().forEach((name, before) -> {
            RecordedEngine after = now.engines().get(name);
            if (after != null && !after.method().equals(before.method())) {
                changed(
                        "the engine " + name,
                        "has another method: it was %s and is %s".formatted(before.method(), after.method()));
            }
        });
    }

    /** Returns the products whose terms changed. */
    private Set<String> compareTerms(Recorded.Outcome old) {
        Set<String> products = new HashSet<>();
        old.terms().forEach((product, before) -> {
            List<String> how = before.changesTo(now.terms().getOrDefault(product, before));
            if (!how.isEmpty()) {
                products.add(product);
                changed("the trade " + product, "has changed terms: " + String.join("; ", how));
            }
        });
        return products;
    }

    private void changed(String what, String how) {
        changes.add(
                Change.of(now, what, Change.Kind.CHANGED, Verdict.INCONCLUSIVE, how + ". Undo that, or approve it."));
    }

    /** That two different trades have the same price is no agreement, and is not counted as one. */
    private void compare(Move move, boolean sameTrade) {
        Recorded.Value before = move.before();
        Recorded.Value after = move.after();
        if (before.value() == after.value()
                && after.error() <= before.error()
                && after.toleranceMet() == before.toleranceMet()) {
            unchanged += sameTrade ? 1 : 0;
            return;
        }
        Change change = move.judge(now);
        if (sameTrade || change.verdict() != Verdict.PASS) {
            changes.add(change);
        }
    }

    private void compareVerdicts(Recorded.Judged before, Recorded.Judged after) {
        if (before.verdict() != after.verdict()) {
            changes.add(Change.of(
                    now,
                    before.title(),
                    Change.Kind.VERDICT,
                    after.verdict(),
                    "went from " + before.verdict().label() + " to "
                            + after.verdict().label() + "."));
        }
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
