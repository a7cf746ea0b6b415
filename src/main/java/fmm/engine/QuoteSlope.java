package fmm.engine;

import fmm.market.Tenor;
import fmm.model.Volatility;

/**
 * How a calibrated volatility changes with its quotes.
 *
 * @param up fitted to quotes that are one step higher, as the other is to lower ones
 * @param scale the size of a usual quote
 */
public record QuoteSlope(Volatility up, Volatility down, double step, double scale) {
    Volatility moved(Volatility base, double by) {
        return new Volatility.Moved(base, by / (2 * step), up, down);
    }

    /** How far the quotes move before some part of the volatility has changed by its own size, at most. */
    double reach(Tenor tenor) {
        double reach = scale;
        for (int rate = tenor.firstRate(); rate <= tenor.periods(); rate++) {
            for (int period = 1; period <= rate; period++) {
                double high = up.at(rate, period, tenor.time(period), tenor);
                double low = down.at(rate, period, tenor.time(period), tenor);
                reach = high == low ? reach : Math.min(reach, step * (high + low) / Math.abs(high - low));
            }
        }
        return reach;
    }
}
