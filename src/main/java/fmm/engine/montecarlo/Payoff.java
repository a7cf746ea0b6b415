package fmm.engine.montecarlo;

/** What a product pays on each path, discounted by the bank account. */
interface Payoff {
    /** The last tenor date that the paths must reach. */
    int lastDate();

    /** Row 0 is the payoff; any others are further statistics. */
    default int rows() {
        return 1;
    }

    /** Adds, by row and path, what becomes known on a tenor date; called for T0 and every date after it. */
    void observe(int date, Paths paths, double[][] rows);
}
