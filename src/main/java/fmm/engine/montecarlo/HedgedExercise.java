package fmm.engine.montecarlo;

import fmm.numerics.Rows;
import fmm.product.Bermudan;

/**
 * A Bermudan's payoff less the gains of a hedge in the swap from its next exercise date, whose mean is zero. A bump
 * moves some paths across the exercise boundary, and each would add the whole noise of the swap's later moves to a
 * sensitivity. Just short of the boundary the hedge is the whole swap, so that noise cancels.
 */
record HedgedExercise(ExerciseRule rule) implements Payoffs.Exercisable {
    private static final int EXERCISED = 1;
    private static final int HEDGE = 2;

    @Override
    public int rows() {
        return 3;
    }

    @Override
    public void observe(int date, Paths paths, double[][] rows) {
        Bermudan terms = rule.terms();
        int index = terms.exercise().indexOf(date);
        if (index < 0) {
            return;
        }
        boolean[] exercises = paths.decisions().exercises(rule, index);
        double[] nearness = paths.decisions().nearness(rule);
        double[] swap = paths.swaps().value(terms.end(), terms.side(), terms.strike());
        for (int i = 0; i < Paths.BLOCK; i++) {
            if (rows[EXERCISED][i] == 0) {
                double hedge = exercises[i] ? 0 : nearness[i];
                rows[0][i] += ((exercises[i] ? 1 : hedge) - rows[HEDGE][i]) * swap[i];
                rows[HEDGE][i] = hedge;
                rows[EXERCISED][i] = exercises[i] ? 1 : 0;
            }
        }
        if (date < lastDate()) {
            // The hedge was bought as the whole swap, and leaves out the periods up to the next date.
            int next = terms.exercise().get(index + 1);
            Rows.addProduct(-1, rows[HEDGE], paths.swaps().value(next, terms.side(), terms.strike()), rows[0]);
        }
    }
}
