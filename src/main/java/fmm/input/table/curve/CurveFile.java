package fmm.input.table.curve;

import com.opengamma.strata.basics.date.DayCount;
import fmm.input.caption.Sense;
import fmm.input.document.Field;
import fmm.input.grammar.Numbers;
import fmm.input.table.Distinct;
import fmm.input.table.TableFile;
import fmm.input.table.Unit;
import fmm.market.DiscountCurve;
import fmm.market.Schedule;
import fmm.numerics.Figures;
import fmm.scenario.Position;
import fmm.scenario.Problems;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/** Reads a discount curve. */
public final class CurveFile {
    /** No market's zero rates come near this, so a file that implies more holds something else. */
    private static final double STEEPEST_ZERO_RATE = 1.5;

    private static final double ROUNDING = 1e-6;

    /** How a zero rate compounds. */
    public enum Compounding {
        CONTINUOUS(0, Sense.CONTINUOUS),
        SIMPLE(0, Sense.SIMPLE),
        ANNUAL(1, Sense.ANNUAL),
        SEMI_ANNUAL(2, Sense.SEMI_ANNUAL),
        QUARTERLY(4, Sense.QUARTERLY),
        MONTHLY(12, Sense.MONTHLY);

        private final int perYear;
        private final Sense sense;

        Compounding(int perYear, Sense sense) {
            this.perYear = perYear;
            this.sense = sense;
        }

        Sense sense() {
            return sense;
        }

        double discount(double rate, double years) {
            return switch (this) {
                case CONTINUOUS -> StrictMath.exp(-rate * years);
                case SIMPLE -> 1 / (1 + rate * years);
                default -> StrictMath.pow(1 + rate / perYear, -perYear * years);
            };
        }
    }

    /**
     * What a file of zero rates means by them.
     *
     * @param unstated the keys that were left to their defaults
     */
    public record ZeroRates(
            Compounding compounding,
            DayCount dayCount,
            @Nullable Unit unit,
            List<String> unstated) {}

    private final CurveTable table;
    private final Schedule schedule;
    private final @Nullable ZeroRates zeroRates;
    private final Distinct<LocalDate> nodes = new Distinct<>();
    private final NavigableMap<LocalDate, Field> blanks = new TreeMap<>();

    /** The day that the values refer to. */
    private final LocalDate base;

    private CurveFile(CurveTable table, Schedule schedule, @Nullable ZeroRates zeroRates, LocalDate base) {
        this.table = table;
        this.base = base;
        this.schedule = schedule;
        this.zeroRates = zeroRates;
    }

    /**
     * @param column null if the file has one curve
     * @param zeroRates null if it holds discount factors
     * @param stated null if the scenario says nothing of it
     */
    public static DiscountCurve read(
            TableFile file,
            Schedule schedule,
            CurveRole role,
            @Nullable Field column,
            @Nullable ZeroRates zeroRates,
            @Nullable NodePlacement stated) {
        NodePlacement placement = Objects.requireNonNullElse(
                stated, new NodePlacement(NodePlacement.Origin.TODAY, NodePlacement.Origin.TODAY, null));
        CurveTable table = file.open(found -> new CurveTable(found, schedule, column, zeroRates, placement));
        table.holdCaptions(role);
        CurveFile reader = new CurveFile(
                table, schedule, zeroRates, placement.discountsTo().on(schedule));
        Problems problems = new Problems();
        problems.check(() -> table.forEachNode(reader::add));
        NavigableMap<LocalDate, Double> discounts = new TreeMap<>();
        reader.nodes.forEach(discounts::put);
        // In a wide file a curve may end before the others, but a gap inside it is a lost value.
        reader.blanks.forEach((date, cell) -> {
            if (discounts.isEmpty() || (date.isBefore(discounts.lastKey()) && !date.equals(reader.base))) {
                problems.check(cell::text);
            }
        });
        problems.throwIfAny();
        table.confirm(stated != null);
        reader.discountToToday(discounts);
        requireReach(file, schedule, discounts.isEmpty() ? schedule.asOf() : discounts.lastKey());
        if (table.labelsDisagree()) {
            file.log()
                    .warn(
                            Position.of(file.name().path()),
                            "its dates were used, but its tenor labels do not count from " + schedule.asOf(),
                            "Check 'as-of', and that the file is that day's.");
        }
        NavigableMap<Double, Double> byTime = new TreeMap<>();
        discounts.forEach((date, discount) -> byTime.put(schedule.time(date), discount));
        return new DiscountCurve(byTime);
    }

    static void requireReach(TableFile file, Schedule schedule, LocalDate last) {
        LocalDate end = schedule.dates().get(schedule.dates().size() - 1);
        if (end.isAfter(last)) {
            throw file.name()
                    .refuse(
                            "holds a curve that ends on %s, but the tenor runs beyond it, to %s".formatted(last, end),
                            "Shorten the tenor, or use a longer curve; it is never extrapolated.");
        }
    }

    /** The rate up to the first node after spot also holds up to spot. */
    private void discountToToday(NavigableMap<LocalDate, Double> discounts) {
        if (base.isAfter(schedule.asOf()) && !discounts.isEmpty()) {
            double lead = schedule.time(base);
            double toSpot = StrictMath.pow(
                    discounts.firstEntry().getValue(), lead / (schedule.time(discounts.firstKey()) - lead));
            discounts.replaceAll((date, discount) -> discount * toSpot);
        }
    }

    private void add(LocalDate date, Field cell) {
        if (cell.node().toText().isEmpty()) {
            blanks.put(date, cell);
            return;
        }
        if (date.isBefore(schedule.asOf())) {
            throw cell.refuse(
                    "is for " + date + ", before the as-of date " + schedule.asOf(),
                    "Correct 'as-of', or name that day's file.");
        }
        if (base.isAfter(schedule.asOf()) && !date.isAfter(base)) {
            return;
        }
        ZeroRates rates = zeroRates;
        double discount = rates == null
                ? Numbers.positive(cell)
                : rates.compounding()
                        .discount(table.rate(cell), rates.dayCount().yearFraction(base, date));
        if (!(Math.abs(FastMath.log(discount)) <= STEEPEST_ZERO_RATE * schedule.time(date) + ROUNDING)) {
            throw cell.refuseText(
                    "which gives a discount factor of %s for %s".formatted(Figures.rough(discount), date),
                    rates == null ? "Check 'holds' and 'as-of'." : "Check 'holds' and 'unit'.");
        }
        if (date.isAfter(schedule.asOf())) {
            nodes.put(date, discount, cell, date.toString());
        }
    }
}
