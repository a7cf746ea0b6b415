package fmm.gherkin;

import fmm.input.context.ReadContext;
import fmm.input.document.Node;
import fmm.scenario.Position;
import fmm.scenario.Problem;
import fmm.scenario.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Remembers which step gave each setting of a draft, so that no later step undoes it in silence. */
final class SetUp {
    private record Given(Position step, String value) {}

    /** @param documented whether replacing is what the later step is for */
    private record Loss(String what, Position earlier, Position later, boolean documented) {}

    /** By key, as in {@code false-alarm} or {@code model's volatility}. What a file gave is there to be adjusted. */
    private final Map<String, Given> given = new HashMap<>();

    /** The steps that named a whole market or model. */
    private final Map<String, Position> wholes = new HashMap<>();

    private final List<Loss> losses = new ArrayList<>();

    void set(String key, Node value, Position step) {
        Given earlier = given.put(key, new Given(step, value.toText()));
        if (earlier != null && !earlier.value().equalsIgnoreCase(value.toText())) {
            losses.add(new Loss("the " + key, earlier.step(), step, false));
        }
    }

    /** A step has changed some keys of the market or the model, or all. */
    void change(String section, Node.Mapping before, Node.Mapping after, Position step) {
        List<Node.Entry> written = after.entries().stream()
                .filter(entry -> !before.entries().contains(entry))
                .toList();
        written.forEach(entry -> set(section + "'s " + entry.key(), entry.value(), step));
        for (Node.Entry entry : before.entries()) {
            String key = section + "'s " + entry.key();
            Given earlier = after.find(entry.key()).isEmpty() ? given.remove(key) : null;
            if (earlier != null) {
                losses.add(new Loss("the " + key, earlier.step(), step, false));
            }
        }
        boolean keepsNothing = written.size() == after.entries().size() && section.equals("market");
        Position whole = keepsNothing ? wholes.remove(section) : null;
        if (whole != null) {
            losses.add(new Loss("the " + section, whole, step, false));
        }
    }

    /** A step has named a whole market or model. */
    void replace(String name, Position step) {
        given.entrySet().stream()
                .filter(entry -> entry.getKey().startsWith(name))
                .sorted(Map.Entry.comparingByKey())
                .forEach(entry -> losses.add(new Loss(
                        "the " + entry.getKey() + " from", entry.getValue().step(), step, true)));
        given.keySet().removeIf(key -> key.startsWith(name));
        Position earlier = wholes.put(name, step);
        if (earlier != null) {
            losses.add(new Loss("the " + name + " from", earlier, step, true));
        }
    }

    /** A step has named a scenario file. */
    void replaceAll(Position stepBefore, Position step) {
        given.clear();
        wholes.clear();
        losses.add(new Loss("all that was set up as far as", stepBefore, step, true));
    }

    /** Overriding a background is what scenarios do, so only losses under one heading count. */
    void judge(FeatureLayout layout, ReadContext context) {
        Problems problems = new Problems();
        for (Loss loss : losses) {
            int earlier = loss.earlier().line();
            int later = loss.later().line();
            if (earlier >= later || !layout.underOneHeading(earlier, later)) {
                continue;
            }
            if (loss.documented()) {
                context.note("The step on line %s replaces %s line %s.".formatted(later, loss.what(), earlier));
            } else {
                problems.add(new Problem(
                        loss.later(),
                        "this step discards %s, which line %s gives".formatted(loss.what(), earlier),
                        "Keep one of the two, or move the first to a 'Background:', which a scenario can override."));
            }
        }
        problems.throwIfAny();
    }
}
