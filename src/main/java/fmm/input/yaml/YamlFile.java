package fmm.input.yaml;

import fmm.input.document.Field;
import fmm.input.document.Node;
import fmm.input.document.Sources;
import fmm.scenario.InputException;
import fmm.scenario.Position;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
    private static final int MOST_ALIASES = 10_000;

    private final Path file;
    /** An aliased node is converted once and shared, so nested aliases cannot multiply the work. */
    private final IdentityHashMap<org.yaml.snakeyaml.nodes.Node, Node> converted = new IdentityHashMap<>();

    private YamlFile(Path file) {
        this.file = file;
    }

    /** @param askedAt where the file was named */
    public static Node read(Sources sources, Path file, Position askedAt) {
        String text = sources.text(file, askedAt);
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Sources.LARGEST_FILE);
        options.setMaxAliasesForCollections(MOST_ALIASES);
        YamlFile reader = new YamlFile(file);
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
            done = new Node.Sequence(
                    sequence.getValue().stream().map(this::convert).toList(), position);
        } else {
            done = convertMapping((MappingNode) yaml, position);
        }
        converted.put(yaml, done);
        return done;
    }

    private Node convertMapping(MappingNode yaml, Position position) {
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        List<Node.Entry> merged = new ArrayList<>();
        for (NodeTuple tuple : yaml.getValue()) {
            Field key = new Field("key", convert(tuple.getKeyNode()));
            Node value = convert(tuple.getValueNode());
            if (tuple.getKeyNode().getTag().equals(Tag.MERGE)) {
                new Field("<<", value)
                        .oneOrMore()
                        .forEach(source -> merged.addAll(source.mapping().entries()));
                continue;
            }
            Node.Entry earlier = entries.put(key.text(), new Node.Entry(key.text(), key.position(), value));
            if (earlier != null) {
                throw new InputException(
                        key.position(),
                        "'%s' is given twice; the first is on line %s"
                                .formatted(key.text(), earlier.position().line()),
                        "Remove or rename one.");
            }
        }
        merged.forEach(entry -> entries.putIfAbsent(entry.key(), entry));
        return new Node.Mapping(List.copyOf(entries.values()), position);
    }
}
