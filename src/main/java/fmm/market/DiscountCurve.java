package fmm.market;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Discount factors at some times, and log-linear between them.
 *
 * @param nodes by time in years, after today
 */
public record DiscountCurve(NavigableMap<Double, Double> nodes) {

    /** The tenor must end by the last node. */
    public Market on(Tenor tenor) {
        return new Market(
                tenor,
                IntStream.rangeClosed(1, tenor.periods())
                        .mapToObj(k -> (discount(tenor.time(k - 1)) / discount(tenor.time(k)) - 1) / tenor.accrual(k))
                        .toList());
    }

    /** Up to the last node. */
    public double discount(double time) {
        Map.Entry<Double, Double> before = Objects.requireNonNullElse(nodes.floorEntry(time), Map.entry(0.0, 1.0));
        if (before.getKey() == time) {
            return before.getValue();
        }
        Map.Entry<Double, Double> after = Objects.requireNonNull(nodes.ceilingEntry(time));
        double share = (time - before.getKey()) / (after.getKey() - before.getKey());
        return before.getValue() * StrictMath.pow(after.getValue() / before.getValue(), share);
    }
}
