package fmm.engine.pde.claim;

import fmm.engine.BumpStencil;
import fmm.engine.Execution;
import fmm.engine.pde.scheme.Resolution;
import fmm.engine.pde.scheme.Solution;
import fmm.numerics.Rows;
import java.util.Collections;
import java.util.List;

/** The unextrapolated value on one grid, with an error estimated from coarser ones. It refines by doubling. */
public final class SingleGrid implements Approximation {
    /** Nodes times steps. A count, not a time, so that results do not depend on the machine. */
    private static final double WORK_BUDGET = 1.5e9;

    /** With fewer intervals the coarser grids are far from showing second order; a derivative needs twice as many. */
    private static final int ASYMPTOTIC_INTERVALS = 16;

    private final Discretisation problem;
    private final BumpStencil stencil;
    private final Execution execution;
    private Resolution resolution;
    private double value;
    private double error;

    public SingleGrid(Discretisation problem, BumpStencil stencil, Resolution resolution, Execution execution) {
        this.stencil = stencil;
        this.problem = problem;
        this.resolution = resolution;
        this.execution = execution;
        solve();
    }

    private void solve() {
        problem.requireFits(resolution, 0);
        double smooth = solveFinest();
        int intervals = Collections.max(resolution.intervals());
        // With steps to spare the kink is well damped, and the time error is too small to be worth a fine grid.
        boolean ample = resolution.steps() >= 2 * intervals;
        Resolution half =
                resolution.withHalfTheIntervals().withSteps(Math.max(1, resolution.steps() / (ample ? 4 : 2)));
        Resolution quarter = half.withHalfTheIntervals();
        Resolution otherSteps = (ample ? quarter : half).withSteps(half.steps() > 1 ? half.steps() / 2 : 2);
        List<Resolution> coarser = List.of(half, otherSteps, quarter);

        List<Double> prices = execution.workers().map(coarser.size(), i -> smoothPrice(coarser.get(i)));
        double onHalf = prices.get(0);
        double withOtherSteps = prices.get(1);
        double onQuarter = prices.get(2);

        // At second order the error is a third of the last difference. The one before guards against a
        // difference that is small by luck, and cubic interpolation keeps the erratic multilinear part apart.
        double difference = Math.max(Math.abs(smooth - onHalf), Math.abs(onHalf - onQuarter) / 4);
        double space = difference * (intervals < ASYMPTOTIC_INTERVALS * (stencil.isPrice() ? 1 : 2) ? 2 : 0.5);
        // Few steps leave the kink undamped and the order below two, so most of this difference counts.
        double time = Math.abs((ample ? onQuarter : onHalf) - withOtherSteps) * (half.steps() > 1 ? 0.75 : 3);
        error += space + time + problem.boundaryError(stencil, quarter, onQuarter, execution);
    }

    /** Apart, so that each solution is garbage before the next is allocated. Sets the value, and its own share of the error. */
    private double solveFinest() {
        double smooth = 0;
        double multilinear = 0;
        boolean blind = false;
        double[] bends = new double[2 * problem.dimensions()];
        for (BumpStencil.Leg leg : stencil.legs()) {
            LegValue legValue = read(leg, bends);
            smooth += legValue.smooth();
            multilinear += legValue.multilinear();
            blind |= legValue.blind();
        }
        // The slope of the multilinear interpolant would be of first order only.
        value = stencil.isPrice() ? multilinear : smooth;
        error = Math.abs(value - smooth);
        if (blind) { // None of what the volatility adds can be trusted then.
            error += Math.abs(value - stencil.sum(model -> problem.claim().valueOnTodaysCurve(model.market())));
        }
        for (int k = 0; k < bends.length; k += 2) {
            error += Math.max(Math.abs(bends[k]), Math.abs(bends[k + 1]));
        }
        return smooth;
    }

    private record LegValue(double smooth, double multilinear, boolean blind) {}

    private LegValue read(BumpStencil.Leg leg, double[] bends) {
        Solution solution = problem.solve(leg.model(), resolution, execution);
        Rows.add(leg.weight(), solution.bends(), bends);
        return new LegValue(leg.weight() * solution.smoothPrice(), leg.weight() * solution.price(), solution.isBlind());
    }

    private double smoothPrice(Resolution at) {
        return stencil.sum(model -> problem.solve(model, at, execution).smoothPrice());
    }

    @Override
    public boolean refine() {
        Resolution next = resolution.doubled();
        if (next.nodes() * next.steps() * problem.periods() > WORK_BUDGET) {
            return false;
        }
        resolution = next;
        solve();
        return true;
    }

    @Override
    public double value() {
        return value;
    }

    @Override
    public double error() {
        return error;
    }

    @Override
    public String work() {
        return resolution.describe();
    }
}
