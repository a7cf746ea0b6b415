package fmm.run;

import fmm.engine.Execution;
import java.util.function.Supplier;

/** Tells of a stage's progress in trades, as its pieces of work end. For any thread. */
final class Tally {
    private final String stage;
    private final int pieces;
    private final int trades;
    private final Execution.Progress progress;
    private int done;

    /** @param pieces a trade has one for each stress and challenger too */
    Tally(String stage, int pieces, int trades, Execution.Progress progress) {
        this.stage = stage;
        this.pieces = pieces;
        this.trades = trades;
        this.progress = progress;
        progress.trades(stage, 0, pieces == 0 ? 0 : trades);
    }

    <T> T counting(Supplier<T> piece) {
        try {
            return piece.get();
        } finally {
            synchronized (this) {
                progress.trades(stage, (int) ((long) ++done * trades / pieces), trades);
            }
        }
    }
}
