package fmm.input;

import fmm.input.csv.CsvFile;
import fmm.input.csv.TradeList;
import fmm.input.csv.Unit;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.document.Node;
import fmm.input.grammar.Dates;
import fmm.input.grammar.DecimalMark;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the readers of one scenario share: its files, and notes for the report on what they assumed. */
public final class Reading {
    private final Includes includes;
    private final Set<String> notes = new LinkedHashSet<>();
    private Dates.@Nullable Order dateOrder;

    public Reading(Includes includes) {
        this.includes = includes;
    }

    public Includes includes() {
        return includes;
    }

    void note(String note) {
        notes.add(note);
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    /** The market's, which is the default for the scenario's files too. */
    Dates.@Nullable Order dateOrder() {
        return dateOrder;
    }

    void setDateOrder(Dates.Order order) {
        dateOrder = order;
    }

    /** The file under the key {@code file}, with the keys that settle how it is written. */
    CsvFile csv(Fields fields) {
        return new CsvFile(
                includes.sources(),
                fields.required("file"),
                fields.optional("decimal", word -> word.choice(DecimalMark.class))
                        .orElse(null),
                fields.optional("date-order", word -> word.choice(Dates.Order.class))
                        .orElse(dateOrder),
                this::note);
    }

    static @Nullable Unit unit(Fields fields) {
        return fields.optional("unit", word -> word.choice(Unit.class)).orElse(null);
    }

    /** The {@code products} written in place, or those of the trade list that they name. */
    public Field products(Field section) {
        Field named = section.isMapping() || section.isList()
                ? section
                : section.part(
                        section.name(), Node.Mapping.empty(section.position()).with("file", section.node()));
        if (named.peek("file").filter(file -> !file.isMapping()).isEmpty()) {
            return section;
        }
        Fields fields = named.fields("a list of trades", "file", "unit", "ignore", "decimal", "date-order");
        List<String> ignored = fields.optional("ignore").map(Field::oneOrMore).orElse(List.of()).stream()
                .map(Field::text)
                .toList();
        return section.part(section.name(), TradeList.read(csv(fields), unit(fields), ignored));
    }
}
