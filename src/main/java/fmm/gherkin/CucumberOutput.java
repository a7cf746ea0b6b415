package fmm.gherkin;

import fmm.check.Verdict;
import fmm.input.context.Includes;
import fmm.input.context.ReadContext;
import fmm.input.document.Sources;
import fmm.run.CheckResult;
import fmm.run.RunResult;
import fmm.run.ScenarioResult;
import fmm.scenario.Position;
import fmm.scenario.Scenario;
import io.cucumber.core.gherkin.Feature;
import io.cucumber.core.gherkin.Pickle;
import io.cucumber.core.plugin.JsonFormatter;
import io.cucumber.core.plugin.MessageFormatter;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Cucumber's own reports of a run's features. A Then step's verdict is not known until its scenario has been
 * priced, so Cucumber runs the steps a second time and is given each verdict when it reaches that step.
 */
public record CucumberOutput(String json, String messages) {

    /** @param files the run's feature files that could be parsed */
    public static CucumberOutput of(List<Path> files, Sources sources, RunResult run) {
        Verdicts verdicts = new Verdicts(sources, run);
        Set<Position> leftOut =
                run.filteredOut().stream().map(Scenario.Heading::position).collect(Collectors.toSet());
        List<Feature> features = new ArrayList<>();
        Predicate<Pickle> chosen = pickle -> !leftOut.contains(new Position(
                verdicts.file(pickle.getUri()), pickle.getLocation().getLine()));
        for (Path file : files) {
            Feature feature = CucumberLauncher.parse(
                    verdicts.uri(file), FeatureText.read(file, sources).text());
            if (feature.getPickles().stream().anyMatch(chosen)) {
                features.add(feature);
            }
        }
        if (features.isEmpty()) {
            return new CucumberOutput("[]\n", "");
        }
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        CucumberLauncher.run(
                verdicts, Glue.STANDARD, features, chosen, new JsonFormatter(json), new MessageFormatter(messages));
        return new CucumberOutput(
                CucumberJson.mend(json.toString(StandardCharsets.UTF_8), features),
                messages.toString(StandardCharsets.UTF_8));
    }

    /** A verdict is no crash, so it has no stack trace. */
    private static final class NotPassed extends RuntimeException {
        private static final long serialVersionUID = 1L;

        NotPassed(String message) {
            super(message, null, false, false);
        }
    }

    private static final class Verdicts implements Driver {
        private final Includes includes;
        private final RunResult run;
        private final Map<URI, Path> files = new HashMap<>();
        private final Map<Position, ScenarioResult> results = new HashMap<>();

        Verdicts(Sources sources, RunResult run) {
            includes = new Includes(sources);
            this.run = run;
            run.scenarios()
                    .forEach(result -> results.put(result.scenario().heading().position(), result));
        }

        URI uri(Path file) {
            try {
                URI uri = new URI("file", run.sources().name(Position.of(file)), null);
                files.put(uri, file);
                return uri;
            } catch (URISyntaxException impossible) {
                throw new IllegalStateException(impossible);
            }
        }

        @Override
        public ReadContext newContext() {
            return new ReadContext(includes);
        }

        @Override
        public Path file(URI feature) {
            return Objects.requireNonNull(files.get(feature));
        }

        @Override
        public void checked(Draft draft) {
            ScenarioResult result = results.get(draft.heading().position());
            if (result == null) {
                throw notRun(draft);
            }
            Set<Position> added = draft.checksAddedOn(draft.here().line());
            List<CheckResult> missed = result.checks().stream()
                    .filter(check -> check.verdict() != Verdict.PASS && added.contains(check.position()))
                    .toList();
            if (!missed.isEmpty()) {
                throw new NotPassed(Driver.describe(missed));
            }
        }

        @Override
        public void ended(Draft draft, io.cucumber.java.Scenario gherkin) {
            ScenarioResult result = results.get(draft.heading().position());
            if (result != null) {
                gherkin.log(Driver.describe(result.checks()));
            }
            if (gherkin.getStatus() == io.cucumber.java.Status.PASSED
                    && (result == null || result.verdict() != Verdict.PASS)) {
                throw result == null ? notRun(draft) : new NotPassed(Driver.describe(result));
            }
        }

        private NotPassed notRun(Draft draft) {
            return new NotPassed(run.problems().stream()
                    .filter(problem ->
                            problem.position().file().equals(draft.here().file()))
                    .map(problem -> "\n" + problem)
                    .collect(Collectors.joining("", "The scenario was not run; index.html says why.", "")));
        }
    }
}
