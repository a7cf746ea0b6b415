package fmm.gherkin;

import fmm.input.Includes;
import fmm.scenario.Candidate;
import fmm.scenario.InputException;
import fmm.scenario.Scenario;
import io.cucumber.junit.platform.engine.Constants;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Turns a feature file into scenarios by running its steps through Cucumber. Nothing is priced. */
public final class FeatureReader {
    static final List<Class<?>> GLUE =
            List.of(Hooks.class, SetUpSteps.class, ProductSteps.class, EngineSteps.class, CheckSteps.class);

    /** Cucumber makes the glue itself, and on the calling thread, so this is how the glue finds its reader. */
    private static final ThreadLocal<FeatureReader> CURRENT = new ThreadLocal<>();

    private record Received(Scenario.Heading heading, Draft draft, boolean undefinedStep) {}

    private final Path file;
    private final Includes includes;
    private final List<Candidate> candidates = new ArrayList<>();
    private final Map<String, Integer> nameCounts = new HashMap<>();
    private final List<Throwable> unexplained = new ArrayList<>();
    private @Nullable Received received;

    private FeatureReader(Path file, Includes includes) {
        this.file = file;
        this.includes = includes;
    }

    /** @throws InputException if the file as a whole is unusable */
    public static List<Candidate> read(Path file, Includes includes) {
        FeatureSyntax.require(file);
        FeatureReader reader = new FeatureReader(file, includes);
        CURRENT.set(reader);
        try {
            reader.launch();
        } finally {
            CURRENT.remove();
        }
        if (!reader.unexplained.isEmpty() || reader.candidates.isEmpty()) {
            throw new IllegalStateException("Cucumber did not run " + file + ": " + reader.unexplained);
        }
        return List.copyOf(reader.candidates);
    }

    static Optional<FeatureReader> current() {
        return Optional.ofNullable(CURRENT.get());
    }

    static Includes currentIncludes() {
        return current().map(reader -> reader.includes).orElseGet(Includes::new);
    }

    Path file() {
        return file;
    }

    void receive(Scenario.Heading heading, Draft draft, boolean undefinedStep) {
        // The rows of an outline share a name unless it has a placeholder, and a scenario is known by its name.
        int count = nameCounts.merge(heading.name(), 1, Integer::sum);
        String name = count == 1 ? heading.name() : heading.name() + " #" + count;
        received =
                new Received(new Scenario.Heading(name, heading.position(), "", heading.tags()), draft, undefinedStep);
    }

    private void launch() {
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(DiscoverySelectors.selectFile(
                                        file.toAbsolutePath().normalize().toFile()))
                                .filters(EngineFilter.includeEngines("cucumber"))
                                // No system property or properties file may redirect, filter or upload the run.
                                .enableImplicitConfigurationParameters(false)
                                .configurationParameter(
                                        Constants.GLUE_CLASSES_PROPERTY_NAME,
                                        GLUE.stream().map(Class::getName).collect(Collectors.joining(",")))
                                .configurationParameter(Constants.GLUE_HINT_ENABLED_PROPERTY_NAME, "false")
                                .configurationParameter(Constants.PLUGIN_PUBLISH_QUIET_PROPERTY_NAME, "true")
                                .build(),
                        new TestExecutionListener() {
                            @Override
                            public void executionFinished(TestIdentifier test, TestExecutionResult result) {
                                finished(test, result.getThrowable());
                            }
                        });
    }

    private void finished(TestIdentifier test, Optional<Throwable> failure) {
        Received done = received;
        received = null;
        if (done != null) {
            candidates.add(new Candidate(done.heading(), () -> read(done, failure)));
        } else if (test.isTest() || failure.isPresent()) {
            unexplained.add(failure.orElseGet(() -> new IllegalStateException(test.getDisplayName())));
        }
    }

    private static Scenario read(Received done, Optional<Throwable> failure) {
        Draft draft = done.draft();
        if (failure.isEmpty()) {
            return draft.read(done.heading());
        }
        if (failure.get() instanceof InputException refusal) {
            throw refusal;
        }
        if (done.undefinedStep()) {
            throw draft.refuse("undefined step '" + draft.stepText() + "'", "Use one of the steps in docs/gherkin.md.");
        }
        if (failure.get() instanceof io.cucumber.core.exception.CucumberException) {
            throw draft.refuse(
                    "the step '" + draft.stepText() + "' lacks its table, or has a table or text that it does not take",
                    "See docs/gherkin.md for its form.");
        }
        throw new IllegalStateException("a step failed at " + draft.here(), failure.get());
    }
}
