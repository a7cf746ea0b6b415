package fmm.engine.pde.claim;

import fmm.engine.BumpStencil;
import fmm.engine.Execution;
import fmm.engine.pde.scheme.Resolution;
import fmm.engine.pde.scheme.Solution;
import fmm.model.Model;

/** One claim's PDE over a fixed domain, which can be solved at any resolution. */
public interface Discretisation {
    Claim claim();

    int dimensions();

    /** The rate whose entry in a list of {@code intervals} sizes axis 0; later axes follow in order. */
    int firstRate();

    /** How many of the axes a convergence study refines. */
    int studiedDimensions();

    /** How many tenor periods a solve steps through. */
    default int periods() {
        return claim().lastDate();
    }

    /** Steps per period that leave the time error small beside that of this many intervals. */
    int defaultSteps(int intervals);

    /** Throws a {@link PricingRefusal} if a solve would not fit in memory beside so many kept solutions of its size. */
    void requireFits(Resolution resolution, int kept);

    /** @param model the one that the domain was made for, or one near it */
    Solution solve(Model model, Resolution resolution, Execution execution);

    /** The error of the domain's edges, given the stencil's smooth value at this resolution. */
    double boundaryError(BumpStencil stencil, Resolution resolution, double value, Execution execution);
}
