package fmm.gherkin;

import io.cucumber.core.feature.FeatureParser;
import io.cucumber.core.gherkin.Feature;
import io.cucumber.core.gherkin.Pickle;
import io.cucumber.core.options.RuntimeOptionsBuilder;
import io.cucumber.core.resource.Resource;
import io.cucumber.picocontainer.PicoFactory;
import io.cucumber.plugin.Plugin;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Predicate;

/** Runs Cucumber on text in memory. No system property or properties file can redirect, filter or upload the run. */
final class CucumberLauncher {
    /** Cucumber makes the glue itself, and on the calling thread, so this is how the glue finds its driver. */
    private static final ThreadLocal<Driver> CURRENT = new ThreadLocal<>();

    private record Text(URI getUri, String text) implements Resource {
        @Override
        public InputStream getInputStream() {
            return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        }
    }

    private CucumberLauncher() {}

    static Driver driver() {
        return Objects.requireNonNullElseGet(CURRENT.get(), TestDriver::new);
    }

    static Feature parse(URI uri, String text) {
        return new FeatureParser(UUID::randomUUID)
                .parseResource(new Text(uri, text))
                .orElseThrow();
    }

    /** @param chosen the scenarios to run */
    static void run(Driver driver, Glue glue, List<Feature> features, Predicate<Pickle> chosen, Plugin... plugins) {
        RuntimeOptionsBuilder options = new RuntimeOptionsBuilder()
                .setGlueHintEnabled(false)
                .setPublishQuiet(true)
                .setNoSummary()
                .setObjectFactoryClass(PicoFactory.class);
        glue.classes().forEach(steps -> options.addGlueClass(steps.getName()));
        // Cucumber's own filter by line refuses a file whose extension is not in lower case.
        options.setPickleOrder(pickles -> pickles.stream().filter(chosen).toList());
        CURRENT.set(driver);
        try {
            io.cucumber.core.runtime.Runtime.builder()
                    .withRuntimeOptions(options.build())
                    .withFeatureSupplier(() -> features)
                    .withAdditionalPlugins(plugins)
                    .build()
                    .run();
        } finally {
            CURRENT.remove();
        }
    }
}
