package fmm.baseline;

import fmm.check.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * One difference between two runs' results.
 *
 * @param what the price, check or scenario that differs
 * @param before null unless a value moved; likewise {@code after} and {@code allowed}
 */
public record Change(
        String scenario,
        String source,
        String what,
        Kind kind,
        Verdict verdict,
        String message,
        @Nullable Double before,
        @Nullable Double after,
        @Nullable Double allowed) {

    public enum Kind {
        MOVED,
        VANISHED,
        ADDED,
        VERDICT,
        LOOSENED,
        /** A trade's terms, or an engine's method. */
        CHANGED
    }

    static Change of(Recorded.Outcome scenario, String what, Kind kind, Verdict verdict, String message) {
        return new Change(scenario.name(), scenario.source(), what, kind, verdict, message, null, null, null);
    }

    static Change added(Recorded.Outcome scenario, String what) {
        return of(scenario, what, Kind.ADDED, Verdict.PASS, "is new.");
    }

    public Change with(Verdict other) {
        return new Change(scenario, source, what, kind, other, message, before, after, allowed);
    }
}
