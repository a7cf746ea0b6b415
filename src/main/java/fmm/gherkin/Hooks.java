package fmm.gherkin;

import fmm.check.Verdict;
import fmm.engine.Execution;
import fmm.numerics.Workers;
import fmm.run.Runner;
import fmm.run.ScenarioResult;
import fmm.scenario.Position;
import fmm.scenario.Scenario;
import io.cucumber.java.After;
import io.cucumber.java.Before;
import io.cucumber.java.BeforeStep;
import io.cucumber.java.Status;
import io.cucumber.java.Step;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Ends each Gherkin scenario. Under the command line it is handed to the {@link FeatureReader}; under
 * Maven or an IDE it is run here, and fails the test unless every check passes.
 */
public final class Hooks {
    private final Draft draft;

    public Hooks(Draft draft) {
        this.draft = draft;
    }

    @Before
    public void begin(io.cucumber.java.Scenario gherkin) {
        Scenario.Heading heading = heading(gherkin);
        draft.begin(heading.position(), heading.name());
    }

    @BeforeStep
    public void enterStep(io.cucumber.java.Scenario gherkin, Step step) {
        draft.enterStep(step.getLine(), step.getText());
    }

    @After
    public void end(io.cucumber.java.Scenario gherkin) {
        Optional<FeatureReader> reader = FeatureReader.current();
        if (reader.isPresent()) {
            reader.get().receive(heading(gherkin), draft, gherkin.getStatus() == Status.UNDEFINED);
        } else if (gherkin.getStatus() == Status.PASSED) {
            runAndAssert(draft.read(heading(gherkin)), gherkin);
        }
    }

    private static void runAndAssert(Scenario scenario, io.cucumber.java.Scenario gherkin) {
        scenario.requireChecks();
        ScenarioResult result;
        try (Workers workers = Workers.onAllCores()) {
            result = new Runner(new Execution(workers, Execution.Progress.SILENT)).run(scenario);
        }
        String lines = result.checks().stream()
                .map(check -> "%s: %s: %s: %s"
                        .formatted(
                                check.position(),
                                check.verdict().label(),
                                check.title(),
                                check.judgement().message()))
                .collect(Collectors.joining("\n"));
        gherkin.log(lines);
        if (result.verdict() != Verdict.PASS) {
            throw new AssertionError(lines);
        }
    }

    private static Scenario.Heading heading(io.cucumber.java.Scenario gherkin) {
        Path file = FeatureReader.current().map(FeatureReader::file).orElseGet(() -> file(gherkin.getUri()));
        return new Scenario.Heading(
                gherkin.getName().isBlank() ? "Scenario" : gherkin.getName(),
                new Position(file, gherkin.getLine()),
                "",
                gherkin.getSourceTagNames().stream()
                        .map(tag -> tag.substring(1))
                        .distinct()
                        .toList());
    }

    /** A feature on the class path can name other files only while it is a plain file. */
    private static Path file(URI feature) {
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
}
