package fmm.trade;

import fmm.product.CapFloor;

/**
 * How a floating coupon's rate is made from the overnight fixings. Lags are in business days.
 *
 * @param observationShift whether the lookback moves the days' weights too
 * @param spread added after compounding
 * @param looking forward only for a cap or a floor on a term rate
 */
public record FloatingRate(
        int lookback, boolean observationShift, int lockout, double spread, CapFloor.Looking looking) {
    public static final FloatingRate PLAIN = new FloatingRate(0, false, 0, 0, CapFloor.Looking.BACKWARD);
}
