package fmm.run;

import fmm.Fixtures;
import fmm.engine.Cluster;
import fmm.engine.ClusterFailure;
import fmm.engine.Task;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;

/** Does tasks on the calling thread, last first, and remembers them. */
final class PretendCluster implements Cluster {
    final List<List<? extends Task<?>>> rounds = Collections.synchronizedList(new ArrayList<>());
    String kernel = "vector, 512 bits";
    int failsInRound = Integer.MAX_VALUE;

    @Override
    public int cores() {
        return 8;
    }

    @Override
    public <R> List<R> run(List<? extends Task<R>> tasks, DoubleConsumer progress) {
        if (!tasks.isEmpty()) {
            rounds.add(tasks);
        }
        if (rounds.size() >= failsInRound) {
            throw new ClusterFailure("the power is off. Turn it on.");
        }
        List<R> results = new ArrayList<>();
        for (int i = tasks.size() - 1; i >= 0; i--) {
            results.add(0, tasks.get(i).run(Fixtures.EXECUTION));
        }
        return results;
    }

    /** By the simple names of their classes. */
    Map<String, Long> counts() {
        return rounds.stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(task -> task.getClass().getSimpleName(), Collectors.counting()));
    }

    @Override
    public Optional<Usage> usage() {
        return Optional.of(new Usage(
                "Pretend 1", "here", "app-1", 0, List.of(new Executor("0", "host", "17", "Linux", kernel, 1, 1))));
    }
}
