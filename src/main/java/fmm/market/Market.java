package fmm.market;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Today's simple forward rates R1 to RN on a tenor. */
public record Market(Tenor tenor, List<Double> forwards) {
    public Market {
        forwards = List.copyOf(forwards);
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
        return accrued(start, end, rate -> 1);
    }

    public double swapRate(int start, int end) {
        return accrued(start, end, this::forward) / annuity(start, end);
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
                        .toList());
    }
}
