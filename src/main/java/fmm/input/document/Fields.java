package fmm.input.document;

import fmm.scenario.InputException;
import fmm.scenario.Position;
import fmm.scenario.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A mapping with a fixed set of keys, in any letter case. Making one refuses every other key, so none is ever ignored. */
public final class Fields {
    private final Field whole;
    private final String owner;
    private final Map<String, Node> values = new HashMap<>();

    /** Keys that an unknown one probably stands for; that they are missing goes without saying. */
    private final Set<String> misspelt = new HashSet<>();

    Fields(Field whole, String owner, List<String> keys) {
        this.whole = whole;
        this.owner = owner;
        List<Problem> problems = new ArrayList<>();
        for (Node.Entry entry : whole.mapping().entries()) {
            String key = entry.key().toLowerCase(Locale.ROOT);
            if (!keys.contains(key)) {
                Suggestions.close(key, keys).ifPresent(misspelt::add);
                problems.add(new Problem(
                        entry.position(),
                        "unknown key '" + entry.key() + "' for " + owner,
                        BookedTerms.remedy(key)
                                .filter(remedy -> keys.stream().noneMatch(BookedTerms::isLagOrHistory))
                                .orElseGet(() -> Suggestions.among(key, keys))));
            } else if (values.putIfAbsent(key, entry.value()) != null) {
                problems.add(new Problem(entry.position(), "'" + key + "' is given twice", "Remove one."));
            }
        }
        whole.report(problems);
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
        return whole.position();
    }

    public Optional<Field> optional(String key) {
        return Optional.ofNullable(values.get(key)).map(node -> whole.part(key, node));
    }

    /** Also empty if the value is refused while problems are being collected. */
    public <T> Optional<T> optional(String key, Function<Field, T> reader) {
        return optional(key).flatMap(field -> field.attempt(reader));
    }

    public Field required(String key) {
        return optional(key).orElseThrow(() -> missing(owner + " needs '" + key + "'", "Add it.", key));
    }

    /** Reads it now, and gives up only when the value is used, so that the other keys are read first. */
    public <T> Supplier<T> required(String key, Function<Field, T> reader) {
        return whole.deferred(() -> reader.apply(required(key)));
    }

    /** Likewise for something that several keys make up. */
    public <T> Supplier<T> deferred(Supplier<T> reader) {
        return whole.deferred(reader);
    }

    public void forbidBoth(String key, String other) {
        if (optional(key).isPresent() && optional(other).isPresent()) {
            whole.report(required(other)
                    .refuse("cannot go with '" + key + "'", "Keep one of the two.")
                    .problems());
        }
    }

    /** The one of two keys that was given. */
    public Field either(String key, String other) {
        forbidBoth(key, other);
        return optional(key)
                .or(() -> optional(other))
                .orElseThrow(() -> missing(
                        "%s needs '%s' or '%s'".formatted(owner, key, other), "Add one of the two.", key, other));
    }

    private InputException missing(String cause, String remedy, String... keys) {
        return Stream.of(keys).anyMatch(misspelt::contains)
                ? InputException.alreadyReported()
                : new InputException(position(), cause, remedy);
    }
}
