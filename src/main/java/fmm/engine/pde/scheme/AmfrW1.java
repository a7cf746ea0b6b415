package fmm.engine.pde.scheme;

import fmm.engine.Flaw;
import fmm.numerics.Roots;
import fmm.numerics.kernel.Coupling;
import fmm.numerics.kernel.Kernels;
import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * The one-stage AMFR-W method of the paper, for {@code y' = A(t) y}. Each of its two sweeps makes one
 * pass over memory for each axis: whatever else a line needs is done while it is in cache for a solve.
 */
public final class AmfrW1 {
    /** The solution and two stages. */
    public static final int ARRAYS = 3;

    private static final double SECOND_ORDER_THETA = 0.5;
    static final double DAMPING_THETA = 1;
    private static final double[] PLUS = {1};

    private final Grid grid;
    private final double nuOverTheta;
    private final double usualTheta;
    /** The paper's K. */
    private final double[][] stage;
    /** Its K^(0), and then its K with a tilde. */
    private final double[][] increment;

    private final Workspace[] workspaces;

    public AmfrW1(Grid grid, double nuOverTheta, Flaw flaw) {
        usualTheta = theta(flaw);
        this.grid = grid;
        this.nuOverTheta = nuOverTheta;
        stage = grid.newValues();
        increment = grid.newValues();
        workspaces = new Workspace[grid.shares()];
        Arrays.setAll(workspaces, Workspace::new);
    }

    static double theta(Flaw flaw) {
        return flaw == Flaw.FIRST_ORDER_STEPS ? DAMPING_THETA : SECOND_ORDER_THETA;
    }

    /**
     * The ratio that keeps every step size stable when this many directions are stiff and coupled by
     * mixed derivatives: {@code N kappa_N} from four on, where kappa_N is the smallest positive root of
     * {@code 2x ((N - x) / (N - 1))^(N - 1) = 1}, rounded up to four decimals.
     */
    public static double stableNuOverTheta(int n) {
        if (n < 4) {
            return 1;
        }
        double kappa = Roots.between(x -> 2 * x * FastMath.pow((n - x) / (n - 1), n - 1) - 1, 0, 1);
        return n * Math.ceil(kappa * 1e4) / 1e4;
    }

    /**
     * A second-order step.
     *
     * @param change the time derivative of the operator; null when {@code operator} is its average over the step
     */
    public void step(Coefficients operator, @Nullable Coefficients change, double dt, double[][] y) {
        new Step(operator, change, dt, usualTheta, y).take();
    }

    /** Two first-order half steps, which damp the high frequencies that a fresh kink has. */
    public void dampedStep(Coefficients operator, double dt, double[][] y) {
        Step half = new Step(operator, null, dt / 2, DAMPING_THETA, y);
        half.take();
        half.take();
    }

    private final class Workspace {
        final ExplicitProduct explicit = new ExplicitProduct(grid);
        final ExplicitProduct explicitChange = new ExplicitProduct(grid);
        final LineSolver lines = new LineSolver(grid.axis(0));
        final Coupling coupling = new Coupling();
        final double[][] uppers;

        /** A grid of two axes is one sheet, as large as itself, which only share 0 solves. */
        Workspace(int share) {
            int longest = IntStream.range(1, grid.dimensions())
                    .map(k -> grid.axis(k).size())
                    .max()
                    .orElse(0);
            uppers = new double[grid.dimensions() == 2 && share > 0 ? 0 : longest][grid.lineLength()];
        }
    }

    private final class Step {
        private final Coefficients operator;
        private final @Nullable Coefficients change;
        private final double dt;
        private final double theta;
        private final double nu;
        private final double[][] y;

        Step(Coefficients operator, @Nullable Coefficients change, double dt, double theta, double[][] y) {
            this.operator = operator;
            this.change = change;
            this.dt = dt;
            this.theta = theta;
            this.nu = nuOverTheta * theta;
            this.y = y;
        }

        void take() {
            sweep(this::startFirstSweep, stage, false);
            sweep(this::startSecondSweep, increment, true);
        }

        /** {@code K = dt F(y) + nu dt^2 alpha_1}. */
        private void startFirstSweep(Workspace work, int line) {
            work.explicit.set(operator, dt, y, line, increment[line]);
            System.arraycopy(increment[line], 0, stage[line], 0, grid.lineLength());
            if (change != null) {
                work.explicitChange.addFirstAxis(change, nu * dt * dt, y, line, stage[line]);
            }
        }

        /** {@code K~ = 2 K^(0) - (I - theta dt A) K + theta dt^2 G + nu dt^2 alpha_1}. */
        private void startSecondSweep(Workspace work, int line) {
            double[] out = increment[line];
            work.explicit.refine(operator, theta * dt, stage, line, out);
            if (change != null) {
                work.explicitChange.add(change, theta * dt * dt, (theta + nu) * dt * dt, y, line, out);
            }
        }

        /** Applies {@code (I - nu dt A_k)^-1} for each axis in turn, adding {@code nu dt^2 alpha_k} before each. */
        private void sweep(ObjIntConsumer<Workspace> start, double[][] values, boolean addToSolution) {
            int last = grid.dimensions() - 1;
            // A sheet of axis 1 is a run of consecutive lines, so it can be finished while they are in cache.
            int run = last >= 2 ? grid.axis(1).size() : 1;
            grid.share(grid.lines() / run, (share, from, to) -> {
                Workspace work = workspaces[share];
                if (run == 1) {
                    solveLines(work, start, from, to, values);
                    return;
                }
                for (int first = from * run; first < to * run; first += run) {
                    solveLines(work, start, first, first + run, values);
                    solveSheet(work, 1, first, values, false);
                }
            });
            for (int axis = run == 1 ? 1 : 2; axis <= last; axis++) {
                int k = axis;
                grid.share(grid.lines() / grid.axis(k).size(), (share, from, to) -> {
                    for (int sheet = from; sheet < to; sheet++) {
                        solveSheet(
                                workspaces[share],
                                k,
                                grid.firstLineOfSheet(k, sheet),
                                values,
                                addToSolution && k == last);
                    }
                });
            }
            if (addToSolution && last == 0) {
                Kernels.BEST.combine(PLUS, values, 0, 1, y[0], y[0]);
            }
        }

        private void solveLines(Workspace work, ObjIntConsumer<Workspace> start, int from, int to, double[][] values) {
            for (int first = from; first < to; first += LineSolver.BATCH) {
                int count = Math.min(LineSolver.BATCH, to - first);
                for (int line = first; line < first + count; line++) {
                    start.accept(work, line);
                }
                work.lines.solve(operator, nu * dt, values, first, count);
            }
        }

        /** The systems of a sheet side by side. Only this sheet reads its own part of y, so that can be updated. */
        private void solveSheet(Workspace work, int k, int base, double[][] values, boolean addToSolution) {
            Axis axis = grid.axis(k);
            int stride = grid.stride(k);
            for (int j = 0; j < axis.size(); j++) {
                int line = base + j * stride;
                if (change != null) {
                    work.explicitChange.addAxis(k, change, nu * dt * dt, y, line, values[line]);
                }
                operator.couple(k, axis, j, -nu * dt, line, work.coupling);
                Kernels.BEST.eliminate(
                        work.coupling,
                        work.uppers[Math.max(0, j - 1)],
                        values[grid.below(k, line)],
                        work.uppers[j],
                        values[line]);
            }
            for (int j = axis.size() - 1; j >= 0; j--) {
                int line = base + j * stride;
                if (j < axis.size() - 1) {
                    Kernels.BEST.addProduct(-1, work.uppers[j], values[line + stride], values[line]);
                }
                if (addToSolution) {
                    Kernels.BEST.combine(PLUS, values, line, 1, y[line], y[line]);
                }
            }
        }
    }
}
