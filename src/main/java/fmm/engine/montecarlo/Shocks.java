package fmm.engine.montecarlo;

/** A source of correlated shocks for one block of paths after another. Each thread needs its own. */
interface Shocks {
    void startBlock(long block);

    /** For the plan's next step: by rate number less one and path, valid until the next call. */
    double[][] next(PathStep step);
}
