package fmm.input.table;

import fmm.input.caption.Caption;
import fmm.input.caption.Topic;
import fmm.input.document.Field;
import fmm.input.document.Node;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the unit of a column's bare rates, where its own heading has none. */
public final class StatedUnit {
    /** A title that has these words gives the unit of something else. */
    private static final Pattern OF_OTHER_NUMBERS = Pattern.compile("(?i)offset|spread|margin|moneyness|shift");

    private static final Pattern STRIKES = Pattern.compile("(?i)strike");

    private StatedUnit() {}

    /**
     * The scenario's, or a column's that is headed Unit, or a title's. They must agree.
     *
     * @param heading of the numbers; one with a unit leaves only the scenario's to be held against it
     * @param areStrikes whether the numbers are, so that a title about strikes is about them
     */
    public static @Nullable Unit of(Table table, String heading, boolean areStrikes, @Nullable Unit stated) {
        if (Unit.inHeading(heading).isPresent()) {
            return stated;
        }
        Stream<Field> cells = table.header()
                .columns(name -> Headings.name(name).matches("(rate|quote|value|vol|volatility)?units?")
                        && !areStrikes
                        && !table.file().ignores(name))
                .boxed()
                .flatMap(column -> table.rows().stream()
                        .map(row -> new Field("the unit", new Node.Scalar(row.cell(column), row.position()))));
        Stream<Field> titles = table.titles().all().stream()
                .flatMap(row ->
                        row.cells().stream().map(cell -> new Field("the title", new Node.Scalar(cell, row.position()))))
                .filter(title ->
                        !OF_OTHER_NUMBERS.matcher(title.node().toText()).find()
                                && (areStrikes
                                        || !STRIKES.matcher(title.node().toText())
                                                .find()));
        Set<String> seen = new HashSet<>();
        Map<Unit, Field> said = new LinkedHashMap<>();
        Stream.concat(cells, titles)
                .filter(text -> seen.add(text.node().toText()))
                .forEach(text -> table.file()
                        .caption(text.node().toText(), Caption.Style.PROSE)
                        .senses(Topic.UNIT)
                        .forEach(sense -> said.putIfAbsent(Unit.of(sense), text)));
        if (stated != null && !said.isEmpty() && !said.containsKey(stated)) {
            throw said.values()
                    .iterator()
                    .next()
                    .refuseText(
                            "but the scenario says 'unit: " + Field.spelling(stated) + "'", "Correct one of the two.");
        }
        if (stated == null && said.size() > 1) {
            throw List.copyOf(said.values())
                    .get(1)
                    .refuseText(
                            "and so the file names more than one unit",
                            "Set 'unit' beside 'file', and give all the numbers in it.");
        }
        if (stated != null || said.isEmpty()) {
            return stated;
        }
        Unit unit = said.keySet().iterator().next();
        table.file()
                .note("Bare numbers in %s are read as it says, in %s."
                        .formatted(table.file().fileName(), unit == Unit.DECIMAL ? "decimals" : Field.spelling(unit)));
        return unit;
    }
}
