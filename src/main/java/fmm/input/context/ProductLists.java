package fmm.input.context;

import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.document.Node;
import fmm.input.document.RefusedTrades;
import fmm.input.table.trade.TradeList;
import fmm.input.termsheet.TermSheet;
import fmm.market.Schedule;
import fmm.scenario.InputException;
import fmm.scenario.Labels;
import fmm.scenario.Problems;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the files that a scenario's {@code products} name, and keeps what they say beside the trades' keys. */
public final class ProductLists {
    private final ReadContext context;
    private final IdentityHashMap<Node, TermSheet> termSheets = new IdentityHashMap<>();
    private final Map<Field, Node> earlyLists = new LinkedHashMap<>();
    private final RefusedTrades refusedTrades = new RefusedTrades();
    private final Labels labels = new Labels();

    ProductLists(ReadContext context) {
        this.context = context;
    }

    public Labels labels() {
        return labels;
    }

    public RefusedTrades refusedTrades() {
        return refusedTrades;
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
        Field named = section.isList() ? section : section.underKey("file");
        if (named.peek("file").filter(file -> !file.isMapping()).isEmpty()) {
            return section;
        }
        if (TradeFiles.areAt(named.member("file"), context.includes().sources())) {
            return section.part(
                    section.name(),
                    tradeFiles(named.fields("trades in XML", "file", "ignore", "party", "ore-version"), booked));
        }
        Fields fields =
                named.fields("a list of trades", "file", "sheet", "unit", "ignore", "columns", "decimal", "date-order");
        return section.part(
                section.name(),
                TradeList.read(
                        context.table(fields, TradeList.keys()),
                        ReadContext.unit(fields),
                        new TradeList.Market(schedule, context.highestRate()),
                        booked ? refusedTrades : null,
                        labels));
    }

    static List<String> ignored(Fields fields) {
        return fields.optional("ignore").map(Field::oneOrMore).orElse(List.of()).stream()
                .map(Field::text)
                .toList();
    }

    private Node tradeFiles(Fields fields, boolean booked) {
        if (!booked) {
            throw fields.required("file")
                    .refuseText(
                            "but trades from ORE or FpML have schedules of their own",
                            "Give the market an 'as-of' and no 'tenor', ahead of the trades.");
        }
        Map<Node.Entry, TermSheet> read =
                new TradeFiles(fields, context.includes().sources(), refusedTrades, labels).read(context.log());
        read.forEach((entry, sheet) -> termSheets.put(entry.value(), sheet));
        return new Node.Mapping(List.copyOf(read.keySet()), fields.position());
    }

    /** For that very node, if it stands for a trade of an XML file. */
    public Optional<TermSheet> termSheet(Node product) {
        return Optional.ofNullable(termSheets.get(product));
    }
}
