package fmm.engine.montecarlo.exercise;

import fmm.product.Bermudan;
import java.util.List;

/**
 * When to exercise a Bermudan, and how to hedge it until then.
 *
 * @param fits one for each wait
 */
public record ExerciseRule(Bermudan terms, List<Wait> waits, List<LocalFit> fits) {
    static boolean exercises(double swapValue, double valueOfWaiting) {
        return swapValue > 0 && valueOfWaiting <= swapValue;
    }
}
