package fmm.input.table.curve;

import com.opengamma.strata.basics.date.DayCounts;
import fmm.input.document.Field;
import fmm.input.document.Node;
import fmm.input.grammar.Dates;
import fmm.input.grammar.Numbers;
import fmm.input.grammar.Periods;
import fmm.input.table.Headings;
import fmm.input.table.Row;
import fmm.input.table.Table;
import fmm.input.table.Unit;
import fmm.market.Schedule;
import fmm.scenario.InputException;
import fmm.scenario.Problems;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds a curve to the columns of its file that are not read: other values of it, dates, and counts of days or years. */
final class CurveWitnesses {
    /** How many times its own rounding a number may be off. */
    private static final double ROUNDINGS = 1.5;

    /** Whether a row agrees, if its node is on this date and its value refers to that one. */
    private interface Test {
        boolean holds(Row row, LocalDate node, LocalDate base);
    }

    private interface YearCount {
        double between(Row row, LocalDate from, LocalDate to);
    }

    /**
     * @param readings of the column, one of which must hold in all rows
     * @param places whether it says where a node is; a rate may just have a convention that is not known here
     */
    private record Witness(int column, List<Test> readings, boolean places) {}

    private final Table table;
    private final Schedule schedule;
    private final List<Row> rows;
    private final BiFunction<Row, NodePlacement, LocalDate> dates;
    private final Function<Row, Optional<Periods.Label>> labels;

    /**
     * @param rows of the curve, all of which have been read
     * @param labels empty for a row that has a date
     */
    CurveWitnesses(
            Table table,
            Schedule schedule,
            List<Row> rows,
            BiFunction<Row, NodePlacement, LocalDate> dates,
            Function<Row, Optional<Periods.Label>> labels) {
        this.labels = labels;
        this.table = table;
        this.schedule = schedule;
        this.rows = rows;
        this.dates = dates;
    }

    /**
     * Refuses if a column agrees with another placement and not with this one, and warns of one that agrees with none. Returns those that could be held to the curve.
     *
     * @param values the column that is read
     * @param unit of its bare rates; null if it holds discount factors
     * @param settled whether the scenario states its placement, which then stands
     */
    List<Integer> confirm(
            List<Integer> unread, int values, @Nullable Unit unit, NodePlacement placement, boolean settled) {
        List<Integer> witnesses = new ArrayList<>();
        for (int column : unread) {
            Witness witness = witness(column, values, unit);
            if (witness.readings().isEmpty() || table.file().ignores(table.heading(column))) {
                continue;
            }
            witnesses.add(column);
            Optional<NodePlacement> fitting = placement.alternatives().stream()
                    .filter(tried -> agrees(witness, tried))
                    .findFirst();
            String heading = table.header().cell(column);
            if (fitting.isPresent() && !fitting.get().equals(placement) && !settled) {
                throw new InputException(
                        table.header().position(),
                        "the column '" + heading
                                + "' contradicts where the curve's nodes would be placed, or the day that they would discount to",
                        "It agrees with " + String.join(" and ", fitting.get().keysBeyond(placement))
                                + " beside 'file': set that, or 'terms-from: today' to overrule the column.");
            }
            if (fitting.isEmpty() && witness.places() && !settled) {
                throw new InputException(
                        table.header().position(),
                        "the column '" + heading + "' puts the curve's nodes on other days than their terms do",
                        "Give the nodes' dates in a column headed 'Date', or set 'terms-from: today' beside 'file' to overrule it.");
            }
            if (!fitting.equals(Optional.of(placement))) {
                table.file()
                        .log()
                        .warn(
                                table.header().position(),
                                "the column '" + heading + "' does not agree with the curve as it is read",
                                "Check both, and the curve's 'unit'; or list the column under 'ignore' beside 'file'.");
            }
        }
        return witnesses;
    }

    private boolean agrees(Witness witness, NodePlacement placement) {
        LocalDate base = placement.discountsTo().on(schedule);
        List<Row> filled = rows.stream()
                .filter(row -> !row.cell(witness.column()).isEmpty())
                .toList();
        List<LocalDate> nodes =
                filled.stream().map(row -> dates.apply(row, placement)).toList();
        return witness.readings().stream()
                .anyMatch(test -> IntStream.range(0, filled.size())
                        .allMatch(i -> !nodes.get(i).isAfter(base) || test.holds(filled.get(i), nodes.get(i), base)));
    }

    private Witness witness(int column, int values, @Nullable Unit unit) {
        String name = Headings.name(table.header().cell(column));
        List<String> cells = rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        boolean numbers = cells.stream().allMatch(cell -> Numbers.parse(cell).isPresent());
        if (numbers && ValueColumn.names(name, unit != null)) {
            return new Witness(
                    column,
                    (unit == null
                                    ? rateReadings(column, values, List.of(Unit.values()))
                                    : rateReadings(values, column, List.of(unit)))
                            .toList(),
                    false);
        }
        Stream<Test> readings = Stream.of();
        if (rows.stream().anyMatch(row -> labels.apply(row).isPresent())) {
            boolean days = cells.stream()
                    .allMatch(cell -> Dates.looksLikeOne(cell) && date(cell).isPresent());
            readings = days
                    ? dateReadings(column, name, Set.copyOf(cells).size())
                    : numbers ? countReadings(column, name) : readings;
        }
        return new Witness(column, readings.toList(), true);
    }

    private Optional<LocalDate> date(String cell) {
        return new Problems()
                .attempt(() -> Dates.read(
                        new Field(
                                "the date", new Node.Scalar(cell, table.header().position())),
                        table.order()));
    }

    /** A date that differs by row is the node's, or the day on which its swap pays. */
    private Stream<Test> dateReadings(int column, String name, int distinct) {
        if (name.matches(".*(start|effective|settle|spot|value|fixing).*") || distinct < Math.min(2, rows.size())) {
            return Stream.of();
        }
        return IntStream.of(0, name.contains("pay") ? schedule.index().paymentLag() : 0)
                .distinct()
                .mapToObj(lag -> (row, node, base) -> date(row.cell(column))
                        .orElseThrow()
                        .equals(schedule.calendar().shift(node, lag)));
    }

    private Stream<Test> countReadings(int column, String name) {
        if (name.matches("(actual|calendar|numberof|noof|num)?days(tomaturity)?|daycount")) {
            return Stream.of(schedule.asOf(), schedule.spot())
                    .map(origin -> (row, node, base) ->
                            number(row, column).doubleValue() == (double) ChronoUnit.DAYS.between(origin, node));
        }
        return name.matches("yearfrac(tion)?|yf|dcf")
                ? yearCounts()
                        .map(years -> (row, node, base) ->
                                Math.abs(number(row, column).doubleValue() - years.between(row, base, node))
                                        <= rounding(row, column))
                : Stream.of();
    }

    private Stream<Test> rateReadings(int rates, int factors, List<Unit> units) {
        return yearCounts()
                .flatMap(years -> units.stream().map(unit -> (Test) (row, node, base) -> gives(
                        row,
                        rates,
                        Numbers.hasUnit(row.cell(rates)) ? 1 : unit.size(),
                        factors,
                        years.between(row, base, node))));
    }

    /** A curve that was made by hand takes its labels' own years. */
    private Stream<YearCount> yearCounts() {
        return Stream.concat(
                Stream.of(
                                DayCounts.ACT_365F,
                                DayCounts.ACT_360,
                                DayCounts.ACT_ACT_ISDA,
                                DayCounts.ACT_365_25,
                                DayCounts.THIRTY_360_ISDA)
                        .<YearCount>map(dayCount -> (row, from, to) -> dayCount.yearFraction(from, to)),
                Stream.<YearCount>of((row, from, to) -> labels.apply(row)
                        .filter(label -> label.days() == 0)
                        .map(Periods.Label::years)
                        .orElseGet(() -> DayCounts.ACT_365F.yearFraction(from, to))));
    }

    /** Under any compounding, as vendors change it at one year. */
    private boolean gives(Row row, int rates, double unit, int factors, double years) {
        double rate = number(row, rates).doubleValue() * unit;
        double slack = rounding(row, factors) + rounding(row, rates) * unit * years;
        return Stream.of(CurveFile.Compounding.values())
                .anyMatch(compounding -> Math.abs(compounding.discount(rate, years)
                                - number(row, factors).doubleValue())
                        <= slack);
    }

    private BigDecimal number(Row row, int column) {
        return Numbers.parse(table.small(row, column).text()).orElse(BigDecimal.ZERO);
    }

    /** Of the last digit that is written. */
    private double rounding(Row row, int column) {
        return ROUNDINGS * Math.max(number(row, column).ulp().doubleValue() / 2, 1e-12);
    }
}
