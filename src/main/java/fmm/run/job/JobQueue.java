package fmm.run.job;

import fmm.calibration.Repricer;
import fmm.engine.Cluster;
import fmm.engine.Execution;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Has one scenario's jobs done, each once. Without a cluster a job is done when its result is asked for. With one, jobs are
 * sent ahead together, and the same questions then find their answers waiting. For any thread.
 */
public final class JobQueue {
    private final JobCache cache;
    /** For this scenario alone, as equal jobs may word their refusals differently. */
    private final Map<Job<?>, Attempt<?>> refused = new ConcurrentHashMap<>();

    public JobQueue(JobCache cache) {
        this.cache = cache;
    }

    /** @throws PricingRefusal if the engine refuses the job */
    public <R> Done<R> run(Job<R> job, Execution execution) {
        if (execution.cluster() == null) {
            return cache.run(job, execution);
        }
        return cache.find(job).orElseGet(() -> {
            sendAhead(List.of(job), execution);
            Optional.ofNullable(refused.get(job)).ifPresent(Attempt::get);
            return cache.find(job).orElseThrow();
        });
    }

    /** Returns when they are done. It does nothing without a cluster. */
    public void sendAhead(List<? extends Job<?>> jobs, Execution execution) {
        Cluster cluster = execution.cluster();
        if (cluster == null) {
            return;
        }
        List<? extends Job<?>> wanted = jobs.stream()
                .filter(job -> cache.find(job).isEmpty() && !refused.containsKey(job))
                .distinct()
                .toList();
        Iterator<Attempt<Done<Object>>> results = new Dispatch(cluster, execution)
                .run(wanted.stream()
                        .<Job<?>>flatMap(job -> job.parts().stream())
                        .toList())
                .iterator();
        wanted.forEach(job -> gather(job, results));
    }

    @SuppressWarnings("unchecked") // They are the results of its own parts.
    private <R> void gather(Job<R> job, Iterator<Attempt<Done<Object>>> results) {
        List<Attempt<Done<Object>>> parts =
                job.parts().stream().map(part -> results.next()).toList();
        Attempt<Done<R>> whole = Attempt.of(() -> cache.keep(
                job,
                new Done<>(
                        job.join(parts.stream()
                                .map(part -> (R) part.get().result())
                                .toList()),
                        parts.stream().map(part -> part.get().seconds()).reduce(0.0, Double::sum))));
        if (whole instanceof Attempt.Refused) {
            refused.put(job, whole);
        }
    }

    /** As jobs, so that a trade's calibration check finds its prices done. */
    public Repricer repricer(Execution execution) {
        return (engine, model, products) -> run(Job.Pricing.of(engine, model, products), execution.doing("calibration"))
                .result();
    }

    <R> void keep(Job<R> job, Done<R> result) {
        cache.keep(job, result);
    }
}
