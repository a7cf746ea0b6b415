package fmm.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fmm.model.Correlation;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumericsTest {
    @Test
    void portableFunctionsMatchTheReferenceImplementation() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 20_000; i++) {
            double x = i % 2 == 0 ? random.nextDouble(-690, 690) : random.nextDouble(-1, 1);
            double exp = StrictMath.exp(x);
            assertThat(PortableMath.exp(x)).isCloseTo(exp, within(4 * Math.ulp(exp)));
            double log = StrictMath.log(exp);
            assertThat(PortableMath.log(exp)).isCloseTo(log, within(4 * Math.ulp(log)));
        }
        assertThat(PortableMath.exp(0)).isEqualTo(1);
    }

    /** From published tables of the normal and Student distributions. */
    @ParameterizedTest
    @CsvSource({
        "0.05, 1e9, 1.959964",
        "1e-4, 1e9, 3.890592",
        "1e-9, 1e9, 6.109410",
        "0.05, 1, 12.706205",
        "0.01, 30, 2.749996"
    })
    void quantilesHoldInTheTails(double probability, double degreesOfFreedom, double expected) {
        assertThat(Distributions.twoSidedQuantile(probability, degreesOfFreedom))
                .isCloseTo(expected, within(1e-6));
    }

    @Test
    void aSingularMatrixHasAsManyFactorsAsItsRank() {
        double[][] factors = new Spectrum(Correlation.constant(40, 1).matrix(1, 40)).factors();
        assertThat(factors.length).isEqualTo(1);
        assertThat(factors[0][3] * factors[0][17]).isCloseTo(1, within(1e-13));
    }

    @Test
    void mergedMomentsAreThoseOfTheWholeSample() {
        Moments merged = Moments.of(new double[] {1, 2, 99}, 2).plus(Moments.of(new double[] {3, 4, 5}, 3));
        assertThat(merged.mean()).isCloseTo(3, within(1e-15));
        assertThat(merged.standardError()).isCloseTo(Math.sqrt(2.5 / 5), within(1e-15));
    }

    @Test
    void nestedWorkKeepsItsOrderAndItsFailures() {
        try (Workers workers = new Workers(3)) {
            assertThat(workers.map(3, i -> workers.map(2, j -> 2 * i + j)))
                    .containsExactly(List.of(0, 1), List.of(2, 3), List.of(4, 5));
            assertThatThrownBy(() -> workers.forEach(9, i -> {
                        throw new IllegalStateException("piece " + i);
                    }))
                    .hasMessage("piece 0");
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-10, 1e-4, 0.024, 0.025, 0.3, 0.5, 0.9, 0.99, 1 - 1e-6})
    void theInverseNormalUndoesTheDistribution(double probability) {
        double tail = Math.min(probability, 1 - probability);
        double[] found = new double[1];
        InverseNormal.fill(new double[] {probability}, found);
        double z = found[0];
        assertThat(Distributions.normalCdf(probability < 0.5 ? z : -z)).isCloseTo(tail, withinPercentage(1e-5));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 17, 255})
    void scrambledSobolPointsFillEveryStratumOnce(int dimension) {
        double[] normals = new double[256];
        ScrambledSobol.normals(dimension, 512, Hashing.at(1, dimension), new double[normals.length], normals);
        assertThat(Arrays.stream(normals)
                        .mapToInt(z -> (int) (256 * Distributions.normalCdf(z)))
                        .distinct()
                        .count())
                .isEqualTo(256);
    }

    @Test
    void theBridgeIsOrthogonalAndItsFirstNormalDecidesTheEnd() {
        double[] lengths = {1, 4, 0.25, 9, 2.25};
        double[][] rows = new double[5][5];
        Arrays.setAll(
                rows,
                i -> IntStream.range(0, 5).mapToDouble(j -> i == j ? 1 : 0).toArray());
        new BrownianBridge(lengths).apply(rows);
        double[] end = new double[5];
        for (int i = 0; i < 5; i++) {
            Rows.add(Math.sqrt(lengths[i]), rows[i], end);
            for (int j = 0; j < 5; j++) {
                assertThat(Rows.dot(rows[i], rows[j])).isCloseTo(i == j ? 1 : 0, within(1e-15));
            }
        }
        assertThat(end).containsExactly(new double[] {Math.sqrt(16.5), 0, 0, 0, 0}, within(1e-14));
    }
}
