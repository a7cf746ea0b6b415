package fmm.input.table.trade;

import fmm.input.document.Field;
import fmm.input.grammar.Numbers;
import fmm.input.table.Headings;
import fmm.input.table.MarketColumns;
import fmm.input.table.Table;
import fmm.input.table.TableFile;
import fmm.market.Schedule;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

    private PriceList() {}

    /**
     * By product, in the file's order. A row with an empty price counts as missing.
     *
     * @param column null for the one called price
     * @param schedule null on a market without dates
     */
    public static Map<String, Double> read(TableFile file, @Nullable Field column, @Nullable Schedule schedule) {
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
            file.notes()
                    .accept("The prices in %s are those under '%s'."
                            .formatted(file.fileName(), table.header().cell(prices)));
        }
        Map<String, Double> read = new LinkedHashMap<>();
        new MarketColumns(table, schedule).forEachRow(row -> {
            if ((ProductNames.isTotal(row.cell(names.column()))
                            || (row.cell(names.column()).isEmpty()
                                    && row.cells().stream().anyMatch(ProductNames::isTotal)))
                    && isSum(table.amount(row, prices), read.values())) {
                ProductNames.noteTotal(table, row);
                return;
            }
            String name = names.read(row).text();
            if (!row.cell(prices).isEmpty()) {
                read.put(name, Numbers.any(table.amount(row, prices)));
            }
        });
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
