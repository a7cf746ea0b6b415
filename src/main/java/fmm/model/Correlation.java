package fmm.model;

import fmm.market.Tenor;
import fmm.numerics.Spectrum;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/** The instantaneous correlation between the rates' Brownian motions. */
public sealed interface Correlation {
    int rates();

    double between(int rate, int other);

    static Correlation constant(int rates, double value) {
        return new Constant(rates, value);
    }

    /** {@code floor + (1 - floor) exp(-beta |Tk - Tl|)}. */
    static Correlation exponential(Tenor tenor, double beta, double floor) {
        return new Exponential(
                IntStream.rangeClosed(1, tenor.periods())
                        .mapToObj(tenor::calendarTime)
                        .toList(),
                beta,
                floor);
    }

    /** The block of the rates {@code first} to {@code last}. */
    default double[][] matrix(int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(k -> IntStream.rangeClosed(first, last)
                        .mapToDouble(l -> between(k, l))
                        .toArray())
                .toArray(double[][]::new);
    }

    default double smallestEigenvalue() {
        return new Spectrum(matrix(1, rates())).smallest();
    }

    /** Whether the two have the same entries, in whatever form they were given. */
    default boolean isSameAs(Correlation other) {
        return Arrays.deepEquals(matrix(1, rates()), other.matrix(1, other.rates()));
    }

    record Constant(int rates, double value) implements Correlation {
        @Override
        public double between(int rate, int other) {
            return rate == other ? 1 : value;
        }
    }

    /** @param times of the rates' ends */
    record Exponential(List<Double> times, double beta, double floor) implements Correlation {
        @Override
        public int rates() {
            return times.size();
        }

        @Override
        public double between(int rate, int other) {
            return rate == other
                    ? 1
                    : floor + (1 - floor) * FastMath.exp(-beta * Math.abs(times.get(rate - 1) - times.get(other - 1)));
        }
    }

    record Matrix(List<List<Double>> rows) implements Correlation {
        public Matrix {
            rows = rows.stream().map(List::copyOf).toList();
        }

        @Override
        public int rates() {
            return rows.size();
        }

        @Override
        public double between(int rate, int other) {
            return rows.get(rate - 1).get(other - 1);
        }
    }
}
