package fmm.quote;

/**
 * One quoted volatility.
 *
 * @param term in years as labelled: a swaption's or a caplet's expiry, or a cap's maturity
 * @param length of a swaption's swap in years; otherwise zero
 */
public record Quote(Instrument instrument, double term, double length, Strike strike, double volatility) {
    public String name() {
        return instrument.describe(term, length, strike);
    }

    boolean sharesNodeWith(Quote other) {
        return term == other.term && length == other.length;
    }
}
