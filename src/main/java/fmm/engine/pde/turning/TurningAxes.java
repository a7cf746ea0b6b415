package fmm.engine.pde.turning;

import fmm.engine.pde.principal.Frame;
import fmm.engine.pde.principal.LiveRates;
import fmm.numerics.Rows;
import fmm.numerics.Spectrum;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The axes on which a Bermudan is valued up to one exercise date. Its value bends where the holder is in doubt, now or later,
 * so axis 0 lies across this date's exercise boundary, and the others are the principal components of what it leaves of the later
 * ones, of the whole swap, and of the discounting since the date before. On that date the axes are uncorrelated, with a variance of about one.
 */
final class TurningAxes {
    /** Of each rate's variance, added as if it were its own. Axes that the model lacks must still cover what the drift moves along them. */
    private static final double LEAST_OWN_VARIANCE = 1e-3;

    /** Against one for the next boundary. */
    private static final double WHOLE_SWAP_WEIGHT = 1;

    private static final double FIRST_PERIODS_WEIGHT = 0.05;

    private static final double DISCOUNTING_WEIGHT = 1;
    /** Of all the single rates together, which order the axes that nothing else asks for. */
    private static final double SINGLE_RATES_WEIGHT = 0.05;

    private final LiveRates rates;
    private final int index;
    /** The first rate that matters after the exercise date before. */
    private final int first;
    /** Turns independent standard normals into the y of those rates. */
    private final RealMatrix root;

    private TurningAxes(LiveRates rates, int index, double[][] covariance) {
        this.rates = rates;
        this.index = index;
        first = index == 0 ? 0 : firstRateAfter(index - 1) + 1;
        int size = rates.size() - first;
        double[][] live = new double[size][];
        double meanVariance = 0;
        for (int k = 0; k < size; k++) {
            live[k] = Arrays.copyOfRange(covariance[first + k], first, rates.size());
            meanVariance += live[k][k] / size;
        }
        // As a random walk from rate to rate, since the drift moves neighbours alike.
        double walk = Fanning.missingSpread(rates, first, covariance) * meanVariance / size;
        for (int k = 0; k < size; k++) {
            for (int l = 0; l < size; l++) {
                live[k][l] += walk * Math.min(k, l);
            }
            live[k][k] += LEAST_OWN_VARIANCE * meanVariance;
        }
        root = new CholeskyDecomposition(new Array2DRowRealMatrix(live, false), Double.POSITIVE_INFINITY, 0).getL();
    }

    /**
     * @param index of the exercise date
     * @param covariance of the live rates' y on that date; not all zero
     */
    static Frame of(LiveRates rates, int index, double[][] covariance) {
        return new TurningAxes(rates, index, covariance).frame();
    }

    private int firstRateAfter(int exercise) {
        return rates.claim.dates().get(exercise) + 1 - rates.rate(0);
    }

    private Frame frame() {
        int size = root.getRowDimension();
        double[] across = direction(index, TurningAxes::survival);
        double[][] bending = new double[size][size];
        int dates = rates.claim.dates().size();
        for (int later = index + 1; later < dates; later++) {
            addSquare(1.0 / (later - index), direction(later, TurningAxes::survival), across, bending);
        }
        addSquare(WHOLE_SWAP_WEIGHT, direction(index, waits -> 1), across, bending);
        addSquare(FIRST_PERIODS_WEIGHT, direction(index, waits -> waits == 0 ? 1 : 0), across, bending);
        int discounting = firstRateAfter(index) - first;
        if (discounting > 0) {
            addSquare(
                    DISCOUNTING_WEIGHT,
                    direction(0, discounting, k -> rates.todaysBondVolatility(first + k)),
                    across,
                    bending);
        }
        for (int k = 0; k < size; k++) {
            addSquare(SINGLE_RATES_WEIGHT / size, direction(k, k + 1, rate -> 1), across, bending);
        }
        // A negative eigenvalue sorts axis 0's own direction last.
        for (int k = 0; k < size; k++) {
            Rows.add(-across[k], across, bending[k]);
        }
        Spectrum spectrum = new Spectrum(bending);
        RealMatrix transposed = root.transpose();
        double[][] loadings = new double[size][rates.size()];
        double[][] duals = new double[size][rates.size()];
        for (int a = 0; a < size; a++) {
            double[] direction = a == 0 ? across : spectrum.vector(a - 1);
            System.arraycopy(root.operate(direction), 0, loadings[a], first, size);
            ArrayRealVector dual = new ArrayRealVector(direction);
            MatrixUtils.solveUpperTriangularSystem(transposed, dual);
            System.arraycopy(dual.getDataRef(), 0, duals[a], first, size);
        }
        return new Frame(loadings, duals);
    }

    /**
     * On the boundary, a holder who waits misses each later payment for as long as the waiting goes on. This is the chance that a
     * symmetric random walk stays on one side for so many steps, whatever their distribution (Sparre Andersen).
     */
    private static double survival(int waits) {
        double chance = 1;
        for (int step = 1; step <= waits; step++) {
            chance *= 1 - 0.5 / step;
        }
        return chance;
    }

    /**
     * Of a weighted swap from an exercise date, as a unit vector among the independent normals.
     *
     * @param weight by the number of further exercise dates before a period
     */
    private double[] direction(int exercise, IntToDoubleFunction weight) {
        double[] exposures = new double[root.getRowDimension()];
        int dates = rates.claim.dates().size();
        for (int date = exercise; date < dates; date++) {
            double share = weight.applyAsDouble(date - exercise);
            for (int k = firstRateAfter(date); k < (date + 1 < dates ? firstRateAfter(date + 1) : rates.size()); k++) {
                exposures[k - first] = share * rates.exposure(k);
            }
        }
        return unit(exposures);
    }

    /** Likewise of some of the rates that matter, numbered from zero. */
    private double[] direction(int from, int to, IntToDoubleFunction exposure) {
        double[] exposures = new double[root.getRowDimension()];
        IntStream.range(from, to).forEach(k -> exposures[k] = exposure.applyAsDouble(k));
        return unit(exposures);
    }

    private double[] unit(double[] exposures) {
        double[] direction = root.preMultiply(exposures);
        return Rows.scaled(1 / Math.sqrt(Rows.dot(direction, direction)), direction);
    }

    /** Of the part of a direction that axis 0 leaves. */
    private static void addSquare(double weight, double[] direction, double[] across, double[][] sum) {
        Rows.add(-Rows.dot(direction, across), across, direction);
        for (int k = 0; k < sum.length; k++) {
            Rows.add(weight * direction[k], direction, sum[k]);
        }
    }
}
