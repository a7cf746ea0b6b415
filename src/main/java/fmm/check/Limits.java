package fmm.check;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a scenario set for a check, so that the gate can tell when it is loosened. Null where it does not apply.
 *
 * @param low the least that passes: a band's lower end, an order of convergence, or how many relations are tested
 * @param confidence null if the check takes a share of the false-alarm rate
 * @param against the other side of the comparison, in words
 * @param strikes over which a law is tested, in ascending order
 */
public record Limits(
        @Nullable Double low,
        @Nullable Double high,
        @Nullable Double absolute,
        @Nullable Double relative,
        @Nullable Double resolution,
        @Nullable Double confidence,
        @Nullable String against,
        @Nullable List<Double> strikes) {
    static final Limits NONE = against(null);

    public Limits(
            @Nullable Double low,
            @Nullable Double high,
            @Nullable Double absolute,
            @Nullable Double relative,
            @Nullable Double resolution,
            @Nullable Double confidence,
            @Nullable String against) {
        this(low, high, absolute, relative, resolution, confidence, against, null);
    }

    public static Limits between(double low, double high) {
        return new Limits(low, high, null, null, null, null, null);
    }

    public static Limits within(Allowance allowance, @Nullable String against) {
        return new Limits(null, null, allowance.amount(), allowance.fraction(), null, null, against);
    }

    public static Limits against(@Nullable String against) {
        return new Limits(null, null, null, null, null, null, against);
    }
}
