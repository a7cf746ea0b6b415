package fmm.engine.montecarlo;

import org.jspecify.annotations.Nullable;

/**
 * The extra paths that a Bermudan needs.
 *
 * @param training to fit the exercise rule
 * @param dual along which the upper bound is taken; null for as many as bring its noise down to the lower bound's
 * @param inner from each of those paths on each exercise date
 */
public record BermudanPaths(int training, @Nullable Integer dual, int inner) {
    public static final BermudanPaths DEFAULT = new BermudanPaths(65_536, null, 256);
}
