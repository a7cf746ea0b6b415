package fmm.spark;

import fmm.engine.Cluster;
import fmm.engine.ClusterFailure;
import fmm.engine.Task;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.DoubleConsumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.DoubleAccumulator;

/** A Spark application that has started. It takes bundles as bytes, and turns whatever goes wrong into a {@link ClusterFailure}. */
final class Application implements AutoCloseable {
    private static final long POLL_MILLIS = 250;

    private final JavaSparkContext spark;
    private final Broadcasts market;
    private final long timeoutSeconds;
    private final double startSeconds;

    Application() {
        long started = System.nanoTime();
        SparkConf conf = SparkSettings.read();
        timeoutSeconds = guarded(() -> conf.getTimeAsSeconds(SparkSettings.EXECUTOR_TIMEOUT));
        spark = guarded(() -> new JavaSparkContext(conf));
        market = new Broadcasts(spark);
        try {
            // An empty bundle, which comes back once an executor is there and has the jar.
            run(List.of(Wire.write(List.of(), market)), seconds -> {});
        } catch (ClusterFailure failure) {
            spark.stop();
            throw failure;
        }
        startSeconds = (double) TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - started) / 1000;
    }

    byte[] write(List<? extends Task<?>> tasks) {
        try {
            return Wire.write(tasks, market);
        } catch (RuntimeException failure) {
            // Writing is what broadcasts.
            throw spark.sc().isStopped() ? failure(failure) : failure;
        }
    }

    Reply read(byte[] reply) {
        return (Reply) Wire.read(reply, market);
    }

    /** How many bundles can run at once. */
    int cores() {
        return guarded(() ->
                Math.max(1, Math.max(spark.defaultParallelism(), SparkSettings.cores(spark.getConf())) / threads()));
    }

    /** For each bundle. */
    private int threads() {
        return (int) Math.ceil(spark.getConf().getDouble("spark.task.cpus", 1));
    }

    /**
     * One task of Spark's for each bundle, which Spark runs again if its executor is lost.
     *
     * @param progress hears the expected seconds of those that are done
     */
    List<byte[]> run(List<byte[]> bundles, DoubleConsumer progress) {
        return guarded(() -> {
            DoubleAccumulator done = spark.sc().doubleAccumulator();
            JavaFutureAction<List<byte[]>> replies = spark.parallelize(bundles, bundles.size())
                    .map(new BundleRunner(market.all(), Runtime.getRuntime().maxMemory(), threads(), done))
                    .collectAsync();
            long lastSeen = System.nanoTime();
            while (true) {
                try {
                    return replies.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException stillRunning) {
                    progress.accept(done.sum());
                    lastSeen = hasExecutors() ? System.nanoTime() : lastSeen;
                    requireAlive(lastSeen);
                }
            }
        });
    }

    private boolean hasExecutors() {
        // The driver is listed too.
        return spark.isLocal() || spark.statusTracker().getExecutorInfos().length > 1;
    }

    private void requireAlive(long lastSeen) {
        if (spark.sc().isStopped()) {
            throw new ClusterFailure("the application was stopped. See Spark's log, and run it again.");
        }
        if (TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - lastSeen) >= timeoutSeconds) {
            throw new ClusterFailure(
                    "there has been no executor for %s s. Check that the cluster has the cores and the memory that were asked for, or raise %s."
                            .formatted(timeoutSeconds, SparkSettings.EXECUTOR_TIMEOUT));
        }
    }

    Cluster.Usage usage(List<Cluster.Executor> executors) {
        return new Cluster.Usage(
                "Spark " + spark.version(), spark.master(), spark.sc().applicationId(), startSeconds, executors);
    }

    /** Scala throws checked exceptions that it does not declare. */
    private static <T> T guarded(Callable<T> work) {
        try {
            return work.call();
        } catch (ClusterFailure failure) {
            throw failure;
        } catch (Exception failure) {
            throw failure(failure);
        }
    }

    private static ClusterFailure failure(Exception failure) {
        Throwable cause =
                failure instanceof ExecutionException && failure.getCause() != null ? failure.getCause() : failure;
        String first = Objects.requireNonNullElse(cause.getMessage(), cause.toString())
                .lines()
                .findFirst()
                .orElse("");
        return new ClusterFailure(first.replaceFirst("[.:\\s]+$", "")
                + ". See Spark's log and spark-submit's options, and run it again.");
    }

    @Override
    public void close() {
        spark.stop();
    }
}
