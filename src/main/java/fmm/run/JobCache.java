package fmm.run;

import fmm.engine.Execution;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Does each job once, however many scenarios and checks ask for it. For any thread. */
final class JobCache {
    /** @param seconds what the job took when it was done */
    record Done<R>(R result, double seconds) {}

    private final Map<Job<?>, Done<?>> done = new ConcurrentHashMap<>();

    @SuppressWarnings("unchecked") // A result is only ever kept under its own job.
    <R> Done<R> run(Job<R> job, Execution execution) {
        // Not computeIfAbsent, whose lock a worker could meet again while it helps another job along.
        Done<R> known = (Done<R>) done.get(job);
        if (known != null) {
            return known;
        }
        long started = System.nanoTime();
        R result = job.run(execution);
        Done<R> now = new Done<>(result, (double) (System.nanoTime() - started) / 1e9);
        done.put(job, now);
        return now;
    }
}
