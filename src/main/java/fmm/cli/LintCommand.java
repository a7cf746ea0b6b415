package fmm.cli;

import fmm.check.Verdict;
import fmm.numerics.Figures;
import fmm.report.TerminalReport;
import fmm.scenario.Scenario;
import fmm.suite.Suite;
import fmm.suite.SuiteReader;
import fmm.suite.TagFilter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "lint",
        description = "Reads and checks input without pricing, and says what was assumed.",
        footerHeading = Subcommand.EXAMPLES,
        footer = {"  fmm lint scenarios features", "  fmm lint book.yaml"})
final class LintCommand extends Subcommand {
    @Parameters(
            paramLabel = "PATH",
            description = "Scenario or feature files, or folders of them (default: scenarios and features).")
    private List<Path> paths = new ArrayList<>();

    @Override
    public Integer call() {
        // One without checks is sound input for 'fmm price'.
        Suite suite = new SuiteReader(
                        TagFilter.ALL, scenario -> scenario.checks().isEmpty() ? scenario : scenario.requireChecks())
                .read(SuiteOptions.orUsualFolders(paths));
        suite.problems().forEach(problem -> Session.print(problem, err()));
        for (Scenario scenario : suite.scenarios()) {
            out().println(palette().paint(Verdict.PASS, "ok")
                    + TerminalReport.printable("  %s  (%s): %s, %s, %s"
                            .formatted(
                                    scenario.heading().name(),
                                    suite.names().name(scenario.heading().position()),
                                    Figures.count(scenario.trades().size(), "product"),
                                    Figures.count(scenario.engines().size(), "engine"),
                                    scenario.checks().isEmpty()
                                            ? "no checks, so 'fmm validate' would refuse it"
                                            : Figures.count(scenario.checks().size(), "check"))));
            TerminalReport.warnings(scenario.warnings(), palette()).forEach(out()::println);
            scenario.notes().forEach(note -> out().println(TerminalReport.printable("  note  " + note)));
        }
        if (suite.scenarios().isEmpty() && suite.problems().isEmpty()) {
            err().println(SuiteOptions.NO_USUAL_FOLDER);
        } else {
            out().println("%s read, %s. Nothing was priced."
                    .formatted(
                            Figures.count(suite.scenarios().size(), "scenario"),
                            Figures.count(suite.problems().size(), "problem")));
        }
        return ExitStatus.ofInput(suite.problems(), suite.scenarios());
    }
}
