package fmm.trade;

import com.opengamma.strata.basics.date.BusinessDayConventions;
import com.opengamma.strata.basics.schedule.Frequency;
import com.opengamma.strata.basics.schedule.StubConvention;
import fmm.market.Calendars;
import fmm.market.DiscountCurve;
import fmm.market.Schedule;
import fmm.numerics.Roots;
import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Bootstraps a curve from the rates of an index's standard swaps: from spot, yearly on both legs and with its payment lag. */
public final class ParCurve {
    /** As a continuously compounded rate, no market's forward comes near this on either side. */
    private static final double STEEPEST_FORWARD = 1.5;

    private final Schedule today;
    private final @Nullable DiscountCurve discounting;
    private final NavigableMap<Double, Double> nodes = new TreeMap<>();

    /**
     * @param today says whether the swaps roll on month ends
     * @param discounting null if the curve discounts them itself
     */
    public ParCurve(Schedule today, @Nullable DiscountCurve discounting) {
        this.discounting = discounting;
        this.today = today;
    }

    public static boolean rollsOnMonthEnds(Schedule today) {
        return today.endOfMonth() && Calendars.endsItsMonth(today.calendar(), today.spot());
    }

    /** @throws BookingRefusal if the swap has no schedule */
    public List<AccrualPeriod> swap(Period length) {
        LocalDate spot = today.spot();
        boolean inMonths = length.equals(length.withDays(0));
        boolean onMonthEnds = inMonths && rollsOnMonthEnds(today);
        LocalDate end = spot.plus(length);
        RollRules rules = new RollRules(
                spot,
                onMonthEnds ? end.with(TemporalAdjusters.lastDayOfMonth()) : end,
                StubConvention.SHORT_INITIAL,
                onMonthEnds,
                inMonths && end.getDayOfMonth() < spot.getDayOfMonth() ? spot.getDayOfMonth() : null,
                BusinessDayConventions.MODIFIED_FOLLOWING,
                today.calendar(),
                today.index().paymentLag());
        return rules.leg(rules.periods(Frequency.P12M), today.index().dayCount(), period -> 1);
    }

    /** Adds the node on the swap's last payment, which must come after all so far. False if no discount factor gives its rate. */
    public boolean add(List<AccrualPeriod> swap, double rate) {
        double time = today.time(swap.get(swap.size() - 1).payment());
        Map.Entry<Double, Double> last = Objects.requireNonNullElse(nodes.lastEntry(), Map.entry(0.0, 1.0));
        DoubleConsumer place =
                forward -> nodes.put(time, last.getValue() * StrictMath.exp(-forward * (time - last.getKey())));
        DoubleUnaryOperator value = forward -> {
            place.accept(forward);
            DiscountCurve curve = new DiscountCurve(nodes);
            ToDoubleFunction<LocalDate> discount = date -> curve.discount(today.time(date));
            return swap.stream()
                    .mapToDouble(
                            period -> (discount.applyAsDouble(period.start()) / discount.applyAsDouble(period.end())
                                            - 1
                                            - rate * period.accrual())
                                    * discount(today.time(period.payment()), curve))
                    .reduce(0, Double::sum);
        };
        if (!(value.applyAsDouble(-STEEPEST_FORWARD) < 0 && value.applyAsDouble(STEEPEST_FORWARD) > 0)) {
            return false;
        }
        place.accept(Roots.between(value, -STEEPEST_FORWARD, STEEPEST_FORWARD));
        return true;
    }

    /** Beyond the end of the curve that discounts, the two have the same forward rates. */
    private double discount(double time, DiscountCurve own) {
        if (discounting == null) {
            return own.discount(time);
        }
        double known = Math.min(time, discounting.nodes().lastKey());
        return discounting.discount(known) * own.discount(time) / own.discount(known);
    }

    public DiscountCurve curve() {
        return new DiscountCurve(new TreeMap<>(nodes));
    }
}
