package fmm.run.job;

import fmm.engine.Execution;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The jobs that are done, for however many scenarios and checks ask for them. For any thread. */
public final class JobCache {
    private final Map<Job<?>, Done<?>> done = new ConcurrentHashMap<>();

    @SuppressWarnings("unchecked") // A result is only ever kept under its own job.
    <R> Optional<Done<R>> find(Job<R> job) {
        return Optional.ofNullable((Done<R>) done.get(job));
    }

    <R> Done<R> keep(Job<R> job, Done<R> result) {
        done.put(job, result);
        return result;
    }

    <R> Done<R> run(Job<R> job, Execution execution) {
        // Not computeIfAbsent, whose lock a worker could meet again while it helps another job along.
        return find(job).orElseGet(() -> keep(job, Done.timing(() -> job.run(execution))));
    }
}
