package fmm.baseline;

import fmm.check.Verdict;
import fmm.numerics.Figures;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a run's results differ from earlier ones.
 *
 * @param unchanged how many values are the same to the last bit
 */
public record Comparison(List<Change> changes, int unchanged) {

    /** @param resolution null for the one that each price was checked with in the earlier run */
    public static Comparison of(Recorded before, Recorded after, @Nullable Double resolution) {
        Builder builder = new Builder(resolution);
        List<Recorded.Outcome> lost = new ArrayList<>();
        List<Recorded.Outcome> found = new ArrayList<>(after.scenarios());
        for (Recorded.Outcome old : before.scenarios()) {
            take(found, now -> now.name().equals(old.name()) && now.source().equals(old.source()))
                    .ifPresentOrElse(now -> builder.compare(old, now), () -> lost.add(old));
        }
        // A file that was renamed, or run from another folder, is still compared if its name leaves no doubt.
        for (Recorded.Outcome old : lost) {
            Predicate<Recorded.Outcome> namesake = other -> other.name().equals(old.name());
            if (lost.stream().filter(namesake).count() == 1
                    && found.stream().filter(namesake).count() == 1) {
                builder.compare(old, take(found, namesake).orElseThrow());
            } else {
                builder.changes.add(Change.of(
                        old,
                        "the scenario",
                        Change.Kind.VANISHED,
                        Verdict.FAIL,
                        "was removed, renamed, refused or left out by tags."));
            }
        }
        found.forEach(now -> builder.added(now, "the scenario"));
        return new Comparison(List.copyOf(builder.changes), builder.unchanged);
    }

    private static <T> Optional<T> take(List<T> from, Predicate<T> wanted) {
        OptionalInt place = IntStream.range(0, from.size())
                .filter(i -> wanted.test(from.get(i)))
                .findFirst();
        return place.isPresent() ? Optional.of(from.remove(place.getAsInt())) : Optional.empty();
    }

    public Verdict verdict() {
        return Verdict.of(
                Stream.concat(Stream.of(Verdict.PASS), changes.stream().map(Change::verdict)));
    }

    public List<Change> passed() {
        return changes.stream()
                .filter(change -> change.verdict() == Verdict.PASS)
                .toList();
    }

    /** Failures first. */
    public List<Change> notPassed() {
        return changes.stream()
                .filter(change -> change.verdict() != Verdict.PASS)
                .sorted(Comparator.comparing(Change::verdict).reversed())
                .toList();
    }

    public String summary() {
        return "%s unchanged, %s moved within error, %s moved beyond it, %s inconclusive; %s vanished, %s new%s"
                .formatted(
                        Figures.count(unchanged, "value"),
                        count(Change.Kind.MOVED, Verdict.PASS),
                        count(Change.Kind.MOVED, Verdict.FAIL),
                        count(Change.Kind.MOVED, Verdict.INCONCLUSIVE),
                        count(Change.Kind.VANISHED, Verdict.FAIL),
                        count(Change.Kind.ADDED, Verdict.PASS),
                        notPassed().stream().anyMatch(change -> change.kind() == Change.Kind.VERDICT)
                                ? "; some checks no longer pass"
                                : "");
    }

    private long count(Change.Kind kind, Verdict verdict) {
        return changes.stream()
                .filter(change -> change.kind() == kind && change.verdict() == verdict)
                .count();
    }

    private static final class Builder {
        private final @Nullable Double resolution;
        private final List<Change> changes = new ArrayList<>();
        private int unchanged;

        Builder(@Nullable Double resolution) {
            this.resolution = resolution;
        }

        void compare(Recorded.Outcome old, Recorded.Outcome now) {
            // The earlier run's settings govern, so that loosening them cannot hide a change.
            double miss = old.falseAlarm()
                    / (double) Math.max(
                            1,
                            old.values().stream()
                                    .filter(value -> value.sample() != null)
                                    .count());
            pair(now, old.values(), now.values(), value -> value.key().toString(), (before, after) -> {
                if (before.value() == after.value()
                        && after.error() <= before.error()
                        && after.toleranceMet() == before.toleranceMet()) {
                    unchanged++;
                } else {
                    changes.add(new Move(before, after, miss, resolution == null ? before.resolution() : resolution)
                            .judge(now));
                }
            });
            pair(now, old.checks(), now.checks(), Recorded.Judged::title, (before, after) -> {
                if (before.verdict() != after.verdict()) {
                    changes.add(Change.of(
                            now,
                            before.title(),
                            Change.Kind.VERDICT,
                            after.verdict(),
                            "went from " + before.verdict().label() + " to "
                                    + after.verdict().label() + "."));
                }
            });
        }

        /** Items of one name are paired in their order. */
        private <T> void pair(
                Recorded.Outcome scenario, List<T> old, List<T> now, Function<T, String> name, BiConsumer<T, T> both) {
            Map<String, Deque<T>> waiting = new LinkedHashMap<>();
            now.forEach(item -> waiting.computeIfAbsent(name.apply(item), key -> new ArrayDeque<>())
                    .add(item));
            for (T before : old) {
                T after = waiting.getOrDefault(name.apply(before), new ArrayDeque<>())
                        .poll();
                if (after == null) {
                    changes.add(Change.of(
                            scenario, name.apply(before), Change.Kind.VANISHED, Verdict.FAIL, "has vanished."));
                } else {
                    both.accept(before, after);
                }
            }
            waiting.forEach((what, items) -> items.forEach(item -> added(scenario, what)));
        }

        void added(Recorded.Outcome scenario, String what) {
            changes.add(Change.of(scenario, what, Change.Kind.ADDED, Verdict.PASS, "is new."));
        }
    }
}
