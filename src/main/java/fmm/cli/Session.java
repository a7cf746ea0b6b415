package fmm.cli;

import fmm.engine.Execution;
import fmm.numerics.Workers;
import fmm.report.TerminalReport;
import fmm.run.RunResult;
import fmm.run.Runner;
import fmm.run.ScenarioResult;
import fmm.run.SourceNames;
import fmm.scenario.InputException;
import fmm.scenario.Problem;
import fmm.scenario.Scenario;
import fmm.suite.Suite;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Runs a suite for a command, showing problems and results as they come. */
record Session(ThreadsOption threads, PrintWriter err) {
    static void print(Problem problem, PrintWriter err) {
        err.println(TerminalReport.printable(problem.toString()));
    }

    RunResult run(Suite suite, List<Path> arguments, Consumer<String> show) {
        SourceNames sources = SourceNames.of(Path.of(""), arguments);
        List<Problem> problems = new ArrayList<>(suite.problems());
        problems.forEach(problem -> print(problem, err));
        List<ScenarioResult> results = new ArrayList<>();
        ProgressLog progress = new ProgressLog(err, System::nanoTime);
        try (Workers workers = new Workers(threads.count())) {
            Runner runner = new Runner(new Execution(workers, progress));
            for (Scenario scenario : suite.scenarios()) {
                progress.start(scenario.heading().name());
                try {
                    ScenarioResult result = runner.run(scenario);
                    results.add(result);
                    show.accept(TerminalReport.render(result, sources));
                } catch (InputException refusal) {
                    refusal.problems().forEach(problem -> print(problem, err));
                    problems.addAll(refusal.problems());
                }
            }
        }
        return new RunResult(List.copyOf(results), List.copyOf(problems), suite.filteredOut(), sources);
    }
}
