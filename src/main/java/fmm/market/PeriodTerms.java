package fmm.market;

/**
 * A coupon exchange in terms of a period's rate R and the strike K: the payer gets {@code weight R + spread - fixed K}
 * for each year that the period accrues, in cash at its end and per unit notional.
 */
public record PeriodTerms(double weight, double spread, double fixed) {
    public static final PeriodTerms PLAIN = new PeriodTerms(1, 0, 1);
    public static final PeriodTerms NONE = new PeriodTerms(0, 0, 0);

    public double floating(double rate) {
        return weight * rate + spread;
    }

    public double payment(double rate, double strike) {
        return floating(rate) - fixed * strike;
    }

    /** The level of the rate at which nothing is paid; for a weight above zero. */
    public double breakEven(double strike) {
        return (fixed * strike - spread) / weight;
    }

    public PeriodTerms plus(double multiple, PeriodTerms other) {
        return new PeriodTerms(
                weight + multiple * other.weight, spread + multiple * other.spread, fixed + multiple * other.fixed);
    }
}
