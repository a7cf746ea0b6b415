package fmm.calibration;

import fmm.model.Dynamics;
import fmm.quote.MarketQuotes;
import fmm.quote.QuoteMove;
import org.jspecify.annotations.Nullable;

/**
 * What a scenario says of how its model is fitted.
 *
 * @param strike of the caplets; null for at the money
 * @param timesVolatility what a stress multiplies the fitted volatility by
 */
public record Calibrator(
        Method method,
        MarketQuotes quotes,
        @Nullable Double strike,
        boolean fitsShift,
        FitTo fitTo,
        double timesVolatility) {
    /** Whose rate a quoted volatility is taken to be, where a booked trade differs from the quoted instrument. */
    public enum FitTo {
        QUOTED,
        TRADE
    }

    public enum Method {
        COTERMINAL,
        CAPLETS,
        MATRIX,
        EACH_TRADE
    }

    public boolean fitsEachTrade() {
        return method == Method.EACH_TRADE;
    }

    /** Only Hull-White is one model on every tenor, so only it can be fitted to one instrument and price another. */
    public MarketQuotes quotesUnder(Dynamics dynamics) {
        return quotes.carriedUnder(fitTo == FitTo.QUOTED && dynamics.isHullWhite() ? dynamics.meanReversion() : null);
    }

    /** Whether the model is still meant to give the quotes back. */
    public boolean keepsFit() {
        return timesVolatility == 1;
    }

    public Calibrator stressed(QuoteMove move, double times, boolean refitsShift) {
        return new Calibrator(method, quotes.with(move), strike, refitsShift, fitTo, times);
    }

    Calibrator withQuotesRaisedBy(double amount) {
        return new Calibrator(method, quotes.plus(amount), strike, fitsShift, fitTo, timesVolatility);
    }
}
