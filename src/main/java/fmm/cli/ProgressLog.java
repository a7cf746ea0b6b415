package fmm.cli;

import fmm.engine.Execution;
import fmm.report.TerminalReport;
import java.io.PrintWriter;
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

    /** @param clock in nanoseconds */
    ProgressLog(PrintWriter err, LongSupplier clock) {
        this.err = err;
        this.clock = clock;
    }

    synchronized void start(String name) {
        scenario = name;
        started = clock.getAsLong();
        pause = FIRST_PAUSE_NANOS;
        due = started + pause;
    }

    @Override
    public synchronized void report(String work, double fraction) {
        long now = clock.getAsLong();
        if (now - due >= 0) {
            err.println(TerminalReport.printable("... %s: %s, %s%% (%s s)"
                    .formatted(scenario, work, Math.round(100 * fraction), (now - started) / 1_000_000_000L)));
            pause = Math.min(pause * 3 / 2, LONGEST_PAUSE_NANOS);
            due = now + pause;
        }
    }
}
