package fmm.input.csv;

import fmm.input.document.Field;
import fmm.input.grammar.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads another pricer's prices. */
public final class PriceList {
    private static final List<String> PRICE = List.of("price", "npv", "pv", "value", "presentvalue", "mtm");

    private PriceList() {}

    /**
     * By product, in the file's order. A row with an empty price counts as missing.
     *
     * @param column null for the one called price
     */
    public static Map<String, Double> read(CsvFile file, @Nullable Field column) {
        List<String> headings = column == null ? PRICE : List.of(Row.name(column.text()));
        Sheet sheet = file.find((row, next) -> row.names(ProductNames.HEADINGS) && row.names(headings), true)
                .orElseThrow(() -> file.refuse(
                        "no row has the headings 'product' and '" + (column == null ? "price" : column.text()) + "'",
                        "Add them above the prices, or name the prices' column with 'column' beside 'file'."));
        ProductNames names = new ProductNames(sheet);
        int prices = sheet.column(headings).orElseThrow();
        Map<String, Double> read = new LinkedHashMap<>();
        sheet.forEachRow(row -> {
            String name = names.read(row).text();
            read.put(name, row.cell(prices).isEmpty() ? Double.NaN : Numbers.any(sheet.amount(row, prices)));
        });
        read.values().removeIf(price -> price.isNaN());
        return read;
    }
}
