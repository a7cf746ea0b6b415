package fmm.input.table.trade;

import fmm.input.caption.Premises;
import fmm.input.caption.Sense;
import fmm.input.caption.Topic;
import fmm.input.document.BookedTerms;
import fmm.input.document.Node;
import fmm.input.document.RefusedTrades;
import fmm.input.document.Suggestions;
import fmm.input.table.Captions;
import fmm.input.table.Headings;
import fmm.input.table.MarketColumns;
import fmm.input.table.Row;
import fmm.input.table.SpareColumns;
import fmm.input.table.Table;
import fmm.input.table.TableFile;
import fmm.input.table.Unit;
import fmm.market.Schedule;
import fmm.scenario.InputException;
import fmm.scenario.Labels;
import fmm.scenario.Problem;
import fmm.scenario.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a list of trades into what {@code products} would hold in YAML: a column for each key, and empty cells for keys not given. */
public final class TradeList {

    /**
     * What a list is held against.
     *
     * @param today null if the market has no dates, or has not been read yet
     * @param highestRate in size, of its curve's zero rates
     */
    public record Market(@Nullable Schedule today, OptionalDouble highestRate) {}

    private final Table table;
    private final @Nullable Schedule today;
    private final TradeCells cells;
    private final BookedRows guard;
    private final boolean booked;
    private final Map<String, List<String>> headings;
    private final ProductNames names;
    private final MarketColumns market;
    private final Map<Integer, String> keys = new TreeMap<>();
    private final StatusColumns status;
    private final List<Integer> unread;
    private final Descriptions descriptions;
    private final EmptyCells emptyCells = new EmptyCells();

    private TradeList(Table table, @Nullable Unit strikeUnit, Market held, boolean booked) {
        this.table = table;
        this.booked = booked;
        today = held.today();
        headings = TradeColumns.headings(booked, table.file()::ignores);
        market = new MarketColumns(table, today);
        names = new ProductNames(table);
        guard = new BookedRows(table, today);
        headings.forEach((key, alike) -> table.column(alike).stream()
                .filter(column -> column != names.column())
                .forEach(column -> keys.put(column, key)));
        if (!keys.containsValue("type")) {
            throw new InputException(
                    table.header().position(),
                    "no column is headed 'type'",
                    "Add one, with words like swaption and cap.");
        }
        Captions captions = new Captions(table, Premises.on(today).taking(Sense.PLAIN)).names(names.column());
        market.holdHeadings(captions);
        cells = new TradeCells(captions, keys, strikeUnit, held);
        status = new StatusColumns(captions, today);
        captions.surroundings(captions.premises()
                        .taking(cells.scale())
                        .whatever(Topic.UNIT, Topic.OPTIONS, Topic.LEG, Topic.DIRECTION, Topic.QUOTE, Topic.ACCRUED))
                .conclude();
        unread = table.otherColumns(captions::isRead);
        descriptions = new Descriptions(table, today, unread);
    }

    /**
     * Rows that cannot be read are reported through the file's name, and left out.
     *
     * @param bookedRows null on a shared tenor; otherwise where such rows are reported instead
     * @param labels gains what the bookkeeping columns say
     */
    public static Node.Mapping read(
            TableFile file,
            @Nullable Unit strikeUnit,
            Market market,
            @Nullable RefusedTrades bookedRows,
            Labels labels) {
        Table table = file.open(found -> found.find(
                        (row, next) ->
                                row.width() > 1 && row.names(ProductNames.HEADINGS) && row.names(TradeColumns.TYPE),
                        true)
                .orElseThrow(() -> found.refuse(
                        "no row has the headings 'product' and 'type'",
                        "Add a header with those and the products' other keys.")));
        TradeList list = new TradeList(table, strikeUnit, market, bookedRows != null);
        LegsAbove.requireNone(table, list.keys);
        list.accountForOtherColumns();
        Stream.concat(list.unread.stream(), list.status.columns().stream())
                .sorted()
                .forEach(column -> list.label(column, labels));
        List<Node.Entry> trades = table.rows().stream()
                .filter(row -> !list.isTotal(row))
                .flatMap(row -> list.attempt(row, bookedRows).stream())
                .toList();
        if (trades.isEmpty()) {
            throw new InputException(bookedRows == null ? List.of() : bookedRows.problems());
        }
        list.status.warn();
        list.descriptions.warn();
        list.emptyCells.warn(file.log());
        return new Node.Mapping(trades, table.header().position());
    }

    /** Those that a column can stand for. */
    public static List<String> keys() {
        return Stream.concat(Stream.of("product"), TradeColumns.headings(true, name -> false).keySet().stream())
                .toList();
    }

    /** A row that adds the others up is no trade. */
    private boolean isTotal(Row row) {
        boolean total = row.cells().stream().anyMatch(ProductNames::isTotal)
                && keys.entrySet().stream()
                        .allMatch(column -> !column.getValue().equals("type")
                                || row.cell(column.getKey()).isEmpty()
                                || ProductNames.isTotal(row.cell(column.getKey())))
                && (row.cell(names.column()).isEmpty() || ProductNames.isTotal(row.cell(names.column())));
        if (total) {
            ProductNames.noteTotal(table, row);
        }
        return total;
    }

    private void label(int column, Labels labels) {
        String heading = table.header().cell(column);
        if (!heading.isEmpty()
                && !PriceList.HEADINGS.contains(Headings.name(heading))
                && !Headings.name(heading).endsWith("date")) {
            table.rows().forEach(row -> labels.put(heading, row.cell(names.column()), row.cell(column)));
        }
    }

    private void accountForOtherColumns() {
        table.noteUnread(unread);
        for (int column : unread) {
            String heading = table.text(table.header(), column).name();
            if (!table.file().ignores(heading) && !isHarmless(column)) {
                table.file()
                        .name()
                        .report(List.of(new Problem(
                                table.header().position(),
                                "unknown column '" + heading + "' in a list of trades",
                                objection(Headings.name(heading))
                                        + " To pass over it, list it under 'ignore' beside 'file'.")));
            }
        }
    }

    private boolean isHarmless(int column) {
        String name = Headings.name(table.header().cell(column));
        List<String> texts = table.rows().stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        if (texts.stream()
                .allMatch(cell -> cell.matches("(?i)pay(er)?|rec(eiver?)?|buy|sell|long|short|forward|backward"))) {
            return false;
        }
        return ((SpareColumns.isBookkeeping(name) || name.endsWith("tradedate"))
                        && !(booked && BookedRows.mayBearOnPrice(name)))
                || PriceList.HEADINGS.contains(name)
                || (!booked
                        && BookedTerms.isLagOrHistory(name)
                        && texts.stream().allMatch(cell -> cell.matches("(?i)0+([.,]0*)?\\s*(b?d|days?)?")));
    }

    private String objection(String name) {
        List<String> absent = headings.keySet().stream()
                .filter(key -> !keys.containsValue(key))
                .sorted()
                .toList();
        return BookedTerms.remedy(name)
                .filter(remedy -> !booked)
                .or(() -> Suggestions.close(name, absent).map(Suggestions::question))
                .orElse("It may bear on the prices.");
    }

    private Optional<Node.Entry> attempt(Row row, @Nullable RefusedTrades bookedRows) {
        if (bookedRows == null) {
            return table.file().name().attempt(unused -> entry(table.fitting(row)));
        }
        Problems problems = new Problems();
        Optional<Node.Entry> read = problems.attempt(() -> entry(table.fitting(row)));
        bookedRows.add(row.cell(names.column()), problems.list());
        return read;
    }

    private Node.Entry entry(Row row) {
        String name = names.read(row).text();
        market.require(row);
        if (booked) {
            guard.require(row, name, keys);
        }
        List<Node.Entry> terms = new ArrayList<>();
        keys.forEach((column, key) -> {
            if (!row.cell(column).isEmpty()) {
                terms.add(new Node.Entry(key, row.position(), cells.value(row, column, key)));
            }
        });
        TypeCell.translate(terms, today);
        BlotterTerms.translate(terms, name);
        if (terms.stream().noneMatch(term -> term.key().equals("notionals"))) {
            requireCell("notional", terms, row, name);
        }
        if (terms.stream()
                .anyMatch(term ->
                        term.key().equals("type") && term.value().toText().matches("(?i)swap(tion)?|bermudan"))) {
            requireCell("side", terms, row, name);
            if (terms.stream().noneMatch(term -> term.key().equals("side"))) {
                table.file()
                        .log()
                        .warn(
                                table.header().position(),
                                "there is no column 'side', so the swaps and swaptions are taken for payers",
                                "Add one.");
            }
        }
        Node.Mapping all = new Node.Mapping(terms, row.position());
        status.requireLive(row, name, all);
        descriptions.read(row, name, all);
        emptyCells.read(row, name, all, keys.values());
        return new Node.Entry(name, row.position(), all);
    }

    /** An empty cell in a column that exists is a lost value, and does not ask for the default. */
    private void requireCell(String key, List<Node.Entry> terms, Row row, String name) {
        if (keys.containsValue(key)
                && terms.stream().noneMatch(term -> term.key().equals(key))) {
            throw new InputException(row.position(), "'" + name + "' has no " + key, "Fill in the cell.");
        }
    }
}
