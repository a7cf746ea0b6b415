package fmm.spark;

import fmm.engine.Cluster;
import fmm.engine.ClusterFailure;
import fmm.engine.Task;
import fmm.numerics.Workers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Spark as a {@link Cluster}. It is started when there is first work for it, so that refused input never takes up executors. */
final class SparkCluster implements Cluster, AutoCloseable {
    /** In one of Spark's jobs. This bounds the bytes that the driver holds, on the way out and on the way back. */
    private static final int MOST_TASKS_AT_ONCE = 50_000;

    private final Workers workers = Workers.onAllCores();
    private final Map<String, Executor> executors = new ConcurrentHashMap<>();
    private @Nullable Application application;

    private synchronized Application application() {
        if (application == null) {
            application = new Application();
        }
        return application;
    }

    @Override
    public int cores() {
        return application().cores();
    }

    @Override
    public <R> List<R> run(List<? extends Task<R>> tasks, DoubleConsumer progress) {
        List<R> results = new ArrayList<>(Collections.nCopies(tasks.size(), null));
        List<Bundle> bundles = tasks.isEmpty() ? List.of() : Bundle.of(tasks, cores());
        double all = Math.max(Double.MIN_NORMAL, seconds(bundles));
        for (int next = 0; next < bundles.size(); ) {
            int first = next;
            for (int count = 0; next < bundles.size() && count < MOST_TASKS_AT_ONCE; next++) {
                count += bundles.get(next).places().size();
            }
            double before = seconds(bundles.subList(0, first));
            run(bundles.subList(first, next), tasks, results, done -> progress.accept((before + done) / all));
        }
        return results;
    }

    private static double seconds(List<Bundle> bundles) {
        return bundles.stream().mapToDouble(Bundle::seconds).sum();
    }

    @SuppressWarnings("unchecked") // Each result is that of the task in its place.
    private <R> void run(
            List<Bundle> bundles, List<? extends Task<R>> tasks, List<R> results, DoubleConsumer progress) {
        Application spark = application();
        List<byte[]> replies = spark.run(
                workers.map(
                        bundles.size(),
                        n -> spark.write(
                                bundles.get(n).places().stream().map(tasks::get).toList())),
                progress);
        workers.forEach(bundles.size(), n -> {
            Iterator<Object> found = resultsOf(spark.read(replies.get(n))).iterator();
            bundles.get(n).places().forEach(place -> results.set(place, (R) found.next()));
        });
    }

    private List<Object> resultsOf(Reply reply) {
        if (reply instanceof Reply.Failure failure) {
            throw new ClusterFailure(failure.message());
        }
        if (reply instanceof Reply.Defect defect) {
            throw new IllegalStateException("on an executor, " + defect.description());
        }
        Reply.Results done = (Reply.Results) reply;
        executors.merge(done.by().id(), done.by(), Executor::plus);
        return done.results();
    }

    @Override
    public synchronized Optional<Usage> usage() {
        return Optional.ofNullable(application)
                .map(spark -> spark.usage(executors.values().stream()
                        .sorted(Comparator.comparingInt(
                                        (Executor each) -> each.id().length())
                                .thenComparing(Executor::id))
                        .toList()));
    }

    @Override
    public synchronized void close() {
        workers.close();
        if (application != null) {
            application.close();
        }
    }
}
