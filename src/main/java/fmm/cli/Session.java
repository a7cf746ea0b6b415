package fmm.cli;

import fmm.engine.Cluster;
import fmm.engine.Execution;
import fmm.numerics.Figures;
import fmm.numerics.Workers;
import fmm.report.TerminalReport;
import fmm.run.RunResult;
import fmm.run.Runner;
import fmm.run.ScenarioResult;
import fmm.scenario.Problem;
import fmm.suite.Suite;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs a suite for a command, showing problems and results as they come. */
final class Session implements AutoCloseable {
    private final PrintWriter err;
    private final Workers workers;
    private final @Nullable Cluster cluster;
    private final ProgressLog progress;
    private Runner runner;

    Session(ThreadsOption threads, @Nullable Cluster cluster, PrintWriter err) {
        this.cluster = cluster;
        this.err = err;
        workers = new Workers(threads.count());
        progress = new ProgressLog(err, System::nanoTime);
        runner = new Runner(new Execution(workers, progress).on(cluster));
    }

    Session withoutSketches() {
        runner = runner.withoutSketches();
        return this;
    }

    static void print(Problem problem, PrintWriter err) {
        err.println(TerminalReport.printable(problem.toString()));
    }

    /** For further work, under a name to show its progress by. It remembers all the jobs done so far. */
    Runner runnerFor(String work) {
        progress.start(work);
        return runner;
    }

    RunResult run(Suite suite, Consumer<ScenarioResult> show) {
        return suite.run(
                scenario -> {
                    ScenarioResult result = runnerFor(scenario.heading().name()).run(scenario);
                    show.accept(result);
                    return result;
                },
                problem -> print(problem, err));
    }

    /** Empty unless a cluster has done some of the work. */
    Optional<Cluster.Usage> usage() {
        return Optional.ofNullable(cluster).flatMap(Cluster::usage);
    }

    @Override
    public void close() {
        workers.close();
        usage().filter(usage -> usage.scalarExecutors() > 0)
                .ifPresent(usage -> err.println(
                        "%s of %s fell back to the scalar kernels, which give the same results more slowly. Start them with --add-modules=jdk.incubator.vector."
                                .formatted(
                                        usage.scalarExecutors(),
                                        Figures.count(usage.executors().size(), "executor"))));
    }
}
