package fmm.engine.pde.unrotated;

import fmm.engine.Execution;
import fmm.engine.pde.claim.Approximation;
import fmm.numerics.Figures;
import java.util.List;
import java.util.stream.IntStream;

/** An option on a few rates, by extrapolation over ever finer {@link BasketGrids} with an axis for each. */
public final class OwnAxes implements Approximation {
    private static final int FEWEST_MESHES = 3;

    private final BasketGrids grids;
    private final Execution execution;
    private final List<Integer> apart;
    private final Extrapolation estimates = BasketGrids.newExtrapolation();
    private double work;

    public OwnAxes(BasketGrids grids, Execution execution) {
        this.grids = grids;
        this.execution = execution;
        apart = IntStream.range(0, grids.rates.size() - 1).boxed().toList();
        // Few meshes can agree by luck, so it starts with as many as are cheap.
        IntStream.range(0, Math.max(FEWEST_MESHES, 7 - grids.rates.size())).forEach(mesh -> solveNext());
    }

    private BasketGrids.Component next() {
        return new BasketGrids.Component(apart, estimates.meshes());
    }

    private void solveNext() {
        work += grids.work(next());
        estimates.add(grids.price(next(), false));
        execution.progress().report("PDE, share of its work limit", Math.min(1, work / BasketGrids.WORK_BUDGET));
    }

    @Override
    public double value() {
        return estimates.value();
    }

    @Override
    public double error() {
        return estimates.error() + grids.irreducibleError(value());
    }

    @Override
    public boolean refine() {
        if (estimates.error() < grids.irreducibleError(value()) || !grids.affords(List.of(next()), work, 1)) {
            return false;
        }
        solveNext();
        return true;
    }

    @Override
    public String work() {
        return Figures.count(estimates.meshes(), "grid") + " with an axis for each of "
                + Figures.count(grids.rates.size(), "live rate");
    }
}
