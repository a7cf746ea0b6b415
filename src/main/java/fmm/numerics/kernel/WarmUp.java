package fmm.numerics.kernel;

import java.util.Arrays;

/**
 * Gets the kernels compiled while the input is still being read. Until the JIT has compiled it, vector code
 * is far slower than scalar code, and threads that run it also keep the compiler from the processor.
 */
public final class WarmUp {
    /** Not a whole number of vectors, so that the loops over the ends are compiled too. */
    private static final int LENGTH = 45;

    private static final int ROUNDS = 600;

    private WarmUp() {}

    public static void inBackground() {
        Thread thread = new Thread(WarmUp::exercise, "fmm-warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    private static void exercise() {
        Kernels kernels = Kernels.BEST;
        double[][] rows = new double[5][LENGTH];
        double[] ones = new double[LENGTH];
        Arrays.fill(ones, 1);
        double[] out = new double[LENGTH];
        double[] normals = new double[2 * LENGTH];
        Coupling coupling = new Coupling();
        coupling.setVariable(ones);
        for (int round = 0; round < ROUNDS; round++) {
            for (int count = 0; count <= rows.length; count++) {
                kernels.combine(ones, rows, 0, count, ones, out);
            }
            kernels.normals(round, 0, normals);
            kernels.grow(ones, ones, 0, 1, out);
            kernels.blendRatio(0, 1, ones, 1, 1, out);
            kernels.addProduct(1, ones, ones, out);
            kernels.productPlus(1, ones, ones, 1, ones, out);
            kernels.addStencilAlong(ones, ones, ones, out);
            kernels.addTwoStencilsAlong(ones, ones, ones, ones, ones, ones, ones, out);
            kernels.addStencilAcross(coupling, ones, ones, ones, out);
            kernels.eliminate(coupling, ones, ones, rows[0], out);
        }
    }
}
