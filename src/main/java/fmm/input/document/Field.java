package fmm.input.document;

import fmm.numerics.Figures;
import fmm.scenario.InputException;
import fmm.scenario.Position;
import fmm.scenario.Problem;
import fmm.scenario.Problems;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A node with the name that messages call it by.
 *
 * @param sink where it and its parts note problems that need not stop the reading; without one, they are thrown at once
 */
public record Field(String name, Node node, @Nullable Problems sink) {
    private static final Pattern GAPS = Pattern.compile("[ _]+");
    private static final int LONGEST_QUOTED = 60;

    public Field(String name, Node node) {
        this(name, node, null);
    }

    public Field part(String partName, Node partNode) {
        return new Field(partName, partNode, sink);
    }

    /** The same field, had this been written there. */
    public Field withText(String text) {
        return part(name, new Node.Scalar(text, position()));
    }

    public void report(List<Problem> problems) {
        if (sink == null && !problems.isEmpty()) {
            throw new InputException(problems);
        }
        if (sink != null) {
            problems.forEach(sink::add);
        }
    }

    /** Empty if it is refused, and there is a sink to note that in. */
    public <T> Optional<T> attempt(Function<Field, T> reader) {
        return sink == null ? Optional.of(reader.apply(this)) : sink.attempt(() -> reader.apply(this));
    }

    <T> Supplier<T> deferred(Supplier<T> reader) {
        Optional<T> read = attempt(whole -> reader.get());
        return () -> read.orElseThrow(InputException::alreadyReported);
    }

    /** Reads every item, and then refuses for all that were wrong. */
    public static <T> List<T> readAll(List<Field> items, Function<Field, T> reader) {
        Problems problems = new Problems();
        List<T> read = items.stream()
                .flatMap(item -> problems.attempt(() -> reader.apply(item)).stream())
                .toList();
        problems.throwIfAny();
        return read;
    }

    public Position position() {
        return node.position();
    }

    /** The cause continues a sentence that starts with the field's name. */
    public InputException refuse(String cause, String remedy) {
        return new InputException(
                position(),
                "'" + name + "' " + cause,
                remedy
                        + tightComma(0)
                                .map(pair -> " If " + pair + " has a decimal comma, write it with a point.")
                                .orElse(""));
    }

    private Optional<String> tightComma(int from) {
        return node instanceof Node.Sequence list
                ? list.tight().stream()
                        .filter(i -> i >= from)
                        .findFirst()
                        .map(i -> list.items().get(i).toText() + ","
                                + list.items().get(i + 1).toText())
                : Optional.empty();
    }

    /**
     * The items of a list of numbers, unless a comma in it could be a decimal one.
     *
     * @param from the first item that could have a fraction
     * @param oneWouldDo whether a single value may stand for the list, so that even [0,5] can be read in two ways
     */
    public List<Field> numbers(int from, boolean oneWouldDo) {
        List<Field> items = items();
        boolean allAlike =
                items.stream().map(item -> item.node().toText()).distinct().count() == 1;
        Optional<String> pair =
                tightComma(from).filter(found -> !allAlike && (oneWouldDo || ((Node.Sequence) node).hasSpacedCommas()));
        if (pair.isPresent()) {
            throw new InputException(
                    position(),
                    "'%s' is ambiguous, as %s could be two numbers or one with a decimal comma"
                            .formatted(name, pair.get()),
                    "Write '%s' for two, or %s for one."
                            .formatted(pair.get().replace(",", ", "), pair.get().replace(',', '.')));
        }
        return items;
    }

    /** The same, quoting the text that was given. */
    public InputException refuseText(String cause, String remedy) {
        return refuse("is '" + Figures.shortened(text(), LONGEST_QUOTED) + "', " + cause, remedy);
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
        return sequence.items().stream().map(item -> part(name, item)).toList();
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

    /** As a mapping, where a lone value stands for this key's. */
    public Field underKey(String key) {
        return isMapping() ? this : part(name, Node.Mapping.empty(position()).with(key, node));
    }

    /** One key of a mapping, read before its other keys are checked. */
    public Optional<Field> peek(String key) {
        return mapping().entries().stream()
                .filter(entry -> entry.key().equalsIgnoreCase(key))
                .findFirst()
                .map(entry -> part(key, entry.value()));
    }

    /** The mapping without one key, which has been read apart. */
    public Field without(String key) {
        List<Node.Entry> rest = new ArrayList<>(mapping().entries());
        rest.stream()
                .filter(entry -> entry.key().equalsIgnoreCase(key))
                .findFirst()
                .ifPresent(rest::remove);
        return part(name, new Node.Mapping(rest, position()));
    }

    /** One key of a mapping in a file that fmm wrote, whose other keys do not matter. */
    public Field member(String key) {
        return peek(key)
                .orElseThrow(() -> refuse("lacks '" + key + "'", "Name a file that fmm wrote, as it wrote it."));
    }

    /** Of a file that fmm wrote. */
    public void requireFormat(int known) {
        Field format = member("format");
        if (!format.text().equals(String.valueOf(known))) {
            throw format.refuseText("but this version of fmm reads format " + known, "Upgrade fmm.");
        }
    }

    /** The entries of a mapping whose keys are names of the user's choosing. */
    public List<Field> named() {
        return mapping().entries().stream()
                .map(entry -> part(entry.key(), entry.value()))
                .toList();
    }

    /** @param owner what the keys belong to, as in "a swaption" */
    public Fields fields(String owner, String... keys) {
        return new Fields(this, owner, List.of(keys));
    }

    /** One of some fixed words, in any letter case. */
    public String word(Collection<String> words) {
        String text = text();
        String hyphenated = GAPS.matcher(text).replaceAll("-");
        return words.stream()
                .filter(word -> word.equalsIgnoreCase(text) || word.equalsIgnoreCase(hyphenated))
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
            throw refuseText(
                    "which is not a file name",
                    FileNames.remedyFor(text()).orElse("Give a path relative to this file."));
        }
    }
}
