package fmm.market;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A {@link DiscountCurve} with its factor for every day worked out, as a lookback reads them all. */
public final class DailyCurve {
    private static final double DAYS_IN_A_YEAR = 365;

    private final LocalDate today;
    private final long firstDay;
    private final DiscountCurve curve;
    private final double[] byDay;

    public DailyCurve(LocalDate today, DiscountCurve curve) {
        this.today = today;
        firstDay = today.toEpochDay();
        this.curve = curve;
        byDay = new double[1 + (curve.nodes().isEmpty() ? 0 : days(curve.nodes().lastKey()))];
        Arrays.setAll(byDay, day -> curve.discount(day / DAYS_IN_A_YEAR));
    }

    private static int days(double time) {
        return (int) Math.round(time * DAYS_IN_A_YEAR);
    }

    /** From today to the {@link #end}. */
    public double discount(LocalDate date) {
        return discount(date.toEpochDay());
    }

    double discount(long epochDay) {
        return byDay[(int) (epochDay - firstDay)];
    }

    double time(long epochDay) {
        return (double) (epochDay - firstDay) / DAYS_IN_A_YEAR;
    }

    public DiscountCurve byTime() {
        return curve;
    }

    public LocalDate end() {
        return today.plusDays(byDay.length - 1L);
    }

    public List<LocalDate> nodes() {
        return curve.nodes().keySet().stream()
                .map(time -> today.plusDays(days(time)))
                .toList();
    }

    /** @param amount by a node's time, what is added to its continuously compounded zero rate */
    public DailyCurve shifted(DoubleUnaryOperator amount) {
        NavigableMap<Double, Double> nodes = new TreeMap<>(curve.nodes());
        nodes.replaceAll((time, discount) -> discount * StrictMath.exp(-time * amount.applyAsDouble(time)));
        return new DailyCurve(today, new DiscountCurve(nodes));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof DailyCurve twin && today.equals(twin.today) && curve.equals(twin.curve));
    }

    @Override
    public int hashCode() {
        return Double.hashCode(byDay[byDay.length - 1]);
    }
}
