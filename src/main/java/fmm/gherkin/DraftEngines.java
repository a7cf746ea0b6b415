package fmm.gherkin;

import fmm.engine.NamedEngine;
import fmm.input.document.Node;
import fmm.input.engine.EngineReader;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The engines that a draft's steps have set up. */
final class DraftEngines {
    private final Draft draft;
    private final NamedEntries engines = new NamedEntries();
    private final Set<String> methodsOfSteps = new HashSet<>();

    DraftEngines(Draft draft) {
        this.draft = draft;
    }

    /** With those of a scenario file. */
    void replaceWith(List<Node.Entry> others) {
        methodsOfSteps.clear();
        engines.replaceWith(others);
    }

    void markChecked() {
        engines.markChecked();
    }

    Node.Mapping into(Node.Mapping document) {
        return engines.into(document, "engines");
    }

    /** Before any Then, it takes the place of a scenario file's one engine with the same method. */
    void add(String stem, String method, Node.Mapping settings) {
        keepDefaultEngines();
        List<String> alike = engines.namesWith("method", method);
        boolean replaces =
                draft.hasFile() && !draft.hasChecks() && alike.size() == 1 && !methodsOfSteps.contains(method);
        methodsOfSteps.add(method);
        engines.put(new Node.Entry(
                replaces ? alike.get(0) : engines.unusedName(stem), draft.here(), settings.withText("method", method)));
    }

    /** Under exactly this name. */
    void add(String name, Node settings) {
        keepDefaultEngines();
        if (engines.has(name)) {
            throw draft.taken("an engine", name);
        }
        engines.put(new Node.Entry(name, draft.here(), settings));
    }

    /** Checks may already rely on the default engines, which naming any engine would remove. */
    private void keepDefaultEngines() {
        if (engines.isEmpty() && (draft.hasFile() || draft.hasChecks())) {
            EngineReader.defaults()
                    .forEach(named -> engines.put(new Node.Entry(
                            named.name(),
                            draft.here(),
                            draft.mapping().withText("method", named.engine().method()))));
            if (draft.hasChecks()) {
                engines.markChecked();
            }
        }
    }

    /** The latest engines with this method; the reader's default one if no engine was named at all. */
    Node.Sequence using(String method) {
        List<String> all = engines.isEmpty()
                ? EngineReader.defaults().stream()
                        .filter(named -> named.engine().method().equals(method))
                        .map(NamedEngine::name)
                        .toList()
                : engines.namesWith("method", method);
        if (all.isEmpty()) {
            throw draft.refuse(
                    "nothing has been priced by a " + method + " engine yet",
                    "Add a 'When it is priced by ...' step before this one.");
        }
        List<String> latest = all.stream().filter(engines.latest()::contains).toList();
        return draft.list(latest.isEmpty() ? all.subList(all.size() - 1, all.size()) : latest);
    }
}
