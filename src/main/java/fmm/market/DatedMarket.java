package fmm.market;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A market without a tenor, on which each trade is priced by its own dates.
 *
 * @param today a schedule of the as-of date alone
 * @param curve projects the index
 * @param discountCurve may be the same
 * @param bump moves both curves alike, so that their basis stays
 */
public record DatedMarket(
        Schedule today,
        FixingDays fixingDays,
        DailyCurve curve,
        DailyCurve discountCurve,
        Fixings fixings,
        boolean includesPaymentsToday,
        ZeroRateBump bump) {
    public LocalDate asOf() {
        return today.asOf();
    }

    public RateIndex index() {
        return today.index();
    }

    /** The discount factor of the curve that projects the index. */
    public double projection(LocalDate date) {
        return bumped(curve, date.toEpochDay());
    }

    /** What one unit grows to between two fixing days, by their numbers. */
    public double growth(int from, int to) {
        return bumped(curve, fixingDays.epochDay(from)) / bumped(curve, fixingDays.epochDay(to));
    }

    public double discount(LocalDate date) {
        return bumped(discountCurve, date.toEpochDay());
    }

    private double bumped(DailyCurve chosen, long epochDay) {
        return chosen.discount(epochDay) * bump.factor(chosen.time(epochDay));
    }

    public boolean isStillToBePaid(LocalDate payment) {
        return payment.isAfter(asOf()) || (includesPaymentsToday && payment.equals(asOf()));
    }

    /** For a tenor with a schedule. */
    public Market on(Tenor tenor) {
        List<LocalDate> dates = Objects.requireNonNull(tenor.schedule()).dates();
        return new Market(
                tenor,
                IntStream.rangeClosed(1, tenor.periods())
                        .mapToObj(k -> (projection(dates.get(k - 1)) / projection(dates.get(k)) - 1) / tenor.accrual(k))
                        .toList());
    }

    /** @param node one of the curve's; null for all */
    public DatedMarket bumped(@Nullable LocalDate node, double size) {
        ZeroRateBump change = ZeroRateBump.parallel(size);
        if (node != null) {
            List<LocalDate> nodes = curve.nodes();
            int place = nodes.indexOf(node);
            change = new ZeroRateBump(
                    place == 0 ? 0 : today.time(nodes.get(place - 1)),
                    today.time(node),
                    place + 1 == nodes.size() ? Double.POSITIVE_INFINITY : today.time(nodes.get(place + 1)),
                    size);
        }
        return new DatedMarket(today, fixingDays, curve, discountCurve, fixings, includesPaymentsToday, change);
    }

    /** A twist turns the forward rates about the curve's middle: those at its end rise against today's by that much. */
    public DatedMarket stressed(double parallel, double twist) {
        double span = today.time(curve.end());
        DoubleUnaryOperator amount = time -> parallel + twist * (time / span - 1) / 2;
        return new DatedMarket(
                today,
                fixingDays,
                curve.shifted(amount),
                discountCurve.shifted(amount),
                fixings,
                includesPaymentsToday,
                bump);
    }

    public DatedMarket with(Fixings other) {
        return new DatedMarket(today, fixingDays, curve, discountCurve, other, includesPaymentsToday, bump);
    }

    public DatedMarket with(DailyCurve discounting, boolean paymentsToday) {
        return new DatedMarket(today, fixingDays, curve, discounting, fixings, paymentsToday, bump);
    }
}
