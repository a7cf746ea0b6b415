package fmm.engine.montecarlo;

import fmm.product.Bermudan;
import java.util.Arrays;

/** Applies exercise rules to one block of paths, in arrays that it reuses. */
final class Decisions {
    private final Paths paths;
    private final double[][] variables = new double[Regression.VARIABLES][Paths.BLOCK];
    private final double[][] basis = new double[Regression.MOST_TERMS][Paths.BLOCK];
    private final double[] waiting = new double[Paths.BLOCK];
    private final double[] nearness = new double[Paths.BLOCK];
    private final boolean[] exercises = new boolean[Paths.BLOCK];

    Decisions(Paths paths) {
        this.paths = paths;
    }

    /** By path, for the exercise date with this index, which the paths have reached; valid until the next call. */
    boolean[] exercises(ExerciseRule rule, int index) {
        Bermudan terms = rule.terms();
        if (index < rule.gainsFromWaiting().size()) {
            rule.gainsFromWaiting().get(index).predict(variables(terms, index), basis, waiting);
        } else {
            Arrays.fill(waiting, 0);
        }
        double[] swap = paths.swaps().value(terms.end(), terms.side(), terms.strike());
        for (int i = 0; i < exercises.length; i++) {
            exercises[i] = ExerciseRule.exercises(swap[i], waiting[i]);
        }
        return exercises;
    }

    /** By path, after {@link #exercises}: from zero where the swap is worth nothing, to one on the exercise boundary. */
    double[] nearness(ExerciseRule rule) {
        Bermudan terms = rule.terms();
        double[] swap = paths.swaps().value(terms.end(), terms.side(), terms.strike());
        for (int i = 0; i < nearness.length; i++) {
            double inCash = swap[i] * paths.bankAccount()[i];
            nearness[i] = inCash > 0 && waiting[i] > 0 ? inCash / (inCash + waiting[i]) : 0;
        }
        return nearness;
    }

    /** The par rates of the whole swap, of the part given up by waiting, and of the second half. */
    double[][] variables(Bermudan terms, int index) {
        int date = terms.exercise().get(index);
        paths.swaps().rate(date, terms.end(), variables[0]);
        paths.swaps().rate(date, terms.exercise().get(index + 1), variables[1]);
        paths.swaps().rate((date + terms.end() + 1) / 2, terms.end(), variables[2]);
        return variables;
    }
}
