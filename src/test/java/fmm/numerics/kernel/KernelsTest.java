package fmm.numerics.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fmm.numerics.Rows;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KernelsTest {
    private static final Kernels SCALAR = new ScalarKernels();

    /** Fails, and does not skip, where the build has not turned the vector path on. */
    @Test
    void theTestsRunTheVectorKernels() {
        assertThat(Kernels.BEST.name()).startsWith("vector");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 7, 8, 9, 10, 17, 33, 46, 129, 256})
    void theTwinsGiveTheSameBits(int length) {
        for (int seed = 0; seed < 8; seed++) {
            assertThat(runAll(Kernels.BEST, length, seed)).isDeepEqualTo(runAll(SCALAR, length, seed));
        }
    }

    /** Often enough for the JIT to compile both. */
    @Test
    void theyStillDoOnceCompiled() {
        double[][] expected = runAll(SCALAR, 129, 1);
        for (int repeat = 0; repeat < 20_000; repeat++) {
            assertThat(Arrays.deepEquals(runAll(repeat % 2 == 0 ? Kernels.BEST : SCALAR, 129, 1), expected))
                    .isTrue();
        }
    }

    private static double[][] runAll(Kernels kernels, int length, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] in = new double[9][];
        double[][] out = new double[14][];
        Arrays.setAll(in, row -> random.doubles(length, 0.01, 2).toArray());
        Arrays.setAll(out, row -> random.doubles(length, 0.01, 2).toArray());
        Coupling coupling = new Coupling();
        coupling.setVariable(in[8]);
        coupling.setBelow(-0.3, -0.1);
        coupling.setAbove(0.2, -0.7);
        out[0] = new double[2 * length];
        kernels.normals(random.nextLong(), 1000, out[0]);
        out[1] = random.doubles(length, -800, 800).toArray();
        kernels.exp(out[1]);
        out[2] = out[1].clone();
        kernels.log(out[2]);
        kernels.combine(random.doubles(7).toArray(), in, 2, seed, in[0], out[3]);
        kernels.addProduct(0.3, in[0], in[1], out[4]);
        kernels.grow(in[0], in[1], -0.4, 3, out[5]);
        kernels.blendRatio(0.5, 0.2, in[0], 0.9, 0.3, out[6]);
        kernels.productPlus(0.3, in[0], in[1], -0.6, in[2], out[7]);
        kernels.addStencilAlong(in[0], in[1], in[2], out[8]);
        kernels.addTwoStencilsAlong(in[0], in[1], in[2], in[3], in[4], in[5], in[6], out[9]);
        kernels.addStencilAcross(coupling, in[0], in[1], in[2], out[10]);
        kernels.eliminate(coupling, in[0], in[1], out[11], out[12]);
        kernels.combine(
                random.doubles(7).toArray(),
                new double[][] {out[13], in[0], in[1], in[2], in[3], in[4], in[5]},
                0,
                seed,
                out[13],
                out[13]);
        return out;
    }

    @ParameterizedTest
    @CsvSource({"-2, 1e-11", "0.001, 1e-11", "2, 1e-11", "-10, 1e-6", "10, 1e-6"})
    void growthIsAsAccurateAsItSays(double exponent, double percent) {
        double[] out = new double[1];
        SCALAR.grow(new double[] {1}, new double[] {exponent}, 0, 1e100, out);
        assertThat(out[0]).isCloseTo(Math.exp(exponent), withinPercentage(percent));
    }

    /** Each bound is four standard errors, or a p-value of one in ten thousand. */
    @Test
    void normalsAreNormalAndTheirPairsIndependent() {
        int half = 500_000;
        double[] normals = new double[2 * half];
        SCALAR.normals(1, 0, normals);
        assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(new NormalDistribution(), normals))
                .isLessThan(2.23e-3);
        assertThat(Arrays.stream(normals).map(z -> z * z).average().orElseThrow())
                .isCloseTo(1, within(4 * Math.sqrt(2e-6)));
        assertThat((double)
                        Arrays.stream(normals).filter(z -> Math.abs(z) > 3.5).count())
                .isCloseTo(465.3, within(4 * Math.sqrt(465.3)));
        double[] first = Arrays.copyOf(normals, half);
        double[] second = Arrays.copyOfRange(normals, half, 2 * half);
        assertThat(Rows.dot(first, second) / half).isCloseTo(0, within(4 / Math.sqrt(half)));
    }
}
