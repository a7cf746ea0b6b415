package fmm.engine.montecarlo;

import org.jspecify.annotations.Nullable;

/**
 * The extra paths that a Bermudan needs.
 *
 * @param training to fit the exercise rule
 * @param dual along which the upper bound is taken; null for as many as bring its noise down to the lower bound's
 * @param inner from each of those paths on each exercise date; fewer where the choice is plain
 */
public record BermudanPaths(int training, @Nullable Integer dual, int inner) {
    public static final BermudanPaths DEFAULT = new BermudanPaths(16_384, null, 256);

    private static final int MOST_TRAINING = 262_144;
    private static final int MOST_INNER = 4096;

    BermudanPaths raised(OpenSettings open) {
        return new BermudanPaths(
                open.trainingPaths() ? Math.min(MOST_TRAINING, 4 * training) : training,
                dual,
                open.innerPaths() ? Math.min(MOST_INNER, 4 * inner) : inner);
    }
}
