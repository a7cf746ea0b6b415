package fmm.run.job;

import fmm.engine.Cluster;
import fmm.engine.Cost;
import fmm.engine.Execution;
import fmm.engine.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Sends jobs to a cluster whole, but for simulations so large that the rest of it would wait: those it steers from here, block by block. */
record Dispatch(Cluster cluster, Execution execution) {
    /** Below this, the round trips would cost what the splitting gains. */
    private static final double LARGE_SECONDS = 2;

    /** Of such a job. The rest of it stays on the driver. */
    private static final double DIVISIBLE_SHARE = 0.75;

    private record Whole(Job<?> job, double seconds) implements Task<Attempt<Done<Object>>> {
        @Override
        public Attempt<Done<Object>> run(Execution execution) {
            return Attempt.of(() -> Done.timing(() -> job.run(execution)));
        }

        @Override
        public boolean runsAlone() {
            return job instanceof Job.Refining study
                    ? !study.isSmall()
                    : job.engine().runsAlone();
        }
    }

    /** The results are in the jobs' order. */
    List<Attempt<Done<Object>>> run(List<Job<?>> jobs) {
        if (jobs.isEmpty()) {
            return List.of();
        }
        List<Cost> costs = jobs.stream().map(Job::cost).toList();
        IntFunction<Whole> task = i -> new Whole(jobs.get(i), costs.get(i).seconds());
        List<Integer> large = large(costs);
        int[] others =
                IntStream.range(0, jobs.size()).filter(i -> !large.contains(i)).toArray();
        List<Attempt<Done<Object>>> results = new ArrayList<>(Collections.nCopies(jobs.size(), null));
        execution.workers().forEach(1 + large.size(), turn -> {
            if (turn > 0) {
                results.set(large.get(turn - 1), task.apply(large.get(turn - 1)).run(execution));
            } else {
                List<Attempt<Done<Object>>> done = cluster.run(
                        Arrays.stream(others).mapToObj(task).toList(),
                        share -> execution.progress().report("on the cluster", share));
                IntStream.range(0, others.length).forEach(n -> results.set(others[n], done.get(n)));
            }
        });
        return results;
    }

    /** Their places; no more than the driver has threads to steer. */
    private List<Integer> large(List<Cost> costs) {
        double fairShare = costs.stream().map(Cost::seconds).reduce(0.0, Double::sum) / cluster.cores();
        return IntStream.range(0, costs.size())
                .filter(i -> costs.get(i).seconds() > Math.max(LARGE_SECONDS, fairShare)
                        && costs.get(i).divisible()
                                >= DIVISIBLE_SHARE * costs.get(i).seconds())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -costs.get(i).seconds()))
                .limit(execution.workers().threads())
                .toList();
    }
}
