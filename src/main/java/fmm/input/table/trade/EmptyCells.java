package fmm.input.table.trade;

import fmm.input.document.Node;
import fmm.input.document.RemarkLog;
import fmm.input.table.Row;
import fmm.numerics.Figures;
import fmm.scenario.Position;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Finds the empty cells that look lost, and not like a wish for the default: those in a column that trades of their kind fill. */
final class EmptyCells {
    /** One in this many, or fewer. */
    private static final int RARELY = 10;

    private record Place(String key, String kind) {}

    private final Map<Place, Integer> filled = new HashMap<>();
    private final Map<Place, List<String>> empty = new LinkedHashMap<>();
    private final Map<Place, Position> firstEmpty = new HashMap<>();

    /** @param keys those that the list has columns for */
    void read(Row row, String name, Node.Mapping terms, Collection<String> keys) {
        String type = terms.find("type").map(Node::toText).orElse("");
        for (String key : keys) {
            boolean applies = switch (key) {
                case "position" -> !type.matches("swap|bond");
                case "start" -> type.matches("swap|cap|floor");
                case "end", "length", "maturity", "notional", "notionals", "side", "type" -> false;
                default -> true;
            };
            Place place = new Place(key, key.matches("position|start") ? "" : type);
            if (applies && terms.find(key).isPresent()) {
                filled.merge(place, 1, Integer::sum);
            } else if (applies) {
                empty.computeIfAbsent(place, absent -> new ArrayList<>()).add(name);
                firstEmpty.putIfAbsent(place, row.position());
            }
        }
    }

    /** Once the rows are read. */
    void warn(RemarkLog log) {
        empty.forEach((place, names) -> {
            int others = filled.getOrDefault(place, 0);
            if (place.kind().isEmpty() ? others > 0 : others >= (RARELY - 1) * names.size()) {
                String taken = switch (place.key()) {
                    case "position" -> "long";
                    case "start" -> "spot";
                    default -> "its default";
                };
                log.warn(
                        Objects.requireNonNull(firstEmpty.get(place)),
                        "'%s' is filled in for other trades, but empty and taken for %s in %s"
                                .formatted(place.key(), taken, Figures.some(names)),
                        "Fill in the cells.");
            }
        });
    }
}
