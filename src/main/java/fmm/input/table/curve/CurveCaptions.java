package fmm.input.table.curve;

import fmm.input.caption.Premises;
import fmm.input.caption.Sense;
import fmm.input.caption.Topic;
import fmm.input.table.Captions;
import fmm.input.table.Headings;
import fmm.input.table.Row;
import fmm.input.table.SpareColumns;
import fmm.input.table.Table;
import fmm.input.table.Unit;
import fmm.input.table.Weight;
import fmm.scenario.Position;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Holds what a curve's file says around its numbers against what they are taken for. */
final class CurveCaptions {
    private final Table table;
    private final Captions captions;
    private final int values;
    private final Premises around;

    /** @param zeroRates null for discount factors */
    CurveCaptions(Table table, Premises market, CurveFile.@Nullable ZeroRates zeroRates, int values) {
        this.table = table;
        this.values = values;
        Premises premises = zeroRates == null
                ? market.taking(Sense.DISCOUNT_FACTORS, Sense.DECIMAL).whatever(Topic.COMPOUNDING, Topic.DAY_COUNT)
                : market.taking(Sense.ZERO_RATES, zeroRates.compounding().sense())
                        .counting(zeroRates.dayCount())
                        .whatever(Topic.UNIT);
        captions = new Captions(table, premises);
        // Discount factors show by their size what they are, and a heading that names them outweighs a title.
        boolean evident = zeroRates == null || ValueColumn.names(Headings.name(table.heading(values)), false);
        around = (evident ? premises.whatever(Topic.CONTENT) : premises)
                .whatever(Topic.UNIT, Topic.TIME_UNIT, Topic.OPTIONS);
    }

    /**
     * @param named whether the scenario names the column of values
     * @param dated whether each row has its own as-of date, so that a title may have any
     */
    void holdHeadings(IntStream times, IntStream others, boolean named, boolean dated) {
        captions.times(times).accountFor(others);
        String name = Headings.name(table.heading(values));
        if (named || name.equals("value") || ValueColumn.names(name, true) || ValueColumn.names(name, false)) {
            captions.heading(values, captions.premises());
        } else {
            captions.freeHeading(values, captions.premises());
        }
        captions.surroundings(dated ? around.whatever(Topic.DATE) : around).conclude();
    }

    /** "Forward" in a curve's name says what it is for, and not what its numbers are. */
    void holdName(String name, Position position, boolean chosen) {
        captions.hold(
                name,
                "the curve's name",
                position,
                chosen ? Weight.CHOSEN : Weight.NAME,
                around.whatever(Topic.CONTENT, Topic.DATE));
        captions.conclude();
    }

    /**
     * @param witnesses the columns that the curve has been held to
     * @param unit of bare rates; null if nothing states it
     */
    void holdOtherColumns(List<Row> read, IntStream witnesses, @Nullable Unit unit, boolean amongSeries) {
        Premises cells = captions.premises()
                .whatever(Topic.TIME_UNIT)
                .taking(Unit.inHeading(table.heading(values))
                        .or(() -> Optional.ofNullable(unit))
                        .orElse(Unit.DECIMAL)
                        .sense());
        SpareColumns.accountFor(captions.accountFor(witnesses), read, cells, amongSeries);
        captions.conclude();
    }
}
