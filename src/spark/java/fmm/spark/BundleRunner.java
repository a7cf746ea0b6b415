package fmm.spark;

import fmm.engine.Cluster;
import fmm.engine.ClusterFailure;
import fmm.engine.Execution;
import fmm.engine.Memory;
import fmm.engine.Task;
import fmm.numerics.Lazy;
import fmm.numerics.Workers;
import fmm.numerics.kernel.WarmUp;
import fmm.report.Provenance;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.DoubleAccumulator;

/**
 * What an executor does with the bytes of a bundle.
 *
 * @param done adds up the expected seconds of the bundles that have been delivered
 */
record BundleRunner(Map<Long, Broadcast<byte[]>> broadcasts, long driversHeap, int threads, DoubleAccumulator done)
        implements Function<byte[], byte[]> {
    private static final int FRAMES_SHOWN = 3;

    /** Held by a task that may need most of the memory. */
    private static final Object TURN = new Object();

    private static final Supplier<Provenance> HERE = Lazy.of(() -> {
        WarmUp.inBackground();
        return Provenance.now();
    });

    @Override
    public byte[] call(byte[] bundle) {
        Provenance here = HERE.get();
        Memory.refuseAsIn(driversHeap);
        MarketData market = new ReceivedData(broadcasts);
        List<Task<?>> tasks = ((List<?>) Wire.read(bundle, market))
                .stream().<Task<?>>map(task -> (Task<?>) task).toList();
        done.add(tasks.stream().mapToDouble(Task::seconds).sum());
        return Wire.write(reply(tasks, here), market);
    }

    private Reply reply(List<Task<?>> tasks, Provenance here) {
        long started = System.nanoTime();
        try (Workers workers = new Workers(threads)) {
            Execution execution = new Execution(workers, Execution.Progress.SILENT);
            List<Object> results = tasks.stream()
                    .map(task -> run(task, execution.withNewMemo()))
                    .toList();
            SparkEnv spark = SparkEnv.get();
            return new Reply.Results(
                    results,
                    new Cluster.Executor(
                            spark.executorId(),
                            spark.blockManager().blockManagerId().host(),
                            here.java(),
                            here.system(),
                            here.kernel(),
                            tasks.size(),
                            (double) (System.nanoTime() - started) / 1e9));
        } catch (ClusterFailure failure) {
            return new Reply.Failure(String.valueOf(failure.getMessage()));
        } catch (RuntimeException | StackOverflowError defect) {
            return new Reply.Defect(defect + " in "
                    + Arrays.stream(defect.getStackTrace()).limit(FRAMES_SHOWN).toList());
        }
    }

    private static Object run(Task<?> task, Execution execution) {
        if (!task.runsAlone()) {
            return task.run(execution);
        }
        synchronized (TURN) {
            return task.run(execution);
        }
    }
}
