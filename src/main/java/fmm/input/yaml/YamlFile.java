package fmm.input.yaml;

import fmm.input.document.Field;
import fmm.input.document.Node;
import fmm.input.document.Sources;
import fmm.scenario.InputException;
import fmm.scenario.Position;
import fmm.scenario.Problem;
import fmm.scenario.Problems;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * Reads a YAML file as a document. Nodes are composed and never constructed: YAML's own typing would
 * read 010 as 8, 1:30 as 90 and no as false, and would let a repeated key win in silence.
 */
public final class YamlFile {
    private static final int LONGEST_NUMBER = 100;
    private static final int MOST_ALIASES = 10_000;

    private final Path file;
    /** An aliased node is converted once and shared, so nested aliases cannot multiply the work. */
    private final IdentityHashMap<org.yaml.snakeyaml.nodes.Node, Node> converted = new IdentityHashMap<>();

    private final Problems problems;

    private YamlFile(Path file, Problems problems) {
        this.file = file;
        this.problems = problems;
    }

    /** @param askedAt where the file was named */
    public static Node read(Sources sources, Path file, Position askedAt) {
        Problems problems = new Problems();
        Node document = read(sources, file, askedAt, problems);
        problems.throwIfAny();
        return document;
    }

    /** @param problems gets those that leave the rest of the file readable */
    public static Node read(Sources sources, Path file, Position askedAt, Problems problems) {
        String text = sources.text(file, askedAt);
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Sources.LARGEST_FILE);
        options.setMaxAliasesForCollections(MOST_ALIASES);
        YamlFile reader = new YamlFile(file, problems);
        org.yaml.snakeyaml.nodes.Node root;
        try {
            root = new Yaml(options).compose(new StringReader(text));
        } catch (MarkedYAMLException malformed) {
            throw reader.malformed(malformed);
        } catch (YAMLException refused) {
            throw new InputException(
                    Position.of(file),
                    "the YAML cannot be read: " + refused.getMessage(),
                    "Save it as plain text, with less nesting and fewer aliases.");
        }
        if (root == null) {
            throw new InputException(
                    new Position(file, 1), "the file is empty", "Write a scenario in it, or remove it.");
        }
        return reader.convert(root);
    }

    private InputException malformed(MarkedYAMLException malformed) {
        Mark start = malformed.getContextMark();
        String context = start == null
                ? ""
                : " (%s that starts on line %s)".formatted(malformed.getContext(), start.getLine() + 1);
        return new InputException(
                position(malformed.getProblemMark()),
                "this is not valid YAML: " + malformed.getProblem() + context,
                malformed.getProblem().contains("another document")
                        ? "Put each scenario in a file of its own."
                        : "Check the brackets and the indentation (spaces, not tabs), and quote text that holds ': ' or '#'.");
    }

    private Position position(@Nullable Mark mark) {
        return new Position(file, mark == null ? 0 : mark.getLine() + 1);
    }

    private Node convert(org.yaml.snakeyaml.nodes.Node yaml) {
        Node done = converted.get(yaml);
        if (done != null) {
            return done;
        }
        Position position = position(yaml.getStartMark());
        if (yaml.isTwoStepsConstruction()) {
            throw new InputException(position, "this anchor contains an alias of itself", "Write the value out.");
        }
        if (!yaml.getTag().startsWith(Tag.PREFIX)) {
            throw new InputException(
                    position, "the YAML tag '" + yaml.getTag() + "' has no meaning here", "Remove it.");
        }
        if (yaml instanceof ScalarNode scalar) {
            done = new Node.Scalar(scalar.getValue(), position);
        } else if (yaml instanceof SequenceNode sequence) {
            done = convertSequence(sequence.getValue(), position);
        } else {
            done = convertMapping((MappingNode) yaml, position);
        }
        converted.put(yaml, done);
        return done;
    }

    private Node convertSequence(List<org.yaml.snakeyaml.nodes.Node> items, Position position) {
        List<Integer> tight = IntStream.range(0, items.size() - 1)
                .filter(i -> isOneNumber(items.get(i), items.get(i + 1)))
                .boxed()
                .toList();
        boolean spaced = IntStream.range(0, items.size() - 1).anyMatch(i -> !touch(items.get(i), items.get(i + 1)));
        return new Node.Sequence(items.stream().map(this::convert).toList(), position, tight, spaced);
    }

    /** Whether nothing but a comma stands between the two. */
    private static boolean touch(org.yaml.snakeyaml.nodes.Node first, org.yaml.snakeyaml.nodes.Node second) {
        return first.getEndMark().getIndex() + 1 == second.getStartMark().getIndex();
    }

    /** Whether the two, with their comma, read as a number like 0,5 or 1,25%. */
    private static boolean isOneNumber(org.yaml.snakeyaml.nodes.Node first, org.yaml.snakeyaml.nodes.Node second) {
        return first instanceof ScalarNode whole
                && second instanceof ScalarNode fraction
                && touch(first, second)
                && whole.isPlain()
                && fraction.isPlain()
                && whole.getValue().matches("[+-]?\\d+")
                && fraction.getValue().matches("\\d[^.]*");
    }

    /** Between braces, YAML splits 3,5% or 1,000,000 at each comma into further keys without values. */
    private static boolean continuesNumber(NodeTuple previous, NodeTuple next) {
        return next.getValueNode() instanceof ScalarNode none
                && none.getValue().isEmpty()
                && next.getKeyNode() instanceof ScalarNode rest
                && rest.getValue().matches("\\d.*")
                && Stream.of(previous.getValueNode(), previous.getKeyNode())
                        .anyMatch(before -> before instanceof ScalarNode start
                                && start.getValue().matches(".*\\d")
                                && touch(before, rest));
    }

    private Node convertMapping(MappingNode yaml, Position position) {
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        List<Node.Entry> merged = new ArrayList<>();
        List<NodeTuple> tuples = yaml.getValue();
        int next = 0;
        while (next < tuples.size()) {
            NodeTuple tuple = tuples.get(next++);
            Field key = new Field("key", convert(tuple.getKeyNode()));
            Node value = convert(tuple.getValueNode());
            while (value instanceof Node.Scalar start
                    && next < tuples.size()
                    && continuesNumber(tuples.get(next - 1), tuples.get(next))
                    && start.text().length() < LONGEST_NUMBER) {
                value = new Node.Scalar(
                        start.text() + ","
                                + convert(tuples.get(next++).getKeyNode()).toText(),
                        start.position());
            }
            if (tuple.getKeyNode().getTag().equals(Tag.MERGE)) {
                new Field("<<", value)
                        .oneOrMore()
                        .forEach(source -> merged.addAll(source.mapping().entries()));
                continue;
            }
            Node.Entry earlier = entries.putIfAbsent(key.text(), new Node.Entry(key.text(), key.position(), value));
            if (earlier != null) {
                problems.add(new Problem(
                        key.position(),
                        "'%s' is given twice; the first is on line %s"
                                .formatted(key.text(), earlier.position().line()),
                        "Remove or rename one."));
            }
        }
        merged.forEach(entry -> entries.putIfAbsent(entry.key(), entry));
        return new Node.Mapping(List.copyOf(entries.values()), position);
    }
}
