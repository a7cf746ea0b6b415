package fmm.trade;

import fmm.market.FixingDays;
import fmm.market.Fixings;
import fmm.product.CapFloor;
import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a floating coupon's rate is made from the overnight fixings. Lags are in business days.
 *
 * @param observationShift whether the lookback moves the days' weights too
 * @param spread added after compounding
 * @param looking forward only for a cap or a floor on a term rate
 * @param fixings that the trade states, and that overrule the market's
 */
public record FloatingRate(
        int lookback,
        boolean observationShift,
        int lockout,
        double spread,
        CapFloor.Looking looking,
        Map<LocalDate, Double> fixings) {
    public static final FloatingRate PLAIN = new FloatingRate(0, false, 0, 0, CapFloor.Looking.BACKWARD);

    public FloatingRate(int lookback, boolean observationShift, int lockout, double spread, CapFloor.Looking looking) {
        this(lookback, observationShift, lockout, spread, looking, Map.of());
    }

    /** Null if neither the trade nor the market has one. */
    @Nullable
    Double fixing(LocalDate day, Fixings market) {
        Double own = fixings.get(day);
        return own != null ? own : market.rates().get(day);
    }

    /** A shifted observation period, like a term rate, runs from one business day to another. */
    boolean spansWholeDays() {
        return (observationShift && lookback > 0) || looking == CapFloor.Looking.FORWARD;
    }

    /** The number of the first business day that weighs in a period. */
    int firstDay(LocalDate start, FixingDays days) {
        return spansWholeDays() ? days.number(start) : days.numberOnOrBefore(start);
    }

    public FloatingRate lookingBack(int days, boolean shifted) {
        return new FloatingRate(days, shifted, lockout, spread, looking, fixings);
    }
}
