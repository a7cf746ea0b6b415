package fmm.engine.montecarlo;

import fmm.product.Bermudan;
import java.util.List;

/**
 * When to exercise a Bermudan: when the swap is worth something and waiting is expected to gain nothing.
 *
 * @param gainsFromWaiting for each exercise date but the last, in cash on that date
 */
record ExerciseRule(Bermudan terms, List<Regression> gainsFromWaiting) {
    static boolean exercises(double swapValue, double gainFromWaiting) {
        return swapValue > 0 && gainFromWaiting <= 0;
    }
}
