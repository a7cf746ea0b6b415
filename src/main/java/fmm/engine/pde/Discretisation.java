package fmm.engine.pde;

import fmm.engine.Execution;

/** One claim's PDE over a fixed domain, which can be solved at any resolution. */
interface Discretisation {
    int dimensions();

    /** The rate whose entry in a list of {@code intervals} sizes axis 0; later axes follow in order. */
    int firstRate();

    /** How many of the axes a convergence study refines. */
    int studiedDimensions();

    /** How many tenor periods a solve steps through. */
    int periods();

    /** Steps per period that leave the time error small beside that of this many intervals. */
    int defaultSteps(int intervals);

    /** @throws PricingRefusal if a solve would not fit in memory beside so many kept solutions of its size */
    void requireFits(Resolution resolution, int kept);

    Solution solve(Resolution resolution, Execution execution);

    /** The error of cutting off the domain, given the smooth price at this resolution. */
    double truncationError(Resolution resolution, double price, Execution execution);
}
