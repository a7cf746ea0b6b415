package fmm.engine;

/**
 * What some work is expected to take, in seconds of one core. It is good to a factor of a few, and no result depends on it.
 *
 * @param divisible the part of it that its engine can hand to a {@link Cluster} in pieces
 */
public record Cost(double seconds, double divisible) {
    public static Cost of(double seconds) {
        return new Cost(seconds, 0);
    }

    public Cost plus(Cost other) {
        return new Cost(seconds + other.seconds, divisible + other.divisible);
    }

    public Cost times(double factor) {
        return new Cost(seconds * factor, divisible * factor);
    }
}
