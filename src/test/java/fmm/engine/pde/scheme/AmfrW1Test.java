package fmm.engine.pde.scheme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fmm.Fixtures;
import fmm.engine.Flaw;
import fmm.numerics.Workers;
import java.util.Arrays;
import java.util.Collections;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AmfrW1Test {
    private static final int MOST_NODES_ON_A_LINE = 129;
    private static final Workers WORKERS = Fixtures.EXECUTION.workers();

    /**
     * With lognormal diffusion the grid is exact for x y z, whose coefficient grows at the sum of the
     * drifts and the mixed covariances. All that is left is the time stepper's error.
     */
    @Test
    void hasOrderTwoInTimeWithChangingCoefficientsAndMixedDerivatives() {
        assertThat(order(productError(16, true), productError(32, true))).isCloseTo(2, within(0.1));
        assertThat(order(productError(32, true), productError(64, true))).isCloseTo(2, within(0.05));
    }

    @Test
    void fallsToOrderOneWithoutItsTimeDerivativeTerms() {
        assertThat(order(productError(32, false), productError(64, false))).isCloseTo(1, within(0.1));
    }

    /** A Gaussian stays Gaussian, with the integrals of drift and covariance added to its own. */
    @Test
    void hasOrderTwoOnASpreadingGaussian() {
        assertThat(order(gaussianError(64, true), gaussianError(128, true))).isCloseTo(2, within(0.1));
        assertThat(order(gaussianError(64, false), gaussianError(128, false))).isLessThan(1.3);
    }

    @ParameterizedTest
    @CsvSource({"4, 0.1", "4, 1", "4, 10", "4, 1e4", "5, 0.1", "5, 1", "5, 10", "5, 1e4"})
    void isStableAtLargeStepsInFourAndFiveDimensions(int dimensions, double dt) {
        assertThat(growthOfNoise(dimensions, AmfrW1.stableNuOverTheta(dimensions), dt))
                .isLessThan(1);
    }

    /** Shows that the test above can fail. */
    @ParameterizedTest
    @ValueSource(ints = {4, 5})
    void isUnstableThereWithHalfItsNu(int dimensions) {
        assertThat(growthOfNoise(dimensions, AmfrW1.stableNuOverTheta(dimensions) / 2, 1))
                .isGreaterThan(1e3);
    }

    @ParameterizedTest
    @CsvSource({"4, 0.2576", "5, 0.2519", "6, 0.2482"})
    void takesKappaFromTheStabilityFunction(int dimensions, double kappa) {
        assertThat(AmfrW1.stableNuOverTheta(dimensions) / dimensions).isCloseTo(kappa, within(1e-12));
    }

    private static double order(double coarse, double fine) {
        return Math.log(coarse / fine) / Math.log(2);
    }

    private static Coefficients constantInSpace(int dimensions, double variance, double covariance, double drift) {
        double[][] matrix = new double[dimensions][dimensions];
        for (int k = 0; k < dimensions; k++) {
            Arrays.fill(matrix[k], covariance);
            matrix[k][k] = variance;
        }
        double[] profile = new double[MOST_NODES_ON_A_LINE];
        Arrays.fill(profile, drift);
        return new Coefficients(matrix, (axis, line) -> profile);
    }

    /** From time 0 to 1, with variance 1 + t, covariance 0.8 t^2 and drift 0.3 exp(t). */
    private static void march(Grid grid, int steps, boolean derivatives, double[][] values) {
        int dimensions = grid.dimensions();
        AmfrW1 stepper = new AmfrW1(grid, 1, Flaw.NONE);
        for (int n = 0; n < steps; n++) {
            double t = (double) n / steps;
            stepper.step(
                    constantInSpace(dimensions, 1 + t, 0.8 * t * t, 0.3 * Math.exp(t)),
                    derivatives ? constantInSpace(dimensions, 1, 1.6 * t, 0.3 * Math.exp(t)) : null,
                    1.0 / steps,
                    values);
        }
    }

    private static double productError(int steps, boolean derivatives) {
        Grid grid = new Grid(Collections.nCopies(3, new Axis(new double[] {0, 0.3, 0.5, 1, 1.2, 2}, x -> x)), WORKERS);
        double[][] values = sample(grid, x -> x[0] * x[1] * x[2]);
        march(grid, steps, derivatives, values);
        double growth = Math.exp(3 * 0.3 * (Math.E - 1) + 3 * 0.8 / 3);
        return distance(values, sample(grid, x -> growth * x[0] * x[1] * x[2]));
    }

    private static double gaussianError(int intervals, boolean derivatives) {
        Grid grid = new Grid(Collections.nCopies(2, Axis.centred(12, intervals)), WORKERS);
        double[][] values = sample(grid, x -> gaussian(x[0], x[1], 2, 0));
        march(grid, intervals / 16, derivatives, values);
        double shift = 0.3 * (Math.E - 1);
        return distance(values, sample(grid, x -> gaussian(x[0] + shift, x[1] + shift, 3.5, 0.8 / 3)));
    }

    private static double gaussian(double x, double y, double variance, double covariance) {
        double determinant = variance * variance - covariance * covariance;
        return Math.exp(-(variance * (x * x + y * y) - 2 * covariance * x * y) / (2 * determinant))
                / Math.sqrt(determinant);
    }

    /** Perfectly correlated diffusion is the hardest case. The spacing is one, so an explicit step needs dt below 1/N. */
    private static double growthOfNoise(int dimensions, double nuOverTheta, double dt) {
        int last = dimensions == 4 ? 12 : 8;
        Axis axis =
                new Axis(IntStream.rangeClosed(0, last).asDoubleStream().toArray(), x -> x == 0 || x == last ? 0 : 1);
        Grid grid = new Grid(Collections.nCopies(dimensions, axis), WORKERS);
        SplittableRandom random = new SplittableRandom(1);
        double[][] values =
                sample(grid, x -> Arrays.stream(x).anyMatch(c -> c == 0 || c == last) ? 0 : random.nextDouble(-1, 1));
        double before = distance(values, grid.newValues());
        AmfrW1 stepper = new AmfrW1(grid, nuOverTheta, Flaw.NONE);
        for (int n = 0; n < 100; n++) {
            stepper.step(constantInSpace(dimensions, 1, 1, 0), null, dt, values);
        }
        return distance(values, grid.newValues()) / before;
    }

    private static double[][] sample(Grid grid, ToDoubleFunction<double[]> function) {
        double[][] values = grid.newValues();
        double[] point = new double[grid.dimensions()];
        for (int line = 0; line < grid.lines(); line++) {
            for (int k = 1; k < point.length; k++) {
                point[k] = grid.coordinate(line, k);
            }
            for (int i = 0; i < grid.lineLength(); i++) {
                point[0] = grid.axis(0).nodes[i];
                values[line][i] = function.applyAsDouble(point);
            }
        }
        return values;
    }

    private static double distance(double[][] a, double[][] b) {
        double squares = 0;
        for (int line = 0; line < a.length; line++) {
            for (int i = 0; i < a[line].length; i++) {
                squares += (a[line][i] - b[line][i]) * (a[line][i] - b[line][i]);
            }
        }
        return Math.sqrt(squares / a.length / a[0].length);
    }
}
