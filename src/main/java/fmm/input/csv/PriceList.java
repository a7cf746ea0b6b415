package fmm.input.csv;

import fmm.input.document.Field;
import fmm.input.grammar.Numbers;
import fmm.market.Schedule;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads another pricer's prices. */
public final class PriceList {
    static final List<String> HEADINGS = List.of("price", "npv", "pv", "value", "presentvalue", "mtm");

    private PriceList() {}

    /**
     * By product, in the file's order. A row with an empty price counts as missing.
     *
     * @param column null for the one called price
     * @param schedule null on a market without dates
     */
    public static Map<String, Double> read(CsvFile file, @Nullable Field column, @Nullable Schedule schedule) {
        List<String> headings = column == null ? HEADINGS : List.of(Headings.name(column.text()));
        Sheet sheet = file.find((row, next) -> row.names(ProductNames.HEADINGS) && row.names(headings), true)
                .orElseThrow(() -> file.refuse(
                        "no row has the headings 'product' and '" + (column == null ? "price" : column.text()) + "'",
                        "Add them above the prices, or name the prices' column with 'column' beside 'file'."));
        ProductNames names = new ProductNames(sheet);
        int prices = column == null
                ? sheet.column(HEADINGS).orElseThrow()
                : sheet.column(column.text()).orElseThrow(() -> sheet.lacks(column));
        if (sheet.header().width() > 2
                || !Headings.qualifier(sheet.header().cell(prices)).isEmpty()) {
            file.notes()
                    .accept("The prices in %s are those under '%s'."
                            .formatted(file.fileName(), sheet.header().cell(prices)));
        }
        Map<String, Double> read = new LinkedHashMap<>();
        new MarketColumns(sheet, schedule).forEachRow(row -> {
            String name = names.read(row).text();
            if (!row.cell(prices).isEmpty()) {
                read.put(name, Numbers.any(sheet.amount(row, prices)));
            }
        });
        return read;
    }
}
