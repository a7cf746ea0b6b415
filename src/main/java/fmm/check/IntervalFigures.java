package fmm.check;

/**
 * A price against the interval that it was judged by, and the plain 95% interval beside that.
 *
 * @param engine the one that gave the interval
 */
public record IntervalFigures(
        String engine,
        double value,
        double error,
        double low,
        double high,
        double confidence,
        double low95,
        double high95) {}
