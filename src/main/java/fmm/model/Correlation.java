package fmm.model;

import fmm.market.Tenor;
import fmm.numerics.Spectrum;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/** The instantaneous correlation between the rates' Brownian motions. */
public record Correlation(List<List<Double>> rows) {
    public Correlation {
        rows = rows.stream().map(List::copyOf).toList();
    }

    public static Correlation constant(int rates, double value) {
        return tabulate(rates, (k, l) -> value);
    }

    /** {@code floor + (1 - floor) exp(-beta |Tk - Tl|)}. */
    public static Correlation exponential(Tenor tenor, double beta, double floor) {
        return tabulate(
                tenor.periods(),
                (k, l) -> floor + (1 - floor) * FastMath.exp(-beta * Math.abs(tenor.time(k) - tenor.time(l))));
    }

    private static Correlation tabulate(int rates, BiFunction<Integer, Integer, Double> offDiagonal) {
        return new Correlation(IntStream.rangeClosed(1, rates)
                .mapToObj(k -> IntStream.rangeClosed(1, rates)
                        .mapToObj(l -> k == l ? Double.valueOf(1) : offDiagonal.apply(k, l))
                        .toList())
                .toList());
    }

    public double between(int rate, int other) {
        return rows.get(rate - 1).get(other - 1);
    }

    /** The block of the rates {@code first} to {@code last}. */
    public double[][] matrix(int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(k -> IntStream.rangeClosed(first, last)
                        .mapToDouble(l -> between(k, l))
                        .toArray())
                .toArray(double[][]::new);
    }

    public double smallestEigenvalue() {
        return new Spectrum(matrix(1, rows.size())).smallest();
    }
}
