package fmm;

import io.cucumber.junit.platform.engine.Constants;
import java.nio.file.Path;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** Runs a feature as Maven or an IDE would, under Cucumber's own JUnit engine. */
public final class CucumberRunner {
    private CucumberRunner() {}

    public static TestExecutionSummary run(Path feature, String glue) {
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(DiscoverySelectors.selectFile(feature.toFile()))
                                .configurationParameter(Constants.GLUE_PROPERTY_NAME, glue)
                                .build(),
                        listener);
        return listener.getSummary();
    }
}
