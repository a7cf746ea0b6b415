package fmm.input.document;

import fmm.scenario.InputException;
import fmm.scenario.Position;
import fmm.scenario.Problem;
import fmm.scenario.Problems;
import java.util.List;
import java.util.Optional;

/** A mapping with a fixed set of keys. Making one refuses every other key, so none is ever ignored. */
public final class Fields {
    private final Node.Mapping mapping;
    private final String owner;

    Fields(Node.Mapping mapping, String owner, List<String> keys) {
        this.mapping = mapping;
        this.owner = owner;
        Problems problems = new Problems();
        mapping.entries().stream()
                .filter(entry -> !keys.contains(entry.key()))
                .forEach(entry -> problems.add(new Problem(
                        entry.position(),
                        "unknown key '" + entry.key() + "' for " + owner,
                        Suggestions.among(entry.key(), keys))));
        problems.throwIfAny();
    }

    /**
     * Reads the key that says which variant a mapping is, and so which other keys it takes.
     *
     * @param anyKeys the keys of all the variants, so that a misspelling of this one is reported as that
     */
    public static Field variant(Field field, String owner, String key, String... anyKeys) {
        return field.peek(key).orElseGet(() -> field.fields(owner, anyKeys).required(key));
    }

    public Position position() {
        return mapping.position();
    }

    public Optional<Field> optional(String key) {
        return mapping.find(key).map(node -> new Field(key, node));
    }

    public Field required(String key) {
        return optional(key)
                .orElseThrow(() -> new InputException(position(), owner + " needs '" + key + "'", "Add it."));
    }

    public void forbidBoth(String key, String other) {
        if (optional(key).isPresent() && optional(other).isPresent()) {
            throw required(other).refuse("cannot go with '" + key + "'", "Keep one of the two.");
        }
    }

    /** The one of two keys that was given. */
    public Field either(String key, String other) {
        forbidBoth(key, other);
        return optional(key)
                .or(() -> optional(other))
                .orElseThrow(() -> new InputException(
                        position(), "%s needs '%s' or '%s'".formatted(owner, key, other), "Add one of the two."));
    }
}
