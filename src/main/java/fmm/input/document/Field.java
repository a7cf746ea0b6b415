package fmm.input.document;

import fmm.scenario.InputException;
import fmm.scenario.Position;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A node with the name that messages call it by. */
public record Field(String name, Node node) {
    private static final int LONGEST_QUOTED = 60;

    public Position position() {
        return node.position();
    }

    /** The cause continues a sentence that starts with the field's name. */
    public InputException refuse(String cause, String remedy) {
        return new InputException(position(), "'" + name + "' " + cause, remedy);
    }

    /** The same, quoting the text that was given. */
    public InputException refuseText(String cause, String remedy) {
        String text = text();
        String quoted = text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text;
        return refuse("is '" + quoted + "', " + cause, remedy);
    }

    public boolean isList() {
        return node instanceof Node.Sequence;
    }

    public boolean isMapping() {
        return node instanceof Node.Mapping;
    }

    public String text() {
        if (!(node instanceof Node.Scalar scalar)) {
            throw refuse("must be a single value", "Write one value, without brackets or keys.");
        }
        if (scalar.text().isBlank()) {
            throw refuse("has no value", "Give it one, or leave it out.");
        }
        return scalar.text().strip();
    }

    public List<Field> items() {
        if (!(node instanceof Node.Sequence sequence)) {
            throw refuse("must be a list", "Write it as [first, second], or with '- ' before each item.");
        }
        return sequence.items().stream().map(item -> new Field(name, item)).toList();
    }

    /** A list of one or more items, where a lone value stands for a list of one. */
    public List<Field> oneOrMore() {
        List<Field> items = isList() ? items() : List.of(this);
        if (items.isEmpty()) {
            throw refuse("is an empty list", "Give it one item or more.");
        }
        return items;
    }

    public Node.Mapping mapping() {
        if (!(node instanceof Node.Mapping mapping)) {
            throw refuse(
                    "must be a set of keys and values", "Write it as {key: value}, or as indented 'key: value' lines.");
        }
        return mapping;
    }

    /** One key of a mapping, read before its other keys are checked. */
    public Optional<Field> peek(String key) {
        return mapping().find(key).map(value -> new Field(key, value));
    }

    /** One key of a mapping in a file that fmm wrote, whose other keys do not matter. */
    public Field member(String key) {
        return peek(key)
                .orElseThrow(() -> refuse("lacks '" + key + "'", "Name a file that fmm wrote, as it wrote it."));
    }

    /** The entries of a mapping whose keys are names of the user's choosing. */
    public List<Field> named() {
        return mapping().entries().stream()
                .map(entry -> new Field(entry.key(), entry.value()))
                .toList();
    }

    /** @param owner what the keys belong to, as in "a swaption" */
    public Fields fields(String owner, String... keys) {
        return new Fields(mapping(), owner, List.of(keys));
    }

    /** One of some fixed words, in any letter case. */
    public String word(Collection<String> words) {
        String text = text();
        return words.stream()
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> refuseText("which is not known", Suggestions.among(text, words)));
    }

    /** The constant whose name, in lower case with hyphens, is the text. */
    public <E extends Enum<E>> E choice(Class<E> type) {
        List<E> constants = List.of(type.getEnumConstants());
        List<String> words = constants.stream().map(Field::spelling).toList();
        return constants.get(words.indexOf(word(words)));
    }

    public static String spelling(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean flag() {
        return word(List.of("true", "false")).equals("true");
    }

    /** A path, relative to the file that names it. */
    public Path path() {
        try {
            return position().file().resolveSibling(text()).normalize();
        } catch (InvalidPathException invalid) {
            throw refuseText("which is not a file name", "Give a path relative to this file.");
        }
    }
}
