package fmm.engine.montecarlo;

import java.util.Arrays;
import java.util.List;

/** Follows one block of paths through time and collects each product's discounted payoff. */
final class BlockValuation {
    private final List<Payoff> payoffs;
    private final Paths paths;
    private final double[][] values;

    BlockValuation(Book book) {
        payoffs = book.payoffs();
        paths = new Paths(book.model(), book.lastRate(), book.scheme());
        values = new double[payoffs.size()][Paths.BLOCK];
    }

    void start() {
        paths.startToday();
        for (double[] row : values) {
            Arrays.fill(row, 0);
        }
        observe(0);
    }

    void advance(PathStep step, double[][] shocks) {
        paths.advance(step, shocks);
        if (step.endsPeriod) {
            observe(step.period);
        }
    }

    private void observe(int date) {
        for (int p = 0; p < values.length; p++) {
            payoffs.get(p).observe(date, paths, values[p]);
        }
    }

    /** By path. */
    double[] values(int product) {
        return values[product];
    }
}
