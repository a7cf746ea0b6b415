package fmm.input.table.trade;

import fmm.input.document.Field;
import fmm.input.grammar.Numbers;
import fmm.input.table.Row;
import fmm.input.table.Table;
import fmm.input.table.Unit;
import fmm.numerics.Figures;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A column of strikes or spreads. Where nothing states its unit, one number that is too large for a decimal puts all in doubt. */
final class RateColumn {
    private static final double LARGEST_BARE_SPREAD = 0.05;
    private static final double WIDEST_USUAL_SPREAD = 0.02;
    private static final double HIGHEST_USUAL_STRIKE = 0.08;

    /** Half way, by ratio, between a decimal and the same number in percent. */
    private static final double TIMES_THE_MARKET = 10;

    private static final double LOWEST_MARKET = 1e-3;

    private final Table table;
    private final int column;
    private final @Nullable Unit unit;
    private final double largestBare;

    /** @param usual the size beyond which bare numbers are as likely to be in percent */
    private RateColumn(Table table, int column, @Nullable Unit unit, double largestBare, double usual) {
        this.table = table;
        this.column = column;
        this.unit = unit;
        List<Double> bare =
                unit != null || Unit.inHeading(table.heading(column)).isPresent()
                        ? List.of()
                        : table.rows().stream()
                                .map(row -> row.cell(column))
                                .distinct()
                                .filter(cell -> !Numbers.hasUnit(cell))
                                .flatMap(cell -> Numbers.parse(cell).stream())
                                .map(number -> Math.abs(number.doubleValue()))
                                .filter(size -> size > 0)
                                .sorted()
                                .toList();
        long large = bare.stream().filter(size -> size > largestBare).count();
        // A lone one among many is a slip, and is refused by itself.
        this.largestBare = large > 1 || (large == 1 && bare.size() == 2) ? 0 : largestBare;
        if (large == 0 && !bare.isEmpty() && bare.get(bare.size() / 2) > usual) {
            table.file()
                    .log()
                    .warn(
                            table.header().position(),
                            "the numbers under '%s' have no unit, and as decimals they come to about %s"
                                    .formatted(table.heading(column), Figures.percent(bare.get(bare.size() / 2))),
                            "Put the unit in the heading, as in '(%)' or '(decimal)'.");
        }
    }

    /** @param highestRate of the market's curve, if it is known */
    static RateColumn ofStrikes(Table table, int column, @Nullable Unit unit, OptionalDouble highestRate) {
        double usual = highestRate.stream()
                .map(rate -> TIMES_THE_MARKET * Math.max(rate, LOWEST_MARKET))
                .filter(size -> size < HIGHEST_USUAL_STRIKE)
                .findFirst()
                .orElse(HIGHEST_USUAL_STRIKE);
        return new RateColumn(table, column, unit, Unit.LARGEST_BARE_RATE, usual);
    }

    /** @param strikesAreHeaded whether the strikes' heading has a unit, so that a bare spread is hardly a decimal */
    static RateColumn ofSpreads(Table table, int column, @Nullable Unit strikeUnit, boolean strikesAreHeaded) {
        return new RateColumn(
                table,
                column,
                Unit.inHeading(table.heading(column)).orElse(strikeUnit),
                strikesAreHeaded ? 0 : LARGEST_BARE_SPREAD,
                WIDEST_USUAL_SPREAD);
    }

    Field read(Row row) {
        return Unit.apply(unit, table.small(row, column), largestBare);
    }
}
