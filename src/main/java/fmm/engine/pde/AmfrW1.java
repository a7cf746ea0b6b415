package fmm.engine.pde;

import fmm.numerics.Roots;
import fmm.numerics.Rows;
import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/** The one-stage AMFR-W method of the paper, for {@code y' = A(t) y}. */
final class AmfrW1 {
    /** The solution and two stages. */
    static final int ARRAYS = 3;

    private static final double SECOND_ORDER_THETA = 0.5;
    private static final double DAMPING_THETA = 1;

    private final Grid grid;
    private final double nuOverTheta;
    private final double[][] stage;
    private final double[][] increment;

    AmfrW1(Grid grid, double nuOverTheta) {
        this.grid = grid;
        this.nuOverTheta = nuOverTheta;
        stage = grid.newValues();
        increment = grid.newValues();
    }

    /**
     * The ratio that keeps every step size stable when this many directions are stiff and coupled by
     * mixed derivatives: {@code N kappa_N} from four on, where kappa_N is the smallest positive root of
     * {@code 2x ((N - x) / (N - 1))^(N - 1) = 1}, rounded up to four decimals.
     */
    static double stableNuOverTheta(int n) {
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
    void step(Coefficients operator, @Nullable Coefficients change, double dt, double[][] y) {
        advance(operator, change, dt, SECOND_ORDER_THETA, y);
    }

    /** Two first-order half steps, which damp the high frequencies that a fresh kink has. */
    void dampedStep(Coefficients operator, double dt, double[][] y) {
        advance(operator, null, dt / 2, DAMPING_THETA, y);
        advance(operator, null, dt / 2, DAMPING_THETA, y);
    }

    private void advance(Coefficients operator, @Nullable Coefficients change, double dt, double theta, double[][] y) {
        double nu = nuOverTheta * theta;
        grid.forEachLine(line -> Arrays.fill(increment[line], 0));
        add(operator, dt, y, increment);
        grid.forEachLine(line -> System.arraycopy(increment[line], 0, stage[line], 0, stage[line].length));
        sweep(operator, change, nu, dt, y, stage);

        grid.forEachLine(line -> doubleAndSubtract(stage[line], increment[line]));
        add(operator, theta * dt, stage, increment);
        if (change != null) {
            add(change, theta * dt * dt, y, increment);
        }
        sweep(operator, change, nu, dt, y, increment);
        grid.forEachLine(line -> Rows.add(1, increment[line], y[line]));
    }

    private void sweep(
            Coefficients operator, @Nullable Coefficients change, double nu, double dt, double[][] y, double[][] out) {
        ImplicitSweep sweep = new ImplicitSweep(grid, operator, nu * dt);
        for (int k = 0; k < grid.dimensions(); k++) {
            if (change != null) {
                addDirection(k, change, nu * dt * dt, y, out);
            }
            sweep.solve(k, out);
        }
    }

    private void add(Coefficients operator, double weight, double[][] values, double[][] out) {
        grid.share(grid.lines(), (from, to) -> {
            ExplicitProduct product = new ExplicitProduct(grid, operator, weight, values);
            for (int line = from; line < to; line++) {
                product.addTo(line, out[line]);
            }
        });
    }

    private void addDirection(int k, Coefficients operator, double weight, double[][] values, double[][] out) {
        grid.share(grid.lines(), (from, to) -> {
            ExplicitProduct product = new ExplicitProduct(grid, operator, weight, values);
            for (int line = from; line < to; line++) {
                product.addDirection(k, line, out[line]);
            }
        });
    }

    private static void doubleAndSubtract(double[] subtracted, double[] row) {
        for (int i = 0; i < row.length; i++) {
            row[i] = 2 * row[i] - subtracted[i];
        }
    }
}
