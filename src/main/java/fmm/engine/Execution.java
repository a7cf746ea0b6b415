package fmm.engine;

import fmm.numerics.Workers;

/** Where an engine runs. It has no effect on the numbers. */
public record Execution(Workers workers, Progress progress, Memo memo) {
    private static final int MEMO_CAPACITY = 20_000;

    public Execution(Workers workers, Progress progress) {
        this(workers, progress, Memo.NONE);
    }

    public Execution withNewMemo() {
        return new Execution(workers, progress, new Memo(MEMO_CAPACITY));
    }

    /** Hears, from any thread, how far the current piece of work has come. */
    public interface Progress {
        Progress SILENT = (work, fraction) -> {};

        void report(String work, double fraction);

        /** A stage that goes trade by trade starts at zero, and ends when all are done. */
        default void trades(String stage, int done, int all) {}
    }

    public Execution doing(String context) {
        return new Execution(workers, (work, fraction) -> progress.report(context + ": " + work, fraction), memo);
    }
}
