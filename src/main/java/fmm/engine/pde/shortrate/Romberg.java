package fmm.engine.pde.shortrate;

import fmm.engine.BumpStencil;
import fmm.engine.pde.claim.Approximation;
import fmm.numerics.Figures;
import fmm.numerics.Lagrange;
import fmm.numerics.Rows;
import fmm.numerics.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The limit of a {@link ShortRateGrid}'s values as its spacing and steps are halved, by extrapolation in their square. */
public final class Romberg implements Approximation {
    private static final int TERMS = 3;

    /** In node-steps. A count, not a time, so that results do not depend on the machine. */
    private static final double WORK_BUDGET = 1e9;

    /** A change that falls faster than this from one mesh to the next may be small by luck. */
    private static final double FASTEST_TRUSTED_FALL = 16;

    private final ShortRateGrid grid;
    private final BumpStencil stencil;
    private final int leastSteps;
    private final Workers workers;
    private final List<Double> values = new ArrayList<>();

    public Romberg(ShortRateGrid grid, BumpStencil stencil, int leastSteps, Workers workers) {
        this.grid = grid;
        this.stencil = stencil;
        this.leastSteps = leastSteps;
        this.workers = workers;
        IntStream.range(0, TERMS).forEach(mesh -> solveNext());
    }

    private void solveNext() {
        values.add(grid.price(stencil, values.size(), leastSteps, workers));
    }

    private double estimate(int mesh) {
        int coarsest = Math.max(0, mesh - TERMS + 1);
        double[] squares = IntStream.rangeClosed(coarsest, mesh)
                .mapToDouble(m -> Math.scalb(1.0, -2 * m))
                .toArray();
        return Rows.dot(
                Lagrange.weights(squares, 0),
                values.subList(coarsest, mesh + 1).stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray());
    }

    private double change(int mesh) {
        return Math.abs(estimate(mesh) - estimate(mesh - 1));
    }

    private double errorOfMeshes() {
        int last = values.size() - 1;
        return Math.max(change(last), change(last - 1) / FASTEST_TRUSTED_FALL);
    }

    @Override
    public double value() {
        return estimate(values.size() - 1);
    }

    @Override
    public double error() {
        return errorOfMeshes() + grid.irreducibleError(stencil, value());
    }

    @Override
    public boolean refine() {
        if (!(errorOfMeshes() > grid.irreducibleError(stencil, value()))
                || grid.work(values.size(), leastSteps) * stencil.legs().size() > WORK_BUDGET) {
            return false;
        }
        solveNext();
        return true;
    }

    @Override
    public String work() {
        return Figures.count(values.size(), "grid") + " on the short rate";
    }
}
