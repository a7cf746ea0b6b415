package fmm.gherkin;

import fmm.check.Verdict;
import fmm.engine.Execution;
import fmm.input.context.Includes;
import fmm.input.context.ReadContext;
import fmm.input.document.Sources;
import fmm.numerics.Workers;
import fmm.run.Runner;
import fmm.run.ScenarioResult;
import fmm.scenario.Position;
import fmm.scenario.Scenario;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;

/** Under a Cucumber that Maven or an IDE started: runs each scenario at its end, and fails it unless every check passes. */
final class TestDriver implements Driver {
    private final Includes includes = new Includes(Sources.onDisk());

    @Override
    public ReadContext newContext() {
        return new ReadContext(includes);
    }

    /** A feature on the class path can name other files only while it is a plain file. */
    @Override
    public Path file(URI feature) {
        if ("file".equals(feature.getScheme())) {
            return Path.of(feature);
        }
        String name = feature.getSchemeSpecificPart();
        URL resource = Thread.currentThread().getContextClassLoader().getResource(name);
        try {
            return resource != null && resource.getProtocol().equals("file")
                    ? Path.of(resource.toURI())
                    : Path.of(name);
        } catch (URISyntaxException unusable) {
            return Path.of(name);
        }
    }

    @Override
    public void ended(Draft draft, io.cucumber.java.Scenario gherkin) {
        if (gherkin.getStatus() != io.cucumber.java.Status.PASSED) {
            return;
        }
        Scenario scenario =
                draft.read(draft.heading(), requireNothingDropped(draft.here().file()));
        scenario.requireChecks();
        ScenarioResult result;
        try (Workers workers = Workers.onAllCores()) {
            result = new Runner(new Execution(workers, Execution.Progress.SILENT)).run(scenario);
        }
        String lines = Driver.describe(result);
        gherkin.log(lines);
        if (result.verdict() != Verdict.PASS) {
            throw new AssertionError(lines);
        }
    }

    /** This Cucumber has parsed the file as it is, without fmm's tidying, and takes a misspelt step for description. */
    private FeatureLayout requireNothingDropped(Path feature) {
        return Files.isRegularFile(feature)
                ? FeatureSyntax.require(feature, includes.sources().text(feature, Position.of(feature)), Glue.STANDARD)
                : FeatureLayout.unknown();
    }
}
