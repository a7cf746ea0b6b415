package fmm.input.table.fixing;

import fmm.input.document.Field;
import fmm.input.grammar.Numbers;
import fmm.input.table.Distinct;
import fmm.input.table.TableFile;
import fmm.input.table.Unit;
import fmm.market.Fixings;
import fmm.market.Schedule;
import fmm.numerics.Figures;
import fmm.scenario.Problems;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads an index's past fixings. Nothing is filled in. */
public final class FixingsFile {
    /** None of the indices has come near this. */
    private static final double HIGHEST = 0.3;

    /** Two rates that are this many times apart, the larger being {@link #NOTABLE}, are in different units. */
    private static final double OTHER_UNIT = 30;

    private static final double NOTABLE = 0.01;
    private static final int DAYS_THAT_ARE_RECENT = 14;

    /** The curve settles a unit if one reading is within this many times its start, and the other {@link #CLEARLY} as far again. */
    private static final double FITTING = 5;

    private static final double CLEARLY = 3;
    private static final double NEAR_ZERO = 2e-4;

    private record Given(LocalDate date, Field cell) {}

    private final TableFile file;
    private final Schedule today;
    private final NavigableMap<LocalDate, Double> rates = new TreeMap<>();
    private final Map<LocalDate, Field> cells = new HashMap<>();

    private FixingsFile(TableFile file, Schedule today) {
        this.file = file;
        this.today = today;
    }

    /**
     * @param overnight today's rate by the curve, against which a unit that had to be guessed is tried
     * @param column null to find it by its heading
     * @param stated null to find the unit from the layout, or else from the size of the numbers
     */
    public static Fixings read(
            TableFile file, Schedule today, double overnight, @Nullable Field column, @Nullable Unit stated) {
        FixingTable table = file.open(found -> new FixingTable(found, today, column));
        List<Given> all = new ArrayList<>();
        table.forEachFixing((date, cell) -> all.add(new Given(date, cell)));
        List<Given> past = all.stream()
                .filter(given -> !given.date().isAfter(today.asOf()))
                .toList();
        Optional<Unit> known = table.unit(stated);
        FixingsFile reader = new FixingsFile(file, today);
        Unit unit = known.orElseGet(() -> reader.unitShownBy(all, overnight));
        table.holdCaptions(unit);
        reader.add(past, unit);
        reader.requireOneUnit();
        reader.compareWithCurve(overnight, known.isEmpty());
        reader.note(unit, all.size() - past.size());
        return new Fixings(reader.rates, file.fileName());
    }

    /** By the size of all the rows, later ones too, or else by which reading of the nearest one fits the curve. */
    private Unit unitShownBy(List<Given> all, double overnight) {
        List<Given> bare = all.stream()
                .filter(given -> Numbers.parse(given.cell().text()).isPresent()
                        && !Numbers.hasUnit(given.cell().text()))
                .toList();
        long large = bare.stream()
                .filter(given -> Math.abs(Numbers.any(given.cell())) > Unit.LARGEST_BARE_RATE)
                .count();
        // Rates stood near zero for years, so a minority of large numbers is enough; a lone one is a slip.
        if (large > 1 || (large == 1 && bare.size() == 1)) {
            return Unit.PERCENT;
        }
        Optional<Given> nearest = bare.stream()
                .filter(given ->
                        Math.abs(Numbers.any(given.cell())) <= Unit.LARGEST_BARE_RATE && Numbers.any(given.cell()) != 0)
                .min(Comparator.comparingLong(given -> Math.abs(ChronoUnit.DAYS.between(given.date(), today.asOf()))));
        return nearest.map(given -> unitShownByCurve(given.cell(), overnight)).orElse(Unit.DECIMAL);
    }

    private Unit unitShownByCurve(Field cell, double overnight) {
        double number = Numbers.any(cell);
        double asDecimal = timesApart(number, overnight);
        double asPercent = timesApart(number * Unit.PERCENT.size(), overnight);
        double better = Math.min(asDecimal, asPercent);
        if (better <= FITTING && Math.max(asDecimal, asPercent) >= CLEARLY * better) {
            return asDecimal < asPercent ? Unit.DECIMAL : Unit.PERCENT;
        }
        String remedy = "Set 'unit: percent' or 'decimal' beside 'file'.";
        if (asDecimal > asPercent || Math.abs(number) > NOTABLE / 2) {
            throw cell.refuseText(
                    "which is ambiguous, as neither the file nor the curve, which starts at "
                            + Figures.percent(overnight) + ", shows whether it is in percent",
                    remedy);
        }
        file.log()
                .warn(
                        cell.position(),
                        "the fixings are taken for decimals, but are too near zero for the curve to show that",
                        remedy);
        return Unit.DECIMAL;
    }

    private static double timesApart(double one, double other) {
        double first = Math.max(Math.abs(one), NEAR_ZERO);
        double second = Math.max(Math.abs(other), NEAR_ZERO);
        return Math.max(first / second, second / first);
    }

    private void add(List<Given> fixings, Unit unit) {
        Distinct<LocalDate> distinct = new Distinct<>();
        Problems problems = new Problems();
        for (Given given : fixings) {
            problems.check(() -> {
                double rate = Numbers.any(Unit.apply(unit, given.cell(), HIGHEST));
                if (Math.abs(rate) > HIGHEST) {
                    throw given.cell()
                            .refuseText(
                                    "which would be an overnight rate of " + Figures.percent(rate),
                                    "Correct it, or check 'unit' and 'column' beside 'file'.");
                }
                distinct.put(given.date(), rate, given.cell(), given.date().toString());
                cells.put(given.date(), given.cell());
            });
        }
        problems.throwIfAny();
        distinct.forEach(rates::put);
    }

    private static boolean areInOtherUnits(double one, double other) {
        double larger = Math.max(Math.abs(one), Math.abs(other));
        return larger >= NOTABLE && larger > OTHER_UNIT * Math.min(Math.abs(one), Math.abs(other));
    }

    private void requireOneUnit() {
        rates.forEach((date, rate) -> {
            Map.Entry<LocalDate, Double> before = rates.lowerEntry(date);
            if (before != null
                    && before.getKey().plusDays(DAYS_THAT_ARE_RECENT).isAfter(date)
                    && areInOtherUnits(before.getValue(), rate)) {
                throw Objects.requireNonNull(cells.get(date))
                        .refuseText(
                                "which is %s, although the fixing of %s is %s"
                                        .formatted(
                                                Figures.percent(rate),
                                                before.getKey(),
                                                Figures.percent(before.getValue())),
                                "Give all the fixings in one unit, and leave a missing one out.");
            }
        });
    }

    private void compareWithCurve(double overnight, boolean guessed) {
        Map.Entry<LocalDate, Double> latest = rates.lastEntry();
        if (latest == null
                || latest.getKey().plusDays(DAYS_THAT_ARE_RECENT).isBefore(today.asOf())
                || Math.abs(latest.getValue() - overnight) < NOTABLE) {
            return;
        }
        String contrast = "%s, although the curve starts at %s"
                .formatted(Figures.percent(latest.getValue()), Figures.percent(overnight));
        if (guessed && areInOtherUnits(latest.getValue(), overnight)) {
            throw Objects.requireNonNull(cells.get(latest.getKey()))
                    .refuseText("which was taken for " + contrast, "Set 'unit: percent' or 'decimal' beside 'file'.");
        }
        file.log()
                .warn(
                        Objects.requireNonNull(cells.get(latest.getKey())).position(),
                        "the latest fixing is " + contrast,
                        "Check both, and their units.");
    }

    private void note(Unit unit, int later) {
        String span = rates.isEmpty() ? "" : " from " + rates.firstKey() + " to " + rates.lastKey();
        file.note("The fixings are in %s: %s%s, as %s%s. Today's is %s."
                .formatted(
                        file.fileName(),
                        Figures.count(rates.size(), "day"),
                        span,
                        unit == Unit.DECIMAL ? "decimals" : Field.spelling(unit),
                        later == 0 ? "" : ", and " + later + " after the as-of date that are not used",
                        rates.containsKey(today.asOf()) ? "among them, and is used" : "projected"));
        List<LocalDate> onHolidays =
                rates.keySet().stream().filter(today.calendar()::isHoliday).toList();
        if (!onHolidays.isEmpty()) {
            file.note("Not used, as %s has a holiday then: %s in %s, the last on %s."
                    .formatted(
                            today.index().calendar(),
                            Figures.count(onHolidays.size(), "fixing"),
                            file.fileName(),
                            onHolidays.get(onHolidays.size() - 1)));
        }
    }
}
