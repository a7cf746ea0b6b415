package fmm.engine.pde.claim;

import fmm.market.Market;
import fmm.market.Tenor;
import fmm.product.Side;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * What one PDE solve values: something received on one of some dates, which depends on the rates from then
 * up to the last. A product is a sum of claims.
 *
 * @param dates tenor dates in ascending order; on the last rate's own end date, its period's exchange is meant
 */
public record Claim(Kind kind, List<Integer> dates, int lastRate, Side side, double strike) {
    public enum Kind {
        /** The right to the swap that runs from the date. */
        OPTION,
        /** That swap, whatever it is worth. */
        SWAP,
        /** One unit at the last rate's end. */
        BOND
    }

    public Claim {
        dates = List.copyOf(dates);
    }

    public int firstDate() {
        return dates.get(0);
    }

    public int lastDate() {
        return dates.get(dates.size() - 1);
    }

    /** Whether the last rate is read after its period, through which it decays. */
    public boolean looksBackward() {
        return lastDate() == lastRate;
    }

    public int firstRateOn(int date) {
        return Math.min(date + 1, lastRate);
    }

    /** Earlier rates only discount. */
    public int firstLiveRate() {
        return firstRateOn(firstDate());
    }

    public int liveRates() {
        return lastRate - firstLiveRate() + 1;
    }

    public Claim on(List<Integer> otherDates) {
        return new Claim(kind, otherDates, lastRate, side, strike);
    }

    public Claim afterToday() {
        return on(dates.stream().filter(date -> date > 0).toList());
    }

    /** In cash on that date; {@code rate} gives each rate's level then. */
    public double exerciseValue(Market market, int date, IntToDoubleFunction rate) {
        Tenor tenor = market.tenor();
        double value = kind == Kind.BOND ? 1 : 0;
        for (int k = lastRate; k >= firstRateOn(date); k--) {
            double level = rate.applyAsDouble(k);
            value += kind == Kind.BOND
                    ? 0
                    : side.sign() * tenor.accrual(k) * market.termsOf(k).payment(level, strike);
            value /= k > date ? 1 + tenor.accrual(k) * level : 1;
        }
        return value;
    }

    /** The level of its live rates at which the payoff has its kink. */
    public double breakEven(Market market) {
        return market.breakEven(firstLiveRate() - 1, lastRate, strike);
    }

    /** Today's value if no rate moves. */
    public double valueOnTodaysCurve(Market market) {
        double best = kind == Kind.OPTION ? 0 : Double.NEGATIVE_INFINITY;
        for (int date : dates) {
            best = Math.max(best, market.discount(date) * exerciseValue(market, date, market::forward));
        }
        return best;
    }
}
