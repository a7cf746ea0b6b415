package fmm.gherkin;

import fmm.input.document.Field;
import fmm.input.document.Node;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** A draft's named products or engines, and which of them the next Then step is about. */
final class NamedEntries {
    private final Map<String, Node.Entry> entries = new LinkedHashMap<>();

    /** Those set up since the last run of Then steps. */
    private final Set<String> latest = new LinkedHashSet<>();

    private boolean checked;

    void replaceWith(List<Node.Entry> others) {
        entries.clear();
        latest.clear();
        others.forEach(this::put);
    }

    /** Adds it, or replaces the one of that name. */
    void put(Node.Entry entry) {
        if (checked) {
            latest.clear();
            checked = false;
        }
        entries.put(entry.key(), entry);
        latest.add(entry.key());
    }

    void markChecked() {
        checked = true;
    }

    boolean isEmpty() {
        return entries.isEmpty();
    }

    boolean has(String name) {
        return entries.containsKey(name);
    }

    List<String> latest() {
        return List.copyOf(latest);
    }

    String unusedName(String stem) {
        String name = stem;
        for (int number = 2; has(name); number++) {
            name = stem + "-" + number;
        }
        return name;
    }

    /** Those whose key has one of these values. */
    List<String> namesWith(String key, String... values) {
        return entries.values().stream()
                .filter(entry -> new Field(entry.key(), entry.value())
                        .peek(key)
                        .map(word -> word.text().toLowerCase(Locale.ROOT))
                        .filter(List.of(values)::contains)
                        .isPresent())
                .map(Node.Entry::key)
                .toList();
    }

    /** The document with these under the key, if there are any. */
    Node.Mapping into(Node.Mapping document, String key) {
        List<Node.Entry> all = List.copyOf(entries.values());
        return isEmpty()
                ? document
                : document.with(key, new Node.Mapping(all, all.get(0).position()));
    }
}
