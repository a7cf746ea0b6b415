package fmm.baseline;

import fmm.check.Verdict;
import fmm.numerics.Figures;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a run's results differ from earlier ones.
 *
 * @param unchanged how many values are the same to the last bit
 * @param notCompared what one of the two does not record, in words
 */
public record Comparison(List<Change> changes, int unchanged, List<String> notCompared) {

    /** @param resolution null for the one that each price was checked with in the earlier run */
    public static Comparison of(Recorded before, Recorded after, @Nullable Double resolution) {
        List<Comparison> parts = new ArrayList<>();
        List<Recorded.Outcome> lost = new ArrayList<>();
        List<Recorded.Outcome> found = new ArrayList<>(after.scenarios());
        for (Recorded.Outcome old : before.scenarios()) {
            take(found, now -> now.name().equals(old.name()) && now.source().equals(old.source()))
                    .ifPresentOrElse(
                            now -> parts.add(ScenarioComparison.of(old, now, resolution)), () -> lost.add(old));
        }
        // A file that was renamed, or run from another folder, is still compared if its name leaves no doubt.
        for (Recorded.Outcome old : lost) {
            Predicate<Recorded.Outcome> namesake = other -> other.name().equals(old.name());
            if (lost.stream().filter(namesake).count() == 1
                    && found.stream().filter(namesake).count() == 1) {
                parts.add(ScenarioComparison.of(old, take(found, namesake).orElseThrow(), resolution));
            } else {
                parts.add(only(Change.of(
                        old,
                        "the scenario",
                        Change.Kind.VANISHED,
                        Verdict.FAIL,
                        "was removed, renamed, refused or left out by tags.")));
            }
        }
        found.forEach(now -> parts.add(only(Change.added(now, "the scenario"))));
        return new Comparison(
                parts.stream().flatMap(part -> part.changes().stream()).toList(),
                parts.stream().mapToInt(Comparison::unchanged).sum(),
                parts.stream()
                        .flatMap(part -> part.notCompared().stream())
                        .distinct()
                        .toList());
    }

    private static Comparison only(Change change) {
        return new Comparison(List.of(change), 0, List.of());
    }

    static <T> Optional<T> take(List<T> from, Predicate<T> wanted) {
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
        return "%s unchanged, %s moved within error, %s moved beyond it, %s inconclusive; %s vanished, %s new%s%s%s%s"
                .formatted(
                        Figures.count(unchanged, "value"),
                        count(Change.Kind.MOVED, Verdict.PASS),
                        count(Change.Kind.MOVED, Verdict.FAIL),
                        count(Change.Kind.MOVED, Verdict.INCONCLUSIVE),
                        count(Change.Kind.VANISHED, Verdict.FAIL),
                        count(Change.Kind.ADDED, Verdict.PASS),
                        notPassed().stream().anyMatch(change -> change.kind() == Change.Kind.VERDICT)
                                ? "; some checks no longer pass"
                                : "",
                        count(Change.Kind.LOOSENED, Verdict.INCONCLUSIVE) > 0 ? "; some checks were loosened" : "",
                        count(Change.Kind.CHANGED, Verdict.INCONCLUSIVE) > 0
                                ? "; some trades or engines are not the same"
                                : "",
                        notCompared.isEmpty()
                                ? ""
                                : ". Not compared, as an earlier release did not record them: "
                                        + String.join("; ", notCompared));
    }

    private long count(Change.Kind kind, Verdict verdict) {
        return changes.stream()
                .filter(change -> change.kind() == kind && change.verdict() == verdict)
                .count();
    }
}
