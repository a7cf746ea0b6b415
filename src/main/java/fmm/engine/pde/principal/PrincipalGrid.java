package fmm.engine.pde.principal;

import fmm.engine.BumpStencil;
import fmm.engine.Execution;
import fmm.engine.pde.claim.Claim;
import fmm.engine.pde.claim.Discretisation;
import fmm.engine.pde.scheme.AmfrW1;
import fmm.engine.pde.scheme.Axis;
import fmm.engine.pde.scheme.Grid;
import fmm.engine.pde.scheme.Resolution;
import fmm.engine.pde.scheme.Solution;
import fmm.market.Market;
import fmm.model.Model;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Full grids on the leading principal axes, for a fixed number of intervals and for convergence studies. */
public final class PrincipalGrid implements Discretisation {
    /** In standard deviations. Axis 0 reaches further, for strikes far from the money. */
    private static final double FIRST_HALF_WIDTH = 7;

    private static final double OTHER_HALF_WIDTH = 6;
    /** What the tails beyond the domain can be worth, as a fraction of the swap's standard deviation. */
    private static final double TAIL = 1e-11;
    /** Two axes bring in the splitting and the mixed derivative, and stay cheap for any number of rates. */
    private static final int STUDIED_AXES = 2;

    private final LiveRates rates;

    public PrincipalGrid(LiveRates rates) {
        this.rates = rates;
    }

    public LiveRates rates() {
        return rates;
    }

    static double halfWidth(LiveRates rates, int axis) {
        return (axis == 0 ? FIRST_HALF_WIDTH : OTHER_HALF_WIDTH) + rates.tilt(axis);
    }

    /** What no refinement removes: the tails, and rounding. */
    public static double irreducibleError(LiveRates rates, BumpStencil stencil, double value) {
        Market market = rates.model.market();
        double leg = market.annuity(rates.claim.firstLiveRate() - 1, rates.claim.lastRate())
                * Math.abs(rates.claim.strike());
        double tables = rates.hasVaryingSlopes() && rates.size() > 1 ? DriftTable.ERROR * Math.abs(value) : 0;
        return tables
                + TAIL * (rates.axes.valueScale() / stencil.scale() + Math.abs(value))
                + 64 * Math.ulp(leg) * stencil.magnification();
    }

    @Override
    public Claim claim() {
        return rates.claim;
    }

    @Override
    public int dimensions() {
        return rates.size();
    }

    @Override
    public int firstRate() {
        return rates.claim.firstLiveRate();
    }

    @Override
    public int studiedDimensions() {
        return Math.min(STUDIED_AXES, dimensions());
    }

    @Override
    public int defaultSteps(int intervals) {
        return Math.max(2, (int) Math.ceil(intervals / (4 * Math.sqrt(periods()))));
    }

    @Override
    public void requireFits(Resolution resolution, int kept) {
        resolution.requireFits(AmfrW1.ARRAYS + kept + resolution.intervals().size(), "give a tolerance in their place");
    }

    @Override
    public Solution solve(Model model, Resolution resolution, Execution execution) {
        return solve(rates.under(model), resolution, execution);
    }

    private Solution solve(LiveRates nearby, Resolution resolution, Execution execution) {
        int[] active = IntStream.range(0, resolution.intervals().size()).toArray();
        List<Axis> axes = Arrays.stream(active)
                .mapToObj(a ->
                        Axis.centred(halfWidth(rates, a), resolution.intervals().get(a)))
                .toList();
        String work = "PDE on " + resolution.describeGrid();
        return new PrincipalSolve(nearby, active, new Grid(axes, execution.workers()))
                .run(
                        TimeGrid.perPeriod(nearby, resolution.steps()),
                        AmfrW1.stableNuOverTheta(active.length),
                        fraction -> execution.progress().report(work, fraction));
    }

    @Override
    public double boundaryError(BumpStencil stencil, Resolution resolution, double value, Execution execution) {
        return irreducibleError(rates, stencil, value);
    }
}
