package fmm.input.table.trade;

import fmm.input.caption.Premises;
import fmm.input.caption.Sense;
import fmm.input.caption.Topic;
import fmm.input.document.Field;
import fmm.input.document.RemarkLog;
import fmm.input.grammar.Numbers;
import fmm.input.table.Captions;
import fmm.input.table.Headings;
import fmm.input.table.MarketColumns;
import fmm.input.table.SpareColumns;
import fmm.input.table.Table;
import fmm.input.table.TableFile;
import fmm.market.Schedule;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads another pricer's prices. */
public final class PriceList {
    static final List<String> HEADINGS = List.of("price", "npv", "pv", "value", "presentvalue", "mtm");

    /** Beside prices, an instrument is a trade and not its type. */
    private static final List<String> NAMES = Stream.concat(
                    ProductNames.HEADINGS.stream(), Stream.of("instrument", "deal", "ticket", "reference"))
            .toList();

    /** By row: a total may be of prices with more digits than the file shows. */
    private static final double ROUNDING = 1;

    private static final List<String> BASE_CURRENCY =
            List.of("basecurrency", "baseccy", "reportingcurrency", "reportingccy", "reportcurrency", "reportccy");

    /** What a price file says of these is about the trades or their model, and the prices are compared just the same. */
    private static final Topic[] OF_THE_TRADES = {
        Topic.CONTENT,
        Topic.COMPOUNDING,
        Topic.DAY_COUNT,
        Topic.VOLATILITY,
        Topic.HORIZON,
        Topic.OPTIONS,
        Topic.DIRECTION,
        Topic.STRUCTURE,
        Topic.TIME_UNIT
    };

    private PriceList() {}

    /**
     * By product, in the file's order. A row with an empty price counts as missing.
     *
     * @param column null for the one called price
     * @param schedule null on a market without dates
     * @param isTrade whether the scenario has a product of this name, whose price is then missed
     */
    public static Map<String, Double> read(
            TableFile file, @Nullable Field column, @Nullable Schedule schedule, Predicate<String> isTrade) {
        List<String> headings = column == null ? HEADINGS : List.of(Headings.name(column.text()));
        Table table = file.open(found -> found.find((row, next) -> row.names(NAMES) && row.names(headings), true)
                .orElseThrow(() -> found.refuse(
                        "no row has the headings 'product' and '" + (column == null ? "price" : column.text()) + "'",
                        "Add them above the prices, or name the "
                                + (column == null ? "prices' column with 'column', and the " : "")
                                + "trades' column with 'columns: {product: HEADING}', beside 'file'.")));
        ProductNames names = new ProductNames(table, NAMES);
        int prices = column == null
                ? table.column(HEADINGS).orElseThrow()
                : table.column(column.text()).orElseThrow(() -> table.lacks(column));
        if (table.header().width() > 2
                || !Headings.qualifier(table.header().cell(prices)).isEmpty()) {
            file.note("The prices in %s are those under '%s'."
                    .formatted(file.fileName(), table.header().cell(prices)));
        }
        MarketColumns market = new MarketColumns(
                table, schedule, List.of("date"), isInBaseCurrency(table, prices) ? BASE_CURRENCY : List.of());
        Captions captions = new Captions(table, Premises.on(schedule).taking(Sense.DECIMAL));
        market.holdHeadings(captions);
        AmountColumn amounts = new AmountColumn(captions.names(names.column()), prices, schedule, true);
        Premises around = captions.premises().taking(amounts.scale()).whatever(OF_THE_TRADES);
        captions.surroundings(around).conclude();
        Map<String, Double> read = rows(table, market, names, amounts, isTrade);
        SpareColumns.accountFor(
                captions,
                market.rowsRead().stream()
                        .filter(row -> read.containsKey(row.cell(names.column())))
                        .toList(),
                around,
                false);
        captions.conclude();
        return read;
    }

    private static boolean isInBaseCurrency(Table table, int prices) {
        return !MarketColumns.hasCurrency(table) || table.heading(prices).matches("(?i).*(base|report).*");
    }

    private static Map<String, Double> rows(
            Table table, MarketColumns market, ProductNames names, AmountColumn amounts, Predicate<String> isTrade) {
        Map<String, Double> read = new LinkedHashMap<>();
        RemarkLog log = table.file().log();
        market.forEachRow(
                row -> {
                    String called = row.cell(names.column());
                    boolean total = ProductNames.isTotal(called)
                            || (called.isEmpty() && row.cells().stream().anyMatch(ProductNames::isTotal));
                    if (total && !amounts.isEmpty(row) && isSum(amounts.read(row), read.values())) {
                        ProductNames.noteTotal(table, row);
                        return;
                    }
                    String name = names.read(row).text();
                    if (!amounts.isEmpty(row)) {
                        read.put(name, Numbers.any(amounts.read(row)));
                    } else if (!isTrade.test(name)) {
                        log.passOver(name, row.position(), "has neither a price nor a trade");
                    }
                },
                (row, reason) -> log.passOver(row.cell(names.column()), row.position(), reason));
        return read;
    }

    /** A trade may be called Total too, so the word alone does not make one. */
    private static boolean isSum(Field cell, Collection<Double> above) {
        double sum = above.stream().reduce(0.0, Double::sum);
        double rounding = Math.min(
                ROUNDING * above.size(), 1e-3 * above.stream().map(Math::abs).reduce(0.0, Double::sum));
        return Numbers.parse(cell.node().toText())
                .filter(total -> Math.abs(total.doubleValue() - sum) < rounding)
                .isPresent();
    }
}
