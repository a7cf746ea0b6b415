package fmm.cli;

import fmm.baseline.GatedRun;
import fmm.engine.NamedEngine;
import fmm.input.document.Suggestions;
import fmm.report.Json;
import fmm.report.TerminalReport;
import fmm.run.RunResult;
import fmm.scenario.InputException;
import fmm.scenario.Located;
import fmm.scenario.Scenario;
import fmm.suite.Suite;
import fmm.suite.SuiteReader;
import fmm.suite.TagFilter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "price",
        description = "Prices every product with every engine, and runs no checks.",
        footerHeading = Subcommand.EXAMPLES,
        footer = {"  fmm price book.yaml", "  fmm price book.yaml --engine pde --json > prices.json"})
final class PriceCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A scenario or feature file.")
    private Path file = Path.of("");

    @Option(names = "--engine", paramLabel = "NAME", description = "Uses only the engine with this name.")
    private @Nullable String engine;

    @Option(names = "--json", description = "Prints the results document alone.")
    private boolean json;

    @Mixin
    private ThreadsOption threads = new ThreadsOption();

    @Override
    public Integer call() {
        Suite suite = new SuiteReader(TagFilter.ALL, scenario -> scenario.pricedOnlyBy(engines(scenario)))
                .read(List.of(file));
        try (Session session = new Session(threads, cluster(), err())) {
            RunResult run = session.withoutSketches()
                    .run(
                            suite,
                            json
                                    ? result -> {}
                                    : result -> out().println(TerminalReport.render(result, suite.names(), palette())));
            if (json && !run.scenarios().isEmpty()) {
                out().print(Json.results(new GatedRun(run, null)));
            }
            return ExitStatus.ofInput(run.problems(), run.scenarios());
        }
    }

    private List<Located<NamedEngine>> engines(Scenario scenario) {
        String wanted = engine;
        if (wanted == null) {
            return scenario.engines();
        }
        List<String> names =
                scenario.engines().stream().map(named -> named.value().name()).toList();
        if (!names.contains(wanted)) {
            throw new InputException(
                    scenario.heading().position(),
                    "--engine names '" + wanted + "', which this scenario does not define",
                    Suggestions.among(wanted, names));
        }
        return List.of(scenario.engines().get(names.indexOf(wanted)));
    }
}
