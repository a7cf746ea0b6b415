package fmm.cli;

import fmm.engine.Execution;
import fmm.numerics.Figures;
import fmm.report.TerminalReport;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.LongFunction;
import java.util.function.LongSupplier;

/** Prints progress as plain lines, which suit a CI log too: none for quick work, and ever fewer for long work. */
final class ProgressLog implements Execution.Progress {
    private static final long FIRST_PAUSE_NANOS = 2_000_000_000L;
    private static final long LONGEST_PAUSE_NANOS = 30_000_000_000L;

    private final PrintWriter err;
    private final LongSupplier clock;
    private String scenario = "";
    private long started;
    private long pause;
    private long due;
    private String stage = "";
    private long stageStarted;
    private int done;
    private int trades;

    /** @param clock in nanoseconds */
    ProgressLog(PrintWriter err, LongSupplier clock) {
        this.err = err;
        this.clock = clock;
    }

    synchronized void start(String name) {
        scenario = name;
        trades = 0;
        started = clock.getAsLong();
        pause = FIRST_PAUSE_NANOS;
        due = started + pause;
    }

    @Override
    public synchronized void trades(String name, int tradesDone, int all) {
        if (!name.equals(stage) || trades == 0) {
            stageStarted = clock.getAsLong();
        }
        stage = name;
        done = tradesDone;
        trades = tradesDone < all && all > 1 ? all : 0;
        if (trades > 0 && done > 0) {
            print(this::ofTrades);
        }
    }

    /** While a book is being worked through, one trade's progress says little. */
    @Override
    public synchronized void report(String work, double fraction) {
        print(now -> trades > 0 && done > 0 ? ofTrades(now) : "%s, %s%%".formatted(work, Math.round(100 * fraction)));
    }

    private String ofTrades(long now) {
        long left = 1 + Math.round((double) (now - stageStarted) / 1e9 * (trades - done) / done);
        return String.format(
                Locale.ROOT,
                "%s, %,d of %s, about %s left",
                stage,
                done,
                Figures.count(trades, "trade"),
                left < 100 ? left + " s" : Math.round((double) left / 60) + " min");
    }

    private void print(LongFunction<String> state) {
        long now = clock.getAsLong();
        if (now - due >= 0) {
            err.println(TerminalReport.printable(
                    "... %s: %s (%s s)".formatted(scenario, state.apply(now), (now - started) / 1_000_000_000L)));
            pause = Math.min(pause * 3 / 2, LONGEST_PAUSE_NANOS);
            due = now + pause;
        }
    }
}
