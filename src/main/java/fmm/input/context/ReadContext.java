package fmm.input.context;

import fmm.check.value.OwnCheck;
import fmm.engine.external.PlugInEngine;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.document.Node;
import fmm.input.document.RemarkLog;
import fmm.input.document.Suggestions;
import fmm.input.grammar.Dates;
import fmm.input.grammar.DecimalMark;
import fmm.input.table.TableFile;
import fmm.input.table.Unit;
import fmm.scenario.Remarks;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What the readers of one scenario share: its files, what Java code has added, and notes for the report on what they assumed. */
public final class ReadContext {
    private record Section(String name, Path file) {
        static Section of(Field field) {
            return new Section(field.name(), field.position().file());
        }
    }

    private final Includes includes;
    private final Set<Section> sectionsSeen = new LinkedHashSet<>();
    private final Set<Section> sectionsUsed = new HashSet<>();
    private final RemarkLog log = new RemarkLog();
    private final Map<String, PlugInEngine> pricers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final IdentityHashMap<Node, OwnCheck.Rule> rules = new IdentityHashMap<>();
    private final Set<Node> listsOfSteps = Collections.newSetFromMap(new IdentityHashMap<>());
    private final ProductLists lists = new ProductLists(this);
    private Dates.@Nullable Order dateOrder;
    private OptionalDouble highestRate = OptionalDouble.empty();

    public ReadContext(Includes includes) {
        this.includes = includes;
    }

    public ProductLists lists() {
        return lists;
    }

    public Includes includes() {
        return includes;
    }

    /** A {@code market} or {@code model}, written in place or named by a path. */
    public Field section(Field section) {
        Field resolved = includes.resolve(section, other -> sectionsSeen.add(Section.of(other)));
        sectionsUsed.add(Section.of(resolved));
        return resolved;
    }

    /** As {@link #section}, for a look at it that does not count as using it. */
    public Field peekAt(Field section) {
        return includes.resolve(section, other -> {});
    }

    public void plugIn(PlugInEngine pricer) {
        pricers.put(pricer.name(), pricer);
    }

    public PlugInEngine pricer(Field name) {
        return Optional.ofNullable(pricers.get(name.text()))
                .orElseThrow(() -> name.refuseText(
                        "but no pricer of that name is plugged in",
                        pricers.isEmpty()
                                ? "Run it from Java with Fmm.withPricer, or export the prices and use 'method: external'."
                                : Suggestions.among(name.text(), pricers.keySet())));
    }

    /** Makes that very node stand for a rule, which no text can state. */
    public void bind(Node check, OwnCheck.Rule rule) {
        rules.put(check, rule);
    }

    public Optional<OwnCheck.Rule> rule(Node check) {
        return Optional.ofNullable(rules.get(check));
    }

    public void note(String note) {
        log.note(note);
    }

    public RemarkLog log() {
        return log;
    }

    /** Once the scenario is read. */
    public Remarks remarks() {
        sectionsSeen.stream()
                .filter(section -> !sectionsUsed.contains(section))
                .forEach(section -> note("The %s in %s was not used, as the scenario has another."
                        .formatted(section.name(), section.file().getFileName())));
        return log.soFar();
    }

    /** The market's, which is the default for the scenario's files too. */
    public Dates.@Nullable Order dateOrder() {
        return dateOrder;
    }

    public void setDateOrder(Dates.Order order) {
        dateOrder = order;
    }

    /** In size, of the curve's zero rates. A rate without a unit is held against it. */
    OptionalDouble highestRate() {
        return highestRate;
    }

    public void setHighestRate(double rate) {
        highestRate = OptionalDouble.of(rate);
    }

    /** The file under the key {@code file}, with the keys that settle how it is written. */
    public TableFile table(Fields fields) {
        return table(fields, List.of());
    }

    /** @param keys that its {@code columns} may give headings for */
    public TableFile table(Fields fields, List<String> keys) {
        Map<String, Field> columns = new TreeMap<>();
        fields.optional("columns")
                .map(given -> given.fields("the columns", keys.toArray(String[]::new)))
                .ifPresent(given ->
                        keys.forEach(key -> given.optional(key).ifPresent(heading -> columns.put(key, heading))));
        return new TableFile(
                includes.sources(),
                fields.required("file"),
                new TableFile.Settings(
                        fields.optional("sheet").orElse(null),
                        fields.optional("decimal", word -> word.choice(DecimalMark.class))
                                .orElse(null),
                        fields.optional("date-order", word -> word.choice(Dates.Order.class))
                                .orElse(dateOrder),
                        fields.optional("column").orElse(null),
                        columns,
                        ProductLists.ignored(fields)),
                log);
    }

    public static @Nullable Unit unit(Fields fields) {
        return fields.optional("unit", word -> word.choice(Unit.class)).orElse(null);
    }

    /** Marks a list of products that a step made up, and in which the user named none. */
    public void markImplied(Node products) {
        listsOfSteps.add(products);
    }

    public boolean isImplied(Node products) {
        return listsOfSteps.contains(products);
    }
}
