package fmm.gherkin;

import fmm.check.value.OwnCheck;
import fmm.engine.external.PlugInEngine;
import fmm.input.document.Node;
import fmm.input.yaml.YamlFile;
import fmm.scenario.InputException;
import fmm.scenario.Position;
import fmm.scenario.Problem;
import fmm.scenario.Problems;
import java.util.Optional;

/** What steps that are not fmm's own can do to the draft. They speak in pieces of the scenario format. */
public final class OwnSteps {
    private final Draft draft;

    public OwnSteps(Draft draft) {
        // Fails at once if fmm's own glue is missing.
        draft.heading();
        this.draft = draft;
    }

    /** @param section {@code market} or {@code model} */
    public void set(String section, String yaml) {
        draft.replace(section, parse(yaml));
    }

    public void addProduct(String name, String yaml) {
        draft.addProduct(new Node.Entry(name, draft.here(), parse(yaml)));
    }

    public void addEngine(String name, String yaml) {
        draft.engines().add(name, parse(yaml));
    }

    public void addPricer(PlugInEngine pricer) {
        draft.engines().add(pricer.name(), draft.mapping().withText("method", PlugInEngine.METHOD));
        draft.context().plugIn(pricer);
    }

    public void addCheck(String yaml) {
        draft.addCheckAsItIs(parse(yaml));
    }

    public void addRule(String engine, OwnCheck.Rule rule) {
        Node check = draft.mapping().withText("engine", engine).with("product", draft.latestProducts());
        draft.context().bind(check, rule);
        draft.addCheckAsItIs(check);
    }

    /** The text has no place in any file, so all of it counts as written in the step. */
    private Node parse(String yaml) {
        Problems problems = new Problems();
        Optional<Node> parsed =
                problems.attempt(() -> YamlFile.parse(yaml, draft.here().file(), problems));
        if (!problems.isEmpty()) {
            throw new InputException(problems.list().stream()
                    .map(problem -> new Problem(draft.here(), problem.cause(), problem.remedy()))
                    .toList());
        }
        return moved(parsed.orElseThrow());
    }

    private Node moved(Node node) {
        Position here = draft.here();
        if (node instanceof Node.Sequence list) {
            return new Node.Sequence(
                    list.items().stream().map(this::moved).toList(), here, list.tight(), list.hasSpacedCommas());
        }
        if (node instanceof Node.Mapping mapping) {
            return new Node.Mapping(
                    mapping.entries().stream()
                            .map(entry -> new Node.Entry(entry.key(), here, moved(entry.value())))
                            .toList(),
                    here);
        }
        return draft.text(((Node.Scalar) node).text());
    }
}
