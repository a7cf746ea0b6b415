package fmm.cli;

import fmm.check.Verdict;
import fmm.mutation.DetectableBias;
import fmm.mutation.Mutant;
import fmm.mutation.Trial;
import fmm.report.MutationReport;
import fmm.run.RunResult;
import fmm.suite.Suite;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "mutate",
        description = "Seeds pricing faults into one engine at a time, and reports which the suite catches.",
        footerHeading = Subcommand.EXAMPLES,
        footer = {"  fmm mutate", "  fmm mutate book.yaml --all --json"})
final class MutateCommand extends Subcommand {
    @Mixin
    private SuiteOptions choice = new SuiteOptions();

    @Option(names = "--all", description = "Runs each fault through every scenario, and not just until one fails.")
    private boolean throughAll;

    @Option(names = "--json", description = "Prints the findings as JSON alone.")
    private boolean json;

    @Mixin
    private ThreadsOption threads = new ThreadsOption();

    @Override
    public Integer call() {
        Suite suite = choice.load(threads);
        if (ExitStatus.ofInput(suite.problems(), suite.scenarios()) != ExitStatus.PASSED) {
            suite.problems().forEach(problem -> Session.print(problem, err()));
            err().println(choice.whyNothingRan(suite, suite.problems()));
            return ExitStatus.ofInput(suite.problems(), suite.scenarios());
        }
        try (Session session = new Session(threads, cluster(), err())) {
            RunResult clean = session.run(suite, result -> {});
            if (clean.verdict() != Verdict.PASS) {
                err().println("The suite does not pass without faults, so its going red would show nothing: "
                        + clean.summary() + ". See 'fmm validate'.");
                return Math.max(ExitStatus.NOT_PASSED, ExitStatus.ofInput(clean.problems(), clean.scenarios()));
            }
            return mutate(suite, session);
        }
    }

    private int mutate(Suite suite, Session session) {
        MutationReport report = new MutationReport(suite.names(), throughAll);
        List<Trial> trials = new ArrayList<>();
        for (Mutant mutant : Trial.mutantsOf(suite.scenarios())) {
            Trial trial = Trial.of(mutant, suite.scenarios(), session.runnerFor(mutant.toString()), throughAll);
            trials.add(trial);
            (json ? err() : out()).println(report.trial(trial));
        }
        List<DetectableBias> biases = suite.scenarios().stream()
                .flatMap(scenario -> DetectableBias.of(
                        scenario, session.runnerFor(scenario.heading().name()))
                        .stream())
                .toList();
        out().print(json ? report.json(trials, biases) : report.conclusion(trials, biases));
        return ExitStatus.of(Trial.verdict(trials));
    }
}
