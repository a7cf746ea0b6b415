package fmm.input.yaml;

import fmm.input.document.Field;
import fmm.input.document.Node;
import fmm.scenario.Position;
import fmm.scenario.Problem;
import fmm.scenario.Problems;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Puts lists and mappings together, and notices where YAML has split a number at its comma. */
final class Assembly {
    private static final int LONGEST_NUMBER = 100;
    private static final Pattern WHOLE = Pattern.compile("[+-]?\\d+");
    private static final Pattern FRACTION = Pattern.compile("\\d[^.]*");
    private static final Pattern STARTS_WITH_DIGIT = Pattern.compile("\\d.*");
    private static final Pattern ENDS_WITH_DIGIT = Pattern.compile(".*\\d");
    private static final Pattern NOTHING = Pattern.compile("");
    private static final Pattern MERGE = Pattern.compile("<<");

    private Assembly() {}

    static Node sequence(List<Piece> items, Position position) {
        List<Integer> tight = IntStream.range(0, items.size() - 1)
                .filter(i -> items.get(i).touches(items.get(i + 1))
                        && items.get(i).matches(WHOLE)
                        && items.get(i + 1).matches(FRACTION))
                .boxed()
                .toList();
        boolean spaced =
                IntStream.range(0, items.size() - 1).anyMatch(i -> !items.get(i).touches(items.get(i + 1)));
        return new Node.Sequence(items.stream().map(Piece::node).toList(), position, tight, spaced);
    }

    /** @param pieces keys and values in turn */
    static Node mapping(List<Piece> pieces, Position position, Problems problems) {
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        Map<String, Node.Entry> merged = new LinkedHashMap<>();
        int next = 0;
        while (next < pieces.size()) {
            Piece written = pieces.get(next);
            Field key = new Field("key", written.node());
            Node value = pieces.get(next + 1).node();
            next += 2;
            while (value instanceof Node.Scalar start
                    && continuesNumber(pieces, next)
                    && start.text().length() < LONGEST_NUMBER) {
                value = new Node.Scalar(
                        start.text() + "," + pieces.get(next).node().toText(), start.position());
                next += 2;
            }
            if (written.matches(MERGE)) {
                merge(new Field("<<", value), key.position(), merged, problems);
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
        merged.forEach(entries::putIfAbsent);
        return new Node.Mapping(List.copyOf(entries.values()), position);
    }

    /** In one list the first wins, by YAML's rule. Between two merge keys there is no rule, and parsers differ. */
    private static void merge(Field sources, Position key, Map<String, Node.Entry> merged, Problems problems) {
        Map<String, Node.Entry> added = new LinkedHashMap<>();
        sources.oneOrMore()
                .forEach(source -> source.mapping().entries().forEach(entry -> added.putIfAbsent(entry.key(), entry)));
        added.forEach((name, entry) -> {
            Node.Entry earlier = merged.putIfAbsent(name, entry);
            if (earlier != null
                    && !earlier.value().toText().equals(entry.value().toText())) {
                problems.add(new Problem(
                        key,
                        "'" + name + "' comes from this '<<' and from an earlier one",
                        "Merge once, as in '<<: [*first, *second]', where the first wins."));
            }
        });
    }

    /** Between braces, YAML splits 3,5% or 1,000,000 at each comma into further keys without values. */
    private static boolean continuesNumber(List<Piece> pieces, int key) {
        return key < pieces.size()
                && pieces.get(key + 1).matches(NOTHING)
                && pieces.get(key).matches(STARTS_WITH_DIGIT)
                && pieces.subList(key - 2, key).stream()
                        .anyMatch(before -> before.matches(ENDS_WITH_DIGIT) && before.touches(pieces.get(key)));
    }
}
