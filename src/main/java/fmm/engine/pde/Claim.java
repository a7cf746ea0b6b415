package fmm.engine.pde;

import fmm.market.Market;
import fmm.market.Tenor;
import fmm.product.Product;
import fmm.product.Side;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * What one PDE solve values: the right, on any one of some dates, to the swap from that date to the
 * last rate's end. A product is a sum of claims.
 *
 * @param dates tenor dates in ascending order
 */
record Claim(List<Integer> dates, int lastRate, Side side, double strike) {
    Claim {
        dates = List.copyOf(dates);
    }

    static List<Claim> of(Product product) {
        return product.accept(swaption ->
                List.of(new Claim(List.of(swaption.expiry()), swaption.end(), swaption.side(), swaption.strike())));
    }

    int firstDate() {
        return dates.get(0);
    }

    int lastDate() {
        return dates.get(dates.size() - 1);
    }

    /** The first rate of the swap entered on this date. */
    int firstRateOn(int date) {
        return date + 1;
    }

    /** Earlier rates only discount. */
    int firstLiveRate() {
        return firstRateOn(firstDate());
    }

    int liveRates() {
        return lastRate - firstLiveRate() + 1;
    }

    /** In cash on that date; {@code rate} gives each rate's level then. */
    double exerciseValue(Tenor tenor, int date, IntToDoubleFunction rate) {
        double value = 0;
        for (int k = lastRate; k >= firstRateOn(date); k--) {
            double level = rate.applyAsDouble(k);
            value = (value + tenor.accrual(k) * (level - strike)) / (1 + tenor.accrual(k) * level);
        }
        return side.sign() * value;
    }

    /** Today's value if no rate moves. */
    double valueOnTodaysCurve(Market market) {
        double best = 0;
        for (int date : dates) {
            best = Math.max(best, market.discount(date) * exerciseValue(market.tenor(), date, market::forward));
        }
        return best;
    }
}
