package fmm.gherkin;

import fmm.input.context.ReadContext;
import fmm.input.document.Sources;
import fmm.scenario.Candidate;
import fmm.scenario.InputException;
import fmm.scenario.Position;
import fmm.scenario.Problem;
import fmm.scenario.Problems;
import fmm.scenario.Scenario;
import fmm.scenario.Step;
import fmm.scenario.UniqueNames;
import io.cucumber.plugin.ConcurrentEventListener;
import io.cucumber.plugin.event.DataTableArgument;
import io.cucumber.plugin.event.EventPublisher;
import io.cucumber.plugin.event.PickleStepTestStep;
import io.cucumber.plugin.event.Result;
import io.cucumber.plugin.event.Status;
import io.cucumber.plugin.event.TestCase;
import io.cucumber.plugin.event.TestCaseFinished;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a feature file into scenarios by running its steps through Cucumber. Nothing is priced. */
public final class FeatureReader {
    private FeatureReader() {}

    /** @throws InputException if the file as a whole is unusable */
    public static List<Candidate> read(Path file, Sources sources, Supplier<ReadContext> newContext, Glue glue) {
        FeatureText tidied = FeatureText.read(file, sources);
        String text = tidied.text();
        FeatureLayout layout = glue.isStandard() ? tidied.layout() : FeatureSyntax.require(file, text, glue);
        Collector collector = new Collector(file, newContext);
        CucumberLauncher.run(
                collector, glue, List.of(CucumberLauncher.parse(file.toUri(), text)), pickle -> true, collector);
        if (collector.runs.isEmpty()) {
            throw new IllegalStateException("Cucumber did not run " + file);
        }
        // The rows of an outline share a name unless it has a placeholder, and a scenario is known by its name.
        List<String> names = UniqueNames.of(
                collector.runs.stream().map(run -> run.draft().heading().name()).toList());
        return IntStream.range(0, names.size())
                .mapToObj(i -> candidate(names.get(i), collector.runs.get(i), layout, glue))
                .toList();
    }

    private record Run(Draft draft, TestCaseFinished ending) {}

    private static Candidate candidate(String name, Run run, FeatureLayout layout, Glue glue) {
        Scenario.Heading given = run.draft().heading();
        Scenario.Heading heading = new Scenario.Heading(
                name,
                given.position(),
                given.description(),
                given.tags(),
                steps(run.ending().getTestCase(), run.draft()));
        return new Candidate(heading, true, () -> read(heading, run, layout, glue));
    }

    private static final class Collector implements Driver, ConcurrentEventListener {
        private final Path file;
        private final Supplier<ReadContext> newContext;
        private final List<Run> runs = new ArrayList<>();
        private @Nullable Draft ended;

        Collector(Path file, Supplier<ReadContext> newContext) {
            this.file = file;
            this.newContext = newContext;
        }

        @Override
        public ReadContext newContext() {
            return newContext.get();
        }

        @Override
        public Path file(URI feature) {
            return file;
        }

        @Override
        public void ended(Draft draft, io.cucumber.java.Scenario gherkin) {
            ended = draft;
        }

        @Override
        public void setEventPublisher(EventPublisher events) {
            events.registerHandlerFor(TestCaseFinished.class, this::finished);
        }

        private void finished(TestCaseFinished event) {
            Draft draft = ended;
            ended = null;
            if (draft == null) {
                throw new IllegalStateException(
                        "a scenario of " + file + " did not end",
                        event.getResult().getError());
            }
            runs.add(new Run(draft, event));
        }
    }

    private static Stream<io.cucumber.plugin.event.Step> written(TestCase scenario) {
        return scenario.getTestSteps().stream()
                .filter(PickleStepTestStep.class::isInstance)
                .map(step -> ((PickleStepTestStep) step).getStep());
    }

    private static List<Step> steps(TestCase scenario, Draft draft) {
        return written(scenario)
                .map(step -> new Step(
                        step.getKeyword() + step.getText(),
                        step.getArgument() instanceof DataTableArgument table ? table.cells() : List.of(),
                        draft.checksAddedOn(step.getLine())))
                .toList();
    }

    private static Scenario read(Scenario.Heading heading, Run run, FeatureLayout layout, Glue glue) {
        Draft draft = run.draft();
        TestCaseFinished ending = run.ending();
        Result result = ending.getResult();
        if (result.getStatus() == Status.PASSED) {
            return draft.read(heading, layout);
        }
        Problems problems = new Problems();
        problems.check(() -> {
            throw refusal(draft, result, glue);
        });
        // Cucumber stops at the first wrong step, but later ones that it would not know can be named now.
        written(ending.getTestCase())
                .filter(step -> glue.isStandard() && !Glue.defines(step.getText()))
                .forEach(step ->
                        problems.add(undefined(new Position(draft.here().file(), step.getLine()), step.getText())));
        throw new InputException(problems.list());
    }

    private static InputException refusal(Draft draft, Result result, Glue glue) {
        Throwable failure = result.getError();
        if (failure instanceof InputException refusal) {
            return refusal;
        }
        if (result.getStatus() == Status.UNDEFINED) {
            return new InputException(List.of(undefined(draft.here(), draft.stepText())));
        }
        if (!glue.isStandard() && !Glue.defines(draft.stepText())) {
            return draft.refuse("the step '" + draft.stepText() + "' did not pass: " + failure, "See its definition.");
        }
        if (result.getStatus() == Status.AMBIGUOUS) {
            return draft.refuse("the step '" + draft.stepText() + "' has more than one definition", "Reword yours.");
        }
        if (failure instanceof io.cucumber.core.exception.CucumberException) {
            return draft.refuse(
                    "the step '" + draft.stepText() + "' lacks its table, or has a table or text that it does not take",
                    "'fmm steps' shows its form.");
        }
        if (!glue.isStandard()) {
            return draft.refuse("this step, or a hook around it, did not pass: " + failure, "See your own hooks.");
        }
        throw new IllegalStateException("a step failed at " + draft.here(), failure);
    }

    private static Problem undefined(Position position, String words) {
        return new Problem(
                position,
                "undefined step '" + words + "'",
                "Did you mean one like '" + Glue.nearest(words) + "'? 'fmm steps' lists them all.");
    }
}
