package fmm.numerics.kernel;

/**
 * The loops that the engines spend their time in. Each works element by element over arrays as long as
 * its output, with a fixed order of operations and no fused multiply-add, so that every implementation
 * gives the same bits at any vector width.
 */
public interface Kernels {
    /** The name of the scalar version. */
    String SCALAR = "scalar";

    /** The vector version where the JVM offers the Vector API, and otherwise its scalar twin. */
    Kernels BEST = KernelLoader.load();

    /** For people: which version this is. */
    String name();

    /**
     * Standard normals by Box and Muller's method from SplitMix64's outputs number {@code first} on. It
     * uses one output for two normals, one in each half of {@code out}, whose length must be even.
     */
    void normals(long key, long first, double[] out);

    /** In place; see {@link fmm.numerics.PortableMath#exp}. */
    void exp(double[] row);

    /** In place; see {@link fmm.numerics.PortableMath#log}. */
    void log(double[] row);

    /** {@code out = base + sum_j weights[j] rows[from + j]} for j below {@code count}; base may be out, and then the first row may be too. */
    void combine(double[] weights, double[][] rows, int from, int count, double[] base, double[] out);

    /** {@code out += weight a b}. */
    void addProduct(double weight, double[] a, double[] b, double[] out);

    /**
     * {@code out = min(row exp(exponent + offset), ceiling)}; row may be out. For speed the exponential is a
     * short series squared eight times, good to 1e-13 for exponents up to two and to 1e-8 up to ten.
     */
    void grow(double[] row, double[] exponent, double offset, double ceiling, double[] out);

    /** {@code out = keep out + top row / (bottom + slope row)}. */
    void blendRatio(double keep, double top, double[] row, double bottom, double slope, double[] out);

    /** {@code out = wa a b + wc c}. */
    void productPlus(double wa, double[] a, double[] b, double wc, double[] c, double[] out);

    /** {@code out[i] += below[i] (row[i - 1] - row[i]) + above[i] (row[i + 1] - row[i])}, without the terms past the ends. */
    void addStencilAlong(double[] below, double[] above, double[] row, double[] out);

    /** Two such stencils on two rows in one pass, and {@code otherCentre[i] other[i]} as well. */
    void addTwoStencilsAlong(
            double[] below,
            double[] above,
            double[] row,
            double[] otherBelow,
            double[] otherCentre,
            double[] otherAbove,
            double[] other,
            double[] out);

    /** {@code out += below weight (belowRow - row) + above weight (aboveRow - row)}. */
    void addStencilAcross(Coupling weights, double[] belowRow, double[] row, double[] aboveRow, double[] out);

    /**
     * One row of forward elimination, in place, for tridiagonal systems side by side whose off-diagonals
     * are the coupling's weights and whose rows sum to one.
     *
     * @param upper receives the eliminated upper diagonal
     */
    void eliminate(Coupling weights, double[] previousUpper, double[] previousRow, double[] upper, double[] row);
}
