package fmm.market;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Today's simple forward rates R1 to RN on a tenor, and what each period pays in terms of its rate. The terms stand here
 * because they rest on today's curve, and move with it.
 *
 * @param terms by period; empty if each exchanges just its rate for the strike
 * @param settled coupons that are fixed and not yet paid, as today's values and without a weight
 */
public record Market(Tenor tenor, List<Double> forwards, List<PeriodTerms> terms, List<PeriodTerms> settled) {
    public Market {
        forwards = List.copyOf(forwards);
        terms = List.copyOf(terms);
        settled = List.copyOf(settled);
    }

    public Market(Tenor tenor, List<Double> forwards) {
        this(tenor, forwards, List.of(), List.of());
    }

    public Market with(Tenor other) {
        return new Market(other, forwards, terms, settled);
    }

    public PeriodTerms termsOf(int period) {
        return terms.isEmpty() ? PeriodTerms.PLAIN : terms.get(period - 1);
    }

    public double forward(int rate) {
        return forwards.get(rate - 1);
    }

    /** Today's price of one unit paid on a tenor date. */
    public double discount(int date) {
        double discount = 1;
        for (int k = 1; k <= date; k++) {
            discount /= 1 + tenor.accrual(k) * forward(k);
        }
        return discount;
    }

    /** Today's value of a unit fixed rate paid over the periods between two dates. */
    public double annuity(int start, int end) {
        return accrued(start, end, k -> termsOf(k).fixed());
    }

    public double floatingLeg(int start, int end) {
        return accrued(start, end, k -> termsOf(k).floating(forward(k)));
    }

    public double swapRate(int start, int end) {
        return floatingLeg(start, end) / annuity(start, end);
    }

    /** To the payer. */
    public double swapValue(int start, int end, double strike) {
        return accrued(start, end, k -> termsOf(k).payment(forward(k), strike));
    }

    /** The one level of all its rates at which a swap is worth about nothing. */
    public double breakEven(int start, int end, double strike) {
        if (terms.isEmpty()) {
            return strike;
        }
        double weight = accrued(start, end, k -> termsOf(k).weight());
        return weight > 0 ? -accrued(start, end, k -> termsOf(k).payment(0, strike)) / weight : strike;
    }

    /** Today's value of the given rate, by period, paid over the periods between two dates. */
    public double accrued(int start, int end, IntToDoubleFunction rate) {
        double discount = discount(start);
        double value = 0;
        for (int k = start + 1; k <= end; k++) {
            discount /= 1 + tenor.accrual(k) * forward(k);
            value += tenor.accrual(k) * discount * rate.applyAsDouble(k);
        }
        return value;
    }

    /** With an amount, by rate, added to each forward. */
    public Market shifted(IntToDoubleFunction amount) {
        return new Market(
                tenor,
                IntStream.rangeClosed(1, tenor.periods())
                        .mapToObj(k -> forward(k) + amount.applyAsDouble(k))
                        .toList(),
                terms,
                settled);
    }

    /** Number by number, with a multiple of another market of the same trade, or of the difference between two. */
    public Market plus(double multiple, Market other) {
        return new Market(
                tenor,
                shifted(k -> multiple * other.forward(k)).forwards,
                plus(terms, multiple, other.terms),
                plus(settled, multiple, other.settled));
    }

    private static List<PeriodTerms> plus(List<PeriodTerms> terms, double multiple, List<PeriodTerms> others) {
        return IntStream.range(0, terms.size())
                .mapToObj(i -> terms.get(i).plus(multiple, others.get(i)))
                .toList();
    }

    /** For a difference between markets: whether it changes neither a forward nor what a period pays. */
    public boolean isZeroOnPeriods() {
        return forwards.stream().allMatch(forward -> forward == 0)
                && terms.stream().allMatch(PeriodTerms.NONE::equals);
    }
}
