package fmm.engine.montecarlo;

import fmm.engine.montecarlo.path.Paths;

/** What a product pays on each path, discounted by the bank account. */
interface Payoff {
    /** The last tenor date that the paths must reach. */
    int lastDate();

    /** Row 0 has the price as its mean; any others are further statistics. */
    default int rows() {
        return 1;
    }

    /** The row of the payoff itself, without any hedge. */
    default int plainRow() {
        return 0;
    }

    /** Adds, by row and path, what becomes known on a tenor date; called for T0 and every date after it. */
    void observe(int date, Paths paths, double[][] rows);

    /** For one block of paths after another. A payoff that remembers the earlier dates needs an instance for each. */
    default Payoff on(Paths paths) {
        return this;
    }

    /** From now on it takes the decisions of its twin on other paths, which must reach each date first. */
    default void exerciseAs(Payoff leader) {}
}
