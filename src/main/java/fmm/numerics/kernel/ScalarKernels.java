package fmm.numerics.kernel;

import fmm.numerics.Hashing;
import fmm.numerics.PortableMath;
import fmm.numerics.Rows;

/** The definition of each kernel. The vector version uses these loops for the ends of its arrays. */
final class ScalarKernels implements Kernels {
    @Override
    public String name() {
        return SCALAR;
    }

    @Override
    public void normals(long key, long first, double[] out) {
        normals(0, key, first, out);
    }

    static void normals(int start, long key, long first, double[] out) {
        int half = out.length / 2;
        for (int i = start; i < half; i++) {
            long bits = Hashing.at(key, first + i);
            double uniform = BoxMuller.RADIUS_TOP
                    - Double.longBitsToDouble(
                            ((bits >>> BoxMuller.RADIUS_SHIFT) & BoxMuller.RADIUS_MASK) | BoxMuller.ONE_BITS);
            double radius = Math.sqrt(PortableMath.log(uniform) * -2);
            double x = (Double.longBitsToDouble(
                                    ((bits << BoxMuller.ANGLE_SHIFT) & BoxMuller.ANGLE_MASK) | BoxMuller.ONE_BITS)
                            - BoxMuller.ANGLE_MIDDLE)
                    * BoxMuller.HALF_ANGLE_RANGE;
            double x2 = x * x;
            double x4 = x2 * x2;
            double sine = ((x2 * BoxMuller.S3 + 1)
                            + x4 * ((x2 * BoxMuller.S7 + BoxMuller.S5) + x4 * (x2 * BoxMuller.S11 + BoxMuller.S9)))
                    * x;
            double cosine = (x2 * BoxMuller.C2 + 1)
                    + x4 * ((x2 * BoxMuller.C6 + BoxMuller.C4) + x4 * (x2 * BoxMuller.C10 + BoxMuller.C8));
            out[i] = (sine + sine) * cosine * radius;
            double across = (cosine * cosine - sine * sine) * radius;
            out[half + i] = Double.longBitsToDouble(Double.doubleToRawLongBits(across) ^ (bits << 63));
        }
    }

    @Override
    public void exp(double[] row) {
        exp(0, row);
    }

    static void exp(int start, double[] row) {
        for (int i = start; i < row.length; i++) {
            row[i] = PortableMath.exp(row[i]);
        }
    }

    @Override
    public void log(double[] row) {
        log(0, row);
    }

    static void log(int start, double[] row) {
        for (int i = start; i < row.length; i++) {
            row[i] = PortableMath.log(row[i]);
        }
    }

    @Override
    public void combine(double[] weights, double[][] rows, int from, int count, double[] base, double[] out) {
        System.arraycopy(base, 0, out, 0, out.length);
        for (int j = 0; j < count; j++) {
            Rows.add(weights[j], rows[from + j], out);
        }
    }

    /** The same sums in the order that suits a few elements. */
    static void combine(
            int start, double[] weights, double[][] rows, int from, int count, double[] base, double[] out) {
        for (int i = start; i < out.length; i++) {
            double sum = base[i];
            for (int j = 0; j < count; j++) {
                sum += weights[j] * rows[from + j][i];
            }
            out[i] = sum;
        }
    }

    @Override
    public void addProduct(double weight, double[] a, double[] b, double[] out) {
        addProduct(0, weight, a, b, out);
    }

    static void addProduct(int start, double weight, double[] a, double[] b, double[] out) {
        for (int i = start; i < out.length; i++) {
            out[i] += weight * a[i] * b[i];
        }
    }

    @Override
    public void grow(double[] row, double[] exponent, double offset, double ceiling, double[] out) {
        grow(0, row, exponent, offset, ceiling, out);
    }

    static void grow(int start, double[] row, double[] exponent, double offset, double ceiling, double[] out) {
        for (int i = start; i < out.length; i++) {
            double x = (exponent[i] + offset) * 0x1p-8;
            double x2 = x * x;
            double power = (x + 1) + x2 * ((x * (1.0 / 6) + 0.5) + x2 * (x * (1.0 / 120) + 1.0 / 24));
            for (int squaring = 0; squaring < 8; squaring++) {
                power *= power;
            }
            double grown = row[i] * power;
            out[i] = grown > ceiling ? ceiling : grown;
        }
    }

    @Override
    public void blendRatio(double keep, double top, double[] row, double bottom, double slope, double[] out) {
        blendRatio(0, keep, top, row, bottom, slope, out);
    }

    static void blendRatio(
            int start, double keep, double top, double[] row, double bottom, double slope, double[] out) {
        for (int i = start; i < out.length; i++) {
            out[i] = keep * out[i] + top * row[i] / (bottom + slope * row[i]);
        }
    }

    @Override
    public void productPlus(double wa, double[] a, double[] b, double wc, double[] c, double[] out) {
        productPlus(0, wa, a, b, wc, c, out);
    }

    static void productPlus(int start, double wa, double[] a, double[] b, double wc, double[] c, double[] out) {
        for (int i = start; i < out.length; i++) {
            out[i] = wa * a[i] * b[i] + wc * c[i];
        }
    }

    @Override
    public void addStencilAlong(double[] below, double[] above, double[] row, double[] out) {
        addStencilAlong(1, below, above, row, out);
    }

    /** Both ends, and the inner nodes from {@code start} on. */
    static void addStencilAlong(int start, double[] below, double[] above, double[] row, double[] out) {
        int last = out.length - 1;
        out[0] += above[0] * (row[1] - row[0]);
        for (int i = start; i < last; i++) {
            out[i] += below[i] * (row[i - 1] - row[i]) + above[i] * (row[i + 1] - row[i]);
        }
        out[last] += below[last] * (row[last - 1] - row[last]);
    }

    @Override
    public void addTwoStencilsAlong(
            double[] below,
            double[] above,
            double[] row,
            double[] otherBelow,
            double[] otherCentre,
            double[] otherAbove,
            double[] other,
            double[] out) {
        addTwoStencilsAlong(1, below, above, row, otherBelow, otherCentre, otherAbove, other, out);
    }

    /** Both ends, and the inner nodes from {@code start} on. */
    static void addTwoStencilsAlong(
            int start,
            double[] below,
            double[] above,
            double[] row,
            double[] otherBelow,
            double[] otherCentre,
            double[] otherAbove,
            double[] other,
            double[] out) {
        int last = out.length - 1;
        out[0] += above[0] * (row[1] - row[0]) + otherAbove[0] * (other[1] - other[0]) + otherCentre[0] * other[0];
        for (int i = start; i < last; i++) {
            double own = below[i] * (row[i - 1] - row[i]) + above[i] * (row[i + 1] - row[i]);
            double mixed = otherBelow[i] * (other[i - 1] - other[i]) + otherAbove[i] * (other[i + 1] - other[i]);
            out[i] += own + mixed + otherCentre[i] * other[i];
        }
        out[last] += below[last] * (row[last - 1] - row[last])
                + otherBelow[last] * (other[last - 1] - other[last])
                + otherCentre[last] * other[last];
    }

    @Override
    public void addStencilAcross(Coupling weights, double[] belowRow, double[] row, double[] aboveRow, double[] out) {
        addStencilAcross(0, weights, belowRow, row, aboveRow, out);
    }

    static void addStencilAcross(
            int start, Coupling weights, double[] belowRow, double[] row, double[] aboveRow, double[] out) {
        double[] variable = weights.variable;
        for (int i = start; i < out.length; i++) {
            double below = variable[i] * weights.belowSlope + weights.belowOffset;
            double above = variable[i] * weights.aboveSlope + weights.aboveOffset;
            out[i] += below * (belowRow[i] - row[i]) + above * (aboveRow[i] - row[i]);
        }
    }

    @Override
    public void eliminate(
            Coupling weights, double[] previousUpper, double[] previousRow, double[] upper, double[] row) {
        eliminate(0, weights, previousUpper, previousRow, upper, row);
    }

    static void eliminate(
            int start, Coupling weights, double[] previousUpper, double[] previousRow, double[] upper, double[] row) {
        double[] variable = weights.variable;
        for (int i = start; i < row.length; i++) {
            double below = variable[i] * weights.belowSlope + weights.belowOffset;
            double above = variable[i] * weights.aboveSlope + weights.aboveOffset;
            double pivot = 1 / (1 - below - above - below * previousUpper[i]);
            upper[i] = above * pivot;
            row[i] = (row[i] - below * previousRow[i]) * pivot;
        }
    }
}
