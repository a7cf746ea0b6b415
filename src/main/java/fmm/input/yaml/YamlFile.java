package fmm.input.yaml;

import fmm.input.document.Node;
import fmm.input.document.Sources;
import fmm.numerics.Figures;
import fmm.scenario.InputException;
import fmm.scenario.Position;
import fmm.scenario.Problems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * Reads a YAML file as a document, straight from the parser's events. Nothing is constructed: YAML's own typing would
 * read 010 as 8, 1:30 as 90 and no as false, and would let a repeated key win in silence.
 */
public final class YamlFile {
    private static final int DEEPEST = 50;
    private static final int MOST_ITEMS = 200_000;

    /** With every alias written out, since that is the work that they cause. */
    private static final int MOST_VALUES = 2_000_000;

    private static final Pattern HARMLESS_TAG = Pattern.compile("!|" + Pattern.quote(Tag.PREFIX) + "[a-z]+");

    /** @param depth how far it is nested inside, so that aliases cannot stack up what the text could not */
    private record Anchored(Node node, int values, int depth) {}

    private final Problems problems;
    private final Iterator<Event> events;
    private final Map<String, Optional<Anchored>> anchors = new HashMap<>();
    private final SwallowedKeys swallowed;
    private Position here;
    private int values;
    private int deepest;

    private YamlFile(Path file, String text, Problems problems) {
        this.problems = problems;
        here = new Position(file, 1);
        events = new YamlEvents(file, text);
        swallowed = new SwallowedKeys(file, text);
    }

    /** @param askedAt where the file was named */
    public static Node read(Sources sources, Path file, Position askedAt) {
        Problems problems = new Problems();
        Node document = parse(sources.text(file, askedAt), file, problems);
        problems.throwIfAny();
        return document;
    }

    /** @param problems gets those that leave the rest of the text readable */
    public static Node parse(String text, Path file, Problems problems) {
        return new YamlFile(file, YamlEvents.withTabsAsSpaces(text), problems).document();
    }

    private Node document() {
        events.next();
        if (!events.next().is(Event.ID.DocumentStart)) {
            throw refuse("the file is empty", "Write a scenario in it, or remove it.");
        }
        Node document = piece(events.next(), 0).node();
        events.next();
        Event after = events.next();
        while (after.is(Event.ID.DocumentStart)) {
            moveTo(after);
            if (!(events.next() instanceof ScalarEvent content
                    && content.isPlain()
                    && content.getValue().isEmpty())) {
                throw refuse("another document starts here", "Put each scenario in a file of its own.");
            }
            events.next();
            after = events.next();
        }
        return document;
    }

    private Piece piece(Event first, int depth) {
        moveTo(first);
        Position position = here;
        String anchor = ((NodeEvent) first).getAnchor();
        if (first instanceof AliasEvent) {
            return Piece.of(alias(anchor, depth), first, first);
        }
        String tag = first instanceof ScalarEvent scalar ? scalar.getTag() : ((CollectionStartEvent) first).getTag();
        if (tag != null && !HARMLESS_TAG.matcher(tag).matches()) {
            throw refuse("the YAML tag '" + tag.replace(Tag.PREFIX, "!!") + "' has no meaning here", "Remove it.");
        }
        if (first instanceof ScalarEvent scalar) {
            swallowed.in(scalar).ifPresent(problems::add);
        }
        int valuesBefore = values;
        int deepestBefore = deepest;
        deepest = depth;
        count(1, depth);
        if (anchor != null) {
            anchors.put(anchor, Optional.empty());
        }
        Piece piece = first instanceof ScalarEvent scalar
                ? Piece.of(new Node.Scalar(scalar.getValue().intern(), position), first, first)
                : collection(first, position, depth);
        if (anchor != null) {
            anchors.put(anchor, Optional.of(new Anchored(piece.node(), values - valuesBefore, deepest - depth)));
        }
        deepest = Math.max(deepest, deepestBefore);
        return piece;
    }

    private Node alias(String anchor, int depth) {
        if (!anchors.containsKey(anchor)) {
            throw refuse(
                    "no anchor '&" + anchor + "' comes before this alias",
                    "Add one, or quote text that starts with '*'.");
        }
        Anchored target = anchors.get(anchor)
                .orElseThrow(() -> refuse("this anchor contains an alias of itself", "Write the value out."));
        count(target.values(), depth + target.depth());
        return target.node();
    }

    private Piece collection(Event first, Position position, int depth) {
        List<Piece> pieces = new ArrayList<>();
        Event next = events.next();
        for (; !(next instanceof CollectionEndEvent); next = events.next()) {
            pieces.add(piece(next, depth + 1));
            if (pieces.size() > (first.is(Event.ID.SequenceStart) ? 1 : 2) * MOST_ITEMS) {
                throw new InputException(
                        position, "what starts here has more than " + Figures.count(MOST_ITEMS, "item"), "Split it.");
            }
        }
        return Piece.of(
                first.is(Event.ID.SequenceStart)
                        ? Assembly.sequence(pieces, position)
                        : Assembly.mapping(pieces, position, problems),
                first,
                next);
    }

    private void count(int more, int depth) {
        values += more;
        deepest = Math.max(deepest, depth);
        if (depth > DEEPEST) {
            throw refuse("this is nested more than " + DEEPEST + " levels deep", "Check the brackets and the aliases.");
        }
        if (values > MOST_VALUES) {
            throw refuse(
                    "by here the file has more than " + Figures.count(MOST_VALUES, "key")
                            + " and values, with its aliases written out",
                    "Use fewer aliases, or split it.");
        }
    }

    private void moveTo(Event event) {
        int line = event.getStartMark().getLine() + 1;
        here = line == here.line() ? here : new Position(here.file(), line);
    }

    private InputException refuse(String cause, String remedy) {
        return new InputException(here, cause, remedy);
    }
}
