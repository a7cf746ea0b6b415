package fmm.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class LeastSquaresTest {
    @Test
    void itFindsAPlaneAndItsNoiseDespiteARepeatedAndAConstantTerm() {
        SplittableRandom random = new SplittableRandom(1);
        LeastSquares sums = new LeastSquares(5);
        for (int point = 0; point < 10_000; point++) {
            double x = random.nextDouble();
            double y = random.nextDouble();
            double noise = point % 2 == 0 ? 0.01 : -0.01;
            sums.add(random.nextDouble(), new double[] {1, x, y, x, 7, 2 + 3 * x - y + noise});
        }

        LeastSquares.Fit fit = sums.solve();

        assertThat(fit.coefficients()).containsExactly(new double[] {2, 3, -1, 0, 0}, within(2e-3));
        assertThat(fit.deviation()).isCloseTo(0.01, within(2e-4));
    }

    @Test
    void aFewPointsGiveOnlyTheirMeanAndNoneGiveZero() {
        LeastSquares sums = new LeastSquares(2);
        assertThat(sums.solve().coefficients()).containsExactly(0, 0);

        sums.add(1, new double[] {1, 0, 1});
        sums.add(3, new double[] {1, 1, 5});
        assertThat(sums.solve().coefficients()).containsExactly(4, 0);
    }
}
