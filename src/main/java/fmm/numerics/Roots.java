package fmm.numerics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Root finding to rounding level; the library's default accuracy is only 1e-6. */
public final class Roots {
    private Roots() {}

    /** The function must change sign between the two ends. */
    public static double between(DoubleUnaryOperator function, double low, double high) {
        return new BrentSolver(1e-15, 1e-16 * (high - low), 0).solve(1000, function::applyAsDouble, low, high);
    }
}
