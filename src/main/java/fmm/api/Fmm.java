package fmm.api;

import fmm.archive.Publication;
import fmm.archive.ReportFolder;
import fmm.engine.Execution;
import fmm.engine.external.PlugInEngine;
import fmm.input.document.Sources;
import fmm.numerics.Workers;
import fmm.report.Provenance;
import fmm.run.RunResult;
import fmm.run.Runner;
import fmm.run.SourceNames;
import fmm.scenario.InputException;
import fmm.scenario.Scenario;
import fmm.suite.Extensions;
import fmm.suite.Suite;
import fmm.suite.SuiteReader;
import fmm.suite.TagFilter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Prices and validates scenarios, as the commands of those names do. It is immutable: each {@code with} method returns
 * a changed copy.
 *
 * <pre>{@code
 * double price = Fmm.create().price(Path.of("book.yaml")).get("atm", "pde").value();
 * }</pre>
 */
public final class Fmm {
    private static final Path TEXT = Path.of("scenario.yaml");

    private final Extensions extensions;
    private final TagFilter tags;
    private final int threads;
    private final @Nullable Path report;

    private Fmm(Extensions extensions, TagFilter tags, int threads, @Nullable Path report) {
        this.extensions = extensions;
        this.tags = tags;
        this.threads = threads;
        this.report = report;
    }

    /** With fmm's own steps and engines, all tags, all cores and no report. */
    public static Fmm create() {
        return new Fmm(Extensions.NONE, TagFilter.ALL, Runtime.getRuntime().availableProcessors(), null);
    }

    /**
     * Offers a pricer to scenarios, which ask for it with {@code {method: plug-in, pricer: NAME}}, and to features, which
     * say {@code it is priced by the plug-in "NAME"}.
     *
     * @throws IllegalArgumentException if the name is taken
     */
    public Fmm withPricer(String name, Pricer pricer) {
        if (extensions.pricers().stream().anyMatch(other -> other.name().equalsIgnoreCase(name))) {
            throw new IllegalArgumentException("There is already a pricer called '" + name + "'.");
        }
        List<PlugInEngine> pricers = new ArrayList<>(extensions.pricers());
        pricers.add(PricerFormula.engine(name, pricer));
        return new Fmm(new Extensions(extensions.glue(), List.copyOf(pricers)), tags, threads, report);
    }

    /**
     * Adds public classes of Cucumber step definitions. Each is made anew for every scenario, and its constructor may
     * ask for a {@link FeatureScenario}.
     */
    public Fmm withSteps(Class<?>... classes) {
        return new Fmm(
                new Extensions(extensions.glue().with(List.of(classes)), extensions.pricers()), tags, threads, report);
    }

    /**
     * Takes only the scenarios whose tags fit an expression such as {@code "paper and not slow"}.
     *
     * @throws IllegalArgumentException if it is not a tag expression
     */
    public Fmm withTags(String expression) {
        return new Fmm(extensions, new TagFilter(expression), threads, report);
    }

    /**
     * Sets the number of threads, which never changes a result.
     *
     * @throws IllegalArgumentException unless it is from 1 to 1024
     */
    public Fmm withThreads(int count) {
        if (count < 1 || count > Workers.MOST_THREADS) {
            throw new IllegalArgumentException("The threads must number from 1 to " + Workers.MOST_THREADS + ".");
        }
        return new Fmm(extensions, tags, count, report);
    }

    /** Has {@link #validate} write its report to this folder. */
    public Fmm withReport(Path folder) {
        return new Fmm(extensions, tags, threads, folder);
    }

    /**
     * Prices every product of a file's one scenario with every engine, and runs no checks.
     *
     * @throws RefusedException if it cannot be priced, or the file does not hold exactly one scenario
     */
    public Prices price(Path file) {
        return prices(forPrices().read(List.of(file)));
    }

    /**
     * The same for the text of a scenario, in which paths are relative to the working folder.
     *
     * @throws RefusedException if it cannot be priced
     */
    public Prices priceYaml(String scenario) {
        Sources sources = Sources.onDisk().with(TEXT, scenario.getBytes(StandardCharsets.UTF_8));
        return prices(forPrices().read(List.of(TEXT), sources, new SourceNames(SourceNames::withSlashes)));
    }

    private SuiteReader forPrices() {
        return new SuiteReader(tags, scenario -> scenario.pricedOnlyBy(scenario.engines()), extensions);
    }

    private Prices prices(Suite suite) {
        if (suite.problems().isEmpty() && suite.scenarios().size() != 1) {
            throw new RefusedException(List.of("Prices are for one scenario, but "
                    + suite.scenarios().size() + " were found. Name one file, or choose by tag."));
        }
        RunResult run = run(suite);
        if (!run.problems().isEmpty()) {
            throw RefusedException.of(run.problems());
        }
        return new Prices(run.scenarios().get(0));
    }

    /**
     * Runs scenario and feature files, or folders of them. Input that is refused does not stop the rest, and is among
     * the result's problems.
     *
     * @throws RefusedException if the report cannot be written
     */
    public Validation validate(Path... filesOrFolders) {
        Optional<ReportFolder> folder = Optional.ofNullable(report).map(ReportFolder::new);
        try {
            folder.ifPresent(ReportFolder::requireUsable);
            Provenance provenance = Provenance.now();
            long started = System.nanoTime();
            Suite suite = new SuiteReader(tags, Scenario::requireChecks, extensions).read(List.of(filesOrFolders));
            RunResult run = run(suite);
            Duration elapsed = Duration.ofNanos(System.nanoTime() - started);
            Publication publication = new Publication(suite, run, null, null, provenance, threads, elapsed);
            return new Validation(folder.filter(unused -> !run.scenarios().isEmpty())
                    .map(chosen -> publication.writeTo(chosen).run())
                    .orElse(run));
        } catch (InputException refusal) {
            throw RefusedException.of(refusal.problems());
        }
    }

    private RunResult run(Suite suite) {
        try (Workers workers = new Workers(threads)) {
            return suite.run(new Runner(new Execution(workers, Execution.Progress.SILENT))::run, problem -> {});
        }
    }
}
