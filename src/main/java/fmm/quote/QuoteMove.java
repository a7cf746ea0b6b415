package fmm.quote;

/** A change of all quoted volatilities alike: times a factor, and then plus an amount. */
public record QuoteMove(double factor, double amount) {
    public static final QuoteMove NONE = new QuoteMove(1, 0);

    public QuoteMove plus(double more) {
        return new QuoteMove(factor, amount + more);
    }

    double applyTo(double volatility) {
        return factor * volatility + amount;
    }
}
