package fmm.numerics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Runs independent, numbered pieces of work on a fixed number of threads. Calls may nest. */
public final class Workers implements AutoCloseable {
    public static final int MOST_THREADS = 1024;

    private final ForkJoinPool pool;

    public Workers(int threads) {
        // Libraries find their resources through this loader, and under Spark fmm is not on the system's class path.
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        pool = new ForkJoinPool(
                threads,
                owner -> {
                    ForkJoinWorkerThread thread = ForkJoinPool.defaultForkJoinWorkerThreadFactory.newThread(owner);
                    thread.setContextClassLoader(loader);
                    return thread;
                },
                null,
                false);
    }

    public static Workers onAllCores() {
        return new Workers(Runtime.getRuntime().availableProcessors());
    }

    public int threads() {
        return pool.getParallelism();
    }

    /** Results come back in index order, and of several failures the one with the lowest index is thrown. */
    public <T> List<T> map(int count, IntFunction<T> work) {
        List<T> results = new ArrayList<>(Collections.nCopies(count, null));
        forEach(count, index -> results.set(index, work.apply(index)));
        return results;
    }

    public void forEach(int count, IntConsumer work) {
        if (count <= 1 || threads() == 1) {
            for (int index = 0; index < count; index++) {
                work.accept(index);
            }
            return;
        }
        AtomicInteger next = new AtomicInteger();
        @Nullable RuntimeException[] failures = new RuntimeException[count];
        Runnable drain = () -> {
            for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                try {
                    work.accept(index);
                } catch (RuntimeException failure) {
                    failures[index] = failure;
                    next.set(count);
                }
            }
        };
        List<ForkJoinTask<?>> tasks = new ArrayList<>();
        for (int thread = 0; thread < Math.min(count, threads()); thread++) {
            tasks.add(ForkJoinTask.adapt(drain));
        }
        Runnable all = () -> ForkJoinTask.invokeAll(tasks);
        if (pool.equals(ForkJoinTask.getPool())) {
            all.run();
        } else {
            pool.invoke(ForkJoinTask.adapt(all));
        }
        for (RuntimeException failure : failures) {
            if (failure != null) {
                throw failure;
            }
        }
    }

    @Override
    public void close() {
        pool.shutdown();
    }
}
