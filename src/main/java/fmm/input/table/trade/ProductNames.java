package fmm.input.table.trade;

import fmm.input.document.Field;
import fmm.input.table.Row;
import fmm.input.table.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;

/** The column that names each row's product. No name may come twice, in any letter case. */
final class ProductNames {
    static final List<String> HEADINGS = List.of("product", "tradeid", "dealid", "productid", "trade", "id", "name");

    private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub-? ?)?totals?:?|sum:?");

    private final Table table;
    private final int column;
    private final Map<String, Integer> lines = new HashMap<>();

    static boolean isTotal(String cell) {
        return TOTAL.matcher(cell).matches();
    }

    static void noteTotal(Table table, Row row) {
        table.file()
                .note("Line %s of %s is a total, and was passed over."
                        .formatted(row.position().line(), table.file().fileName()));
    }

    ProductNames(Table table) {
        this(table, HEADINGS);
    }

    ProductNames(Table table, List<String> headings) {
        this.table = table;
        OptionalInt identifier = table.column(List.of("tradeid", "dealid"));
        int first = table.column(headings).orElseThrow();
        // Beside an identifier, "Product" is often the kind of trade.
        List<String> cells = table.rows().stream().map(row -> row.cell(first)).toList();
        boolean holdsKinds = Set.copyOf(cells).size() < cells.size()
                || cells.stream()
                        .allMatch(cell -> cell.matches("(?i).*\\b(swaption|bermudan|cap|floor|swap|bond|irs|ois)"));
        column = holdsKinds ? identifier.orElse(first) : first;
    }

    int column() {
        return column;
    }

    Field read(Row row) {
        Field name = table.text(row, column);
        Integer first = lines.putIfAbsent(
                name.text().toLowerCase(Locale.ROOT), row.position().line());
        if (first != null) {
            throw name.refuseText("which is given twice; the first is on line " + first, "Remove or rename one.");
        }
        return name;
    }
}
