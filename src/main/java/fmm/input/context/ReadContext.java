package fmm.input.context;

import fmm.check.value.OwnCheck;
import fmm.engine.external.PlugInEngine;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.document.Node;
import fmm.input.document.RefusedTrades;
import fmm.input.document.Suggestions;
import fmm.input.grammar.Dates;
import fmm.input.grammar.DecimalMark;
import fmm.input.table.TableFile;
import fmm.input.table.Unit;
import fmm.input.table.trade.TradeList;
import fmm.market.Schedule;
import fmm.scenario.InputException;
import fmm.scenario.Problems;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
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
    private final Set<String> notes = new LinkedHashSet<>();
    private final Map<String, PlugInEngine> pricers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final IdentityHashMap<Node, OwnCheck.Rule> rules = new IdentityHashMap<>();
    private final Map<Field, Node> earlyLists = new LinkedHashMap<>();
    private final Set<Node> listsOfSteps = Collections.newSetFromMap(new IdentityHashMap<>());
    private final RefusedTrades refusedTrades = new RefusedTrades();
    private Dates.@Nullable Order dateOrder;

    public ReadContext(Includes includes) {
        this.includes = includes;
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
        notes.add(note);
    }

    public List<String> notes() {
        return Stream.concat(
                        notes.stream(),
                        sectionsSeen.stream()
                                .filter(section -> !sectionsUsed.contains(section))
                                .map(section -> "The %s in %s was not used, as the scenario has another."
                                        .formatted(
                                                section.name(), section.file().getFileName())))
                .toList();
    }

    /** The market's, which is the default for the scenario's files too. */
    public Dates.@Nullable Order dateOrder() {
        return dateOrder;
    }

    public void setDateOrder(Dates.Order order) {
        dateOrder = order;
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
                fields.optional("decimal", word -> word.choice(DecimalMark.class))
                        .orElse(null),
                fields.optional("date-order", word -> word.choice(Dates.Order.class))
                        .orElse(dateOrder),
                this::note,
                columns);
    }

    public static @Nullable Unit unit(Fields fields) {
        return fields.optional("unit", word -> word.choice(Unit.class)).orElse(null);
    }

    public RefusedTrades refusedTrades() {
        return refusedTrades;
    }

    /** Marks a list of products that a step made up, and in which the user named none. */
    public void markImplied(Node products) {
        listsOfSteps.add(products);
    }

    public boolean isImplied(Node products) {
        return listsOfSteps.contains(products);
    }

    /**
     * For steps, which need the trades' names before the market has been read.
     *
     * @param booked whether the market so far has dates and no tenor
     */
    public Field productsSoFar(Field section, boolean booked) {
        Field read = productsOrAllProblems(section, null, booked);
        earlyLists.put(section, read.node());
        return read;
    }

    /** Holds the lists that steps have read against the market. */
    public void confirmEarlyLists(@Nullable Schedule schedule, boolean booked) {
        earlyLists.forEach((list, early) -> {
            Set<Node.Entry> before =
                    Set.copyOf(list.part(list.name(), early).mapping().entries());
            if (!before.containsAll(
                    productsOrAllProblems(list, schedule, booked).mapping().entries())) {
                throw new InputException(
                        list.position(),
                        "these trades were read for another kind of market than the scenario ends up with",
                        "Put the steps for the market before this one.");
            }
        });
    }

    private Field productsOrAllProblems(Field section, @Nullable Schedule schedule, boolean booked) {
        Problems problems = new Problems();
        Optional<Field> read =
                problems.attempt(() -> products(new Field(section.name(), section.node(), problems), schedule, booked));
        problems.throwIfAny();
        return section.part(section.name(), read.orElseThrow().node());
    }

    /** The {@code products} written in place, or those of the trade list that they name. */
    public Field products(Field section, @Nullable Schedule schedule, boolean booked) {
        Field named = section.isMapping() || section.isList()
                ? section
                : section.part(
                        section.name(), Node.Mapping.empty(section.position()).with("file", section.node()));
        if (named.peek("file").filter(file -> !file.isMapping()).isEmpty()) {
            return section;
        }
        Fields fields = named.fields("a list of trades", "file", "unit", "ignore", "columns", "decimal", "date-order");
        List<String> ignored = fields.optional("ignore").map(Field::oneOrMore).orElse(List.of()).stream()
                .map(Field::text)
                .toList();
        return section.part(
                section.name(),
                TradeList.read(
                        table(fields, TradeList.keys()),
                        unit(fields),
                        ignored,
                        schedule,
                        booked ? refusedTrades : null));
    }
}
