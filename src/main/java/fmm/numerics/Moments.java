package fmm.numerics;

/** The size, mean and sum of squared deviations of a sample. Merging in a fixed order gives fixed bits. */
public record Moments(long count, double mean, double squaredDeviations) {
    public static final Moments NONE = new Moments(0, 0, 0);

    /** Of the first {@code count} values. */
    public static Moments of(double[] values, int count) {
        // Measured from the first value, a constant sample has exactly no spread.
        double origin = values[0];
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += values[i] - origin;
        }
        double mean = origin + sum / count;
        double squares = 0;
        for (int i = 0; i < count; i++) {
            squares += (values[i] - mean) * (values[i] - mean);
        }
        return new Moments(count, mean, squares);
    }

    public Moments plus(Moments other) {
        if (count == 0 || other.count == 0) {
            return count == 0 ? other : this;
        }
        long total = count + other.count;
        double gap = other.mean - mean;
        double share = (double) other.count / total;
        return new Moments(
                total, mean + gap * share, squaredDeviations + other.squaredDeviations + gap * gap * count * share);
    }

    /** Of the mean; needs two values or more. */
    public double standardError() {
        return Math.sqrt(squaredDeviations / (count - 1) / count);
    }
}
