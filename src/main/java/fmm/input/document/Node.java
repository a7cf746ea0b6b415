package fmm.input.document;

import fmm.scenario.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A piece of input that remembers where it was written. Values stay text until a reader knows what they mean. */
public sealed interface Node {
    Position position();

    /** On one line, for people. */
    default String toText() {
        if (this instanceof Sequence sequence) {
            return sequence.items().stream().map(Node::toText).collect(Collectors.joining(", ", "[", "]"));
        }
        if (this instanceof Mapping mapping) {
            return mapping.entries().stream()
                    .map(entry -> entry.key() + " " + entry.value().toText())
                    .collect(Collectors.joining(", "));
        }
        return ((Scalar) this).text().strip();
    }

    record Scalar(String text, Position position) implements Node {}

    /** @param tight the items that a comma joins to the next as a decimal comma would, as the first in [0,5] */
    record Sequence(List<Node> items, Position position, List<Integer> tight, boolean hasSpacedCommas) implements Node {
        public Sequence(List<Node> items, Position position) {
            this(items, position, List.of(), false);
        }

        public Sequence {
            items = List.copyOf(items);
        }
    }

    /** Its keys are distinct. */
    record Mapping(List<Entry> entries, Position position) implements Node {
        public Mapping {
            entries = List.copyOf(entries);
        }

        public static Mapping empty(Position position) {
            return new Mapping(List.of(), position);
        }

        public Optional<Node> find(String key) {
            return entries.stream()
                    .filter(entry -> entry.key().equals(key))
                    .map(Entry::value)
                    .findFirst();
        }

        /** With this key set, in its old place if it had one. */
        public Mapping with(String key, Node value) {
            Entry added = new Entry(key, value.position(), value);
            List<Entry> changed = new ArrayList<>(entries);
            changed.replaceAll(entry -> entry.key().equals(key) ? added : entry);
            if (find(key).isEmpty()) {
                changed.add(added);
            }
            return new Mapping(changed, position);
        }

        /** With this key set to text written where the mapping was; unchanged if there is no text. */
        public Mapping withText(String key, @Nullable String text) {
            return text == null ? this : with(key, new Scalar(text, position));
        }

        /** For a mapping whose keys are fixed words, which may be in any letter case. */
        public Mapping inLowerCase() {
            return new Mapping(
                    entries.stream()
                            .map(entry ->
                                    new Entry(entry.key().toLowerCase(Locale.ROOT), entry.position(), entry.value()))
                            .toList(),
                    position);
        }

        public Mapping without(String key) {
            return new Mapping(
                    entries.stream().filter(entry -> !entry.key().equals(key)).toList(), position);
        }
    }

    record Entry(String key, Position position, Node value) {}
}
