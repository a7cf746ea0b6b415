package fmm.report.html;

import fmm.numerics.Figures;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.util.FastMath;

/** One axis of a chart: which values it spans, and where it is labelled. */
public record Scale(String title, boolean logarithmic, double low, double high, List<Tick> ticks) {
    private static final int TICKS = 5;
    private static final int MOST_DECADES_LABELLED = 7;

    public record Tick(double value, String label) {}

    /** From one round number to another. */
    static Scale linear(String title, DoubleStream values) {
        DoubleSummaryStatistics range = values.summaryStatistics();
        // A flat line gets some room around it, so that rounding does not look like a shape.
        double span = Math.max(range.getMax() - range.getMin(), 1e-3 * Math.abs(range.getMax()));
        double rough = span == 0 ? 1 : span / TICKS;
        double decade = FastMath.pow(10, Math.floor(FastMath.log10(rough)));
        double step = decade
                * DoubleStream.of(1, 2, 5)
                        .filter(round -> round * decade >= rough)
                        .findFirst()
                        .orElse(10);
        double middle = (range.getMin() + range.getMax()) / 2;
        long first = (long) Math.floor((middle - span / 2) / step + 1e-9);
        long last = Math.max(first + 1, (long) Math.ceil((middle + span / 2) / step - 1e-9));
        return new Scale(
                title,
                false,
                (double) first * step,
                (double) last * step,
                LongStream.rangeClosed(first, last)
                        .mapToObj(n -> new Tick((double) n * step, Figures.digits((double) n * step, 6)))
                        .toList());
    }

    /** From one power of ten to another; the values are positive. */
    static Scale decades(String title, DoubleStream values) {
        double[] exponents = values.map(FastMath::log10).toArray();
        int first = (int) Math.floor(Arrays.stream(exponents).min().orElse(0));
        int last = Math.max(
                first + 1, (int) Math.ceil(Arrays.stream(exponents).max().orElse(0)));
        int every = 1 + (last - first) / MOST_DECADES_LABELLED;
        return new Scale(
                title,
                true,
                FastMath.pow(10, first),
                FastMath.pow(10, last),
                IntStream.iterate(first, decade -> decade <= last, decade -> decade + every)
                        .mapToObj(decade -> new Tick(FastMath.pow(10, decade), Figures.rough(FastMath.pow(10, decade))))
                        .toList());
    }

    /** Logarithmic, and labelled at these ascending counts. */
    static Scale counts(String title, List<Integer> counts) {
        return new Scale(
                title,
                true,
                counts.get(0) / 1.15,
                counts.get(counts.size() - 1) * 1.15,
                counts.stream()
                        .map(count -> new Tick(count, String.valueOf(count)))
                        .toList());
    }

    /** From zero at the low end to one at the high end. */
    double share(double value) {
        return logarithmic ? FastMath.log(value / low) / FastMath.log(high / low) : (value - low) / (high - low);
    }
}
