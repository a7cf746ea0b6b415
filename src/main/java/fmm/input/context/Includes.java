package fmm.input.context;

import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.document.Node;
import fmm.input.document.Sources;
import fmm.input.yaml.YamlFile;
import fmm.scenario.Problems;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads the market and model files that scenarios name, and remembers them, so that a folder run can skip them. */
public final class Includes {
    private final Set<Path> included = new HashSet<>();

    private final Sources sources;

    public Includes(Sources sources) {
        this.sources = sources;
    }

    public Sources sources() {
        return sources;
    }

    private Node read(Field name) {
        Path file = name.path();
        included.add(file.toAbsolutePath().normalize());
        return YamlFile.read(sources, file, name.position());
    }

    /**
     * A {@code market} or {@code model}, written in place or named by a path. Its file may repeat the key.
     *
     * @param beside hears of the other section, if the file has that too
     */
    Field resolve(Field section, Consumer<Field> beside) {
        if (!(section.node() instanceof Node.Scalar)) {
            return section;
        }
        Field content = section.part(section.name(), read(section));
        Optional<Field> repeated = content.isMapping() ? content.peek(section.name()) : Optional.of(content);
        if (repeated.filter(inner -> inner.node() instanceof Node.Scalar).isPresent()) {
            throw repeated.get()
                    .refuseText(
                            "but this file is itself included from " + section.position()
                                    + ", and includes can neither nest nor form a cycle",
                            "Write the " + section.name() + " out here.");
        }
        if (repeated.isEmpty()) {
            return content;
        }
        Fields sections = content.fields("an included file", "market", "model");
        sections.optional(section.name().equals("market") ? "model" : "market").ifPresent(beside);
        return sections.required(section.name());
    }

    /** Notes the files that a scenario names, even if it turns out to be unreadable or is never run. */
    public void note(Node.Mapping scenario) {
        Node.Mapping keys = scenario.inLowerCase();
        Stream<Node> challengers = keys.find("challengers").stream()
                .filter(Node.Mapping.class::isInstance)
                .flatMap(all -> ((Node.Mapping) all).entries().stream())
                .map(Node.Entry::value);
        Stream.concat(Stream.of("market", "model").flatMap(key -> keys.find(key).stream()), challengers)
                .filter(Node.Scalar.class::isInstance)
                .flatMap(node -> new Problems().attempt(() -> new Field("the file", node).path()).stream())
                .forEach(file -> included.add(file.toAbsolutePath().normalize()));
    }

    public boolean contains(Path file) {
        return included.contains(file.toAbsolutePath().normalize());
    }
}
