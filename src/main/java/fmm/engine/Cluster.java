package fmm.engine;

import fmm.numerics.Figures;
import fmm.numerics.kernel.Kernels;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/** Other machines, which do tasks. For any thread. Its methods throw a {@link ClusterFailure} if it cannot go on. */
public interface Cluster {
    /**
     * What a run used of it.
     *
     * @param startSeconds until the first executor was there
     */
    record Usage(String software, String master, String application, double startSeconds, List<Executor> executors) {
        public long scalarExecutors() {
            return executors.stream()
                    .filter(each -> each.kernel().equals(Kernels.SCALAR))
                    .count();
        }

        public String describe() {
            return "%s on %s (%s)".formatted(Figures.count(executors.size(), "executor"), software, master);
        }
    }

    /** @param seconds spent on those tasks whose results were used */
    record Executor(String id, String host, String java, String system, String kernel, long tasks, double seconds) {
        public Executor {
            seconds = Math.rint(1e3 * seconds) / 1e3;
        }

        public Executor plus(Executor more) {
            return new Executor(id, host, java, system, kernel, tasks + more.tasks, seconds + more.seconds);
        }
    }

    int cores();

    /**
     * The results are in the tasks' order.
     *
     * @param progress hears what share of the expected work is done
     */
    <R> List<R> run(List<? extends Task<R>> tasks, DoubleConsumer progress);

    /** Empty if it was never needed. */
    Optional<Usage> usage();
}
