package fmm.input.table;

import fmm.input.document.Field;
import fmm.input.grammar.Dates;
import fmm.market.Schedule;
import fmm.numerics.Figures;
import fmm.scenario.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The columns in which a file says what market each row belongs to. They mean nothing on a market without dates. */
public final class MarketColumns {
    public static final List<String> AS_OF =
            List.of("valuationdate", "asof", "asofdate", "curvedate", "referencedate", "cobdate");
    private static final List<String> CURRENCY = List.of("currency", "ccy", "npvcurrency");
    private static final List<String> INDEX = List.of("index", "floatingindex", "floatindex", "rateindex");

    private final Table table;
    private final @Nullable Schedule schedule;
    private final OptionalInt asOf;
    private final OptionalInt currency;
    private final OptionalInt index;

    public MarketColumns(Table table, @Nullable Schedule schedule) {
        this.table = table;
        this.schedule = schedule;
        asOf = table.column(AS_OF);
        currency = table.column(CURRENCY);
        index = table.column(INDEX);
    }

    public boolean contains(int column) {
        return List.of(asOf, currency, index).contains(OptionalInt.of(column));
    }

    /** Refuses a row of another market. */
    public void require(Row row) {
        Optional<InputException> other = mismatch(row);
        if (other.isPresent()) {
            throw other.get();
        }
    }

    /** Reads the rows of this market, of which there must be one. */
    public void forEachRow(Consumer<Row> reader) {
        List<Row> others = new ArrayList<>();
        table.forEachRow(row -> mismatch(row).ifPresentOrElse(other -> others.add(row), () -> reader.accept(row)));
        if (others.size() == table.rows().size()) {
            require(others.get(0));
        }
        if (!others.isEmpty()) {
            table.file()
                    .notes()
                    .accept("Passed over in %s, as being of another date, currency or index: %s."
                            .formatted(table.file().fileName(), Figures.count(others.size(), "row")));
        }
    }

    private Optional<InputException> mismatch(Row row) {
        Schedule market = schedule;
        if (market == null) {
            return Optional.empty();
        }
        return mismatch(row, asOf, cell -> Dates.read(cell, table.order()).equals(market.asOf()), market.asOf())
                .or(() -> mismatch(
                        row,
                        currency,
                        cell -> cell.text().equalsIgnoreCase(market.index().currency()),
                        market.index().currency()))
                // A data frame's export numbers its rows under this heading.
                .or(() -> mismatch(
                        row,
                        index,
                        cell -> market.index().isCalled(cell.text())
                                || cell.text().matches("\\d+"),
                        market.index()));
    }

    private Optional<InputException> mismatch(Row row, OptionalInt column, Predicate<Field> fits, Object expected) {
        return column.stream()
                .filter(place -> !row.cell(place).isEmpty())
                .mapToObj(place -> table.text(row, place))
                .filter(fits.negate())
                .findFirst()
                .map(cell ->
                        cell.refuseText("but the market's is " + expected, "Correct the market, or name its file."));
    }
}
