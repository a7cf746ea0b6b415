package fmm.numerics.kernel;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The main kernels and their scalar twins, on rows of 256 that stay in cache. */
@State(Scope.Thread)
public class KernelBenchmark {
    public static final int LENGTH = 256;

    @Param({"scalar", "vector"})
    public String twin;

    private Kernels kernels;
    private final double[][] rows = new double[8][];
    private final double[] weights = {0.1, 0.2, 0.3, 0.4, 0.5};
    private final double[] out = new double[LENGTH];
    private final double[] upper = new double[LENGTH];
    private final Coupling coupling = new Coupling();

    @Setup
    public void prepare() {
        kernels = twin.equals("scalar") ? new ScalarKernels() : Kernels.BEST;
        if (!kernels.name().startsWith(twin)) {
            throw new IllegalStateException("the vector kernels are not available");
        }
        SplittableRandom random = new SplittableRandom(1);
        Arrays.setAll(rows, row -> random.doubles(LENGTH, 0.01, 0.5).toArray());
        coupling.setVariable(rows[7]);
        coupling.setBelow(-0.3, -0.1);
        coupling.setAbove(0.2, -0.7);
    }

    @Benchmark
    public double[] normals() {
        kernels.normals(1, 0, out);
        return out;
    }

    @Benchmark
    public double[] lognormalStep() {
        kernels.combine(weights, rows, 0, weights.length, rows[5], out);
        kernels.grow(rows[6], out, -0.01, 1e100, out);
        kernels.blendRatio(0, 0.25, out, 1, 0.25, upper);
        return upper;
    }

    @Benchmark
    public double[] stencil() {
        kernels.addTwoStencilsAlong(rows[0], rows[1], rows[2], rows[3], rows[4], rows[5], rows[6], out);
        return out;
    }

    @Benchmark
    public double[] tridiagonalSweep() {
        kernels.eliminate(coupling, rows[0], rows[1], upper, out);
        return out;
    }
}
