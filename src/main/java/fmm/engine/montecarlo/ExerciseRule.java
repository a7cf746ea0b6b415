package fmm.engine.montecarlo;

import fmm.product.Bermudan;
import java.util.List;

/**
 * When to exercise a Bermudan: when the swap is worth something and waiting is expected to gain nothing.
 *
 * @param gainsFromWaiting for each exercise date but the last, in cash on that date
 */
record ExerciseRule(Bermudan terms, List<Regression> gainsFromWaiting) {
    /** By path, for the exercise date with this index, which the paths have reached. */
    boolean[] decide(int index, Paths paths) {
        double[] waiting = index < gainsFromWaiting.size()
                ? gainsFromWaiting.get(index).predict(variables(terms, index, paths))
                : new double[Paths.BLOCK];
        double[] swap = paths.swaps().value(terms.end(), terms.side(), terms.strike());
        boolean[] exercises = new boolean[Paths.BLOCK];
        for (int i = 0; i < exercises.length; i++) {
            exercises[i] = exercises(swap[i], waiting[i]);
        }
        return exercises;
    }

    static boolean exercises(double swapValue, double gainFromWaiting) {
        return swapValue > 0 && gainFromWaiting <= 0;
    }

    /** The par rates of the whole swap, of the part given up by waiting, and of the second half. */
    static double[][] variables(Bermudan terms, int index, Paths paths) {
        int date = terms.exercise().get(index);
        double[][] variables = new double[Regression.VARIABLES][Paths.BLOCK];
        paths.swaps().rate(date, terms.end(), variables[0]);
        paths.swaps().rate(date, terms.exercise().get(index + 1), variables[1]);
        paths.swaps().rate((date + terms.end() + 1) / 2, terms.end(), variables[2]);
        return variables;
    }
}
