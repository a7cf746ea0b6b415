package fmm.cli;

import fmm.engine.Execution;
import fmm.numerics.Workers;
import fmm.report.TerminalReport;
import fmm.run.RunResult;
import fmm.run.Runner;
import fmm.run.ScenarioResult;
import fmm.scenario.Problem;
import fmm.suite.Suite;
import java.io.PrintWriter;
import java.util.function.Consumer;

/** Runs a suite for a command, showing problems and results as they come. */
final class Session implements AutoCloseable {
    private final PrintWriter err;
    private final Workers workers;
    private final ProgressLog progress;
    private Runner runner;

    Session(ThreadsOption threads, PrintWriter err) {
        this.err = err;
        workers = new Workers(threads.count());
        progress = new ProgressLog(err, System::nanoTime);
        runner = new Runner(new Execution(workers, progress));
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

    @Override
    public void close() {
        workers.close();
    }
}
