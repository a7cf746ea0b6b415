package fmm.engine;

import fmm.numerics.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Where an engine runs. It has no effect on the numbers.
 *
 * @param cluster null to do everything on these workers
 */
public record Execution(
        Workers workers,
        Progress progress,
        Memo memo,
        @Nullable Cluster cluster) {
    private static final int MEMO_CAPACITY = 20_000;

    public Execution(Workers workers, Progress progress) {
        this(workers, progress, Memo.NONE, null);
    }

    public Execution on(@Nullable Cluster other) {
        return new Execution(workers, progress, memo, other);
    }

    public Execution withNewMemo() {
        return new Execution(workers, progress, new Memo(MEMO_CAPACITY), cluster);
    }

    /** Hears, from any thread, how far the current piece of work has come. */
    public interface Progress {
        Progress SILENT = (work, fraction) -> {};

        void report(String work, double fraction);

        /** A stage that goes trade by trade starts at zero, and ends when all are done. */
        default void trades(String stage, int done, int all) {}
    }

    public Execution doing(String context) {
        return new Execution(
                workers, (work, fraction) -> progress.report(context + ": " + work, fraction), memo, cluster);
    }
}
