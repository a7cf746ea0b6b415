package fmm.numerics.kernel;

import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The kernels on the JDK's Vector API. Only {@link KernelLoader} may refer to it, and only by name. */
final class VectorKernels implements Kernels {
    private static final VectorSpecies<Double> DOUBLES = VectorMath.DOUBLES;
    private static final int LANES = DOUBLES.length();

    private static final double[] LANE_NUMBERS =
            IntStream.range(0, LANES).asDoubleStream().toArray();

    VectorKernels() {
        if (LANES < 2) {
            throw new UnsupportedOperationException("this processor has no vector registers that the JVM can use");
        }
    }

    @Override
    public String name() {
        return "vector, " + DOUBLES.vectorBitSize() + " bits";
    }

    @Override
    public void normals(long key, long first, double[] out) {
        ScalarKernels.normals(VectorMath.normals(key, first, out), key, first, out);
    }

    @Override
    public void exp(double[] row) {
        ScalarKernels.exp(VectorMath.exp(row), row);
    }

    @Override
    public void log(double[] row) {
        ScalarKernels.log(VectorMath.log(row, row.length), row);
    }

    @Override
    public void combine(double[] weights, double[][] rows, int from, int count, double[] base, double[] out) {
        int end = switch (count) {
            case 1 -> combineOne(weights[0], rows[from], base, out);
            case 2 -> combineTwo(weights, rows[from], rows[from + 1], base, out);
            case 3 -> combineThree(weights, rows[from], rows[from + 1], rows[from + 2], base, out);
            default -> combineMany(weights, rows, from, count, base, out);
        };
        ScalarKernels.combine(end, weights, rows, from, count, base, out);
    }

    private static int combineOne(double weight, double[] a, double[] base, double[] out) {
        int end = DOUBLES.loopBound(out.length);
        for (int i = 0; i < end; i += LANES) {
            DoubleVector.fromArray(DOUBLES, base, i)
                    .add(DoubleVector.fromArray(DOUBLES, a, i).mul(weight))
                    .intoArray(out, i);
        }
        return end;
    }

    private static int combineTwo(double[] weights, double[] a, double[] b, double[] base, double[] out) {
        int end = DOUBLES.loopBound(out.length);
        double wa = weights[0];
        double wb = weights[1];
        for (int i = 0; i < end; i += LANES) {
            DoubleVector.fromArray(DOUBLES, base, i)
                    .add(DoubleVector.fromArray(DOUBLES, a, i).mul(wa))
                    .add(DoubleVector.fromArray(DOUBLES, b, i).mul(wb))
                    .intoArray(out, i);
        }
        return end;
    }

    private static int combineThree(double[] weights, double[] a, double[] b, double[] c, double[] base, double[] out) {
        int end = DOUBLES.loopBound(out.length);
        double wa = weights[0];
        double wb = weights[1];
        double wc = weights[2];
        for (int i = 0; i < end; i += LANES) {
            DoubleVector.fromArray(DOUBLES, base, i)
                    .add(DoubleVector.fromArray(DOUBLES, a, i).mul(wa))
                    .add(DoubleVector.fromArray(DOUBLES, b, i).mul(wb))
                    .add(DoubleVector.fromArray(DOUBLES, c, i).mul(wc))
                    .intoArray(out, i);
        }
        return end;
    }

    private static int combineMany(
            double[] weights, double[][] rows, int from, int count, double[] base, double[] out) {
        int i = 0;
        // Four sums at once keep the adders busy, and each is stored only when it is complete.
        for (; i + 4 * LANES <= out.length; i += 4 * LANES) {
            DoubleVector a = DoubleVector.fromArray(DOUBLES, base, i);
            DoubleVector b = DoubleVector.fromArray(DOUBLES, base, i + LANES);
            DoubleVector c = DoubleVector.fromArray(DOUBLES, base, i + 2 * LANES);
            DoubleVector d = DoubleVector.fromArray(DOUBLES, base, i + 3 * LANES);
            for (int j = 0; j < count; j++) {
                double[] row = rows[from + j];
                DoubleVector weight = DoubleVector.broadcast(DOUBLES, weights[j]);
                a = a.add(DoubleVector.fromArray(DOUBLES, row, i).mul(weight));
                b = b.add(DoubleVector.fromArray(DOUBLES, row, i + LANES).mul(weight));
                c = c.add(DoubleVector.fromArray(DOUBLES, row, i + 2 * LANES).mul(weight));
                d = d.add(DoubleVector.fromArray(DOUBLES, row, i + 3 * LANES).mul(weight));
            }
            a.intoArray(out, i);
            b.intoArray(out, i + LANES);
            c.intoArray(out, i + 2 * LANES);
            d.intoArray(out, i + 3 * LANES);
        }
        for (; i + LANES <= out.length; i += LANES) {
            DoubleVector sum = DoubleVector.fromArray(DOUBLES, base, i);
            for (int j = 0; j < count; j++) {
                sum = sum.add(DoubleVector.fromArray(DOUBLES, rows[from + j], i).mul(weights[j]));
            }
            sum.intoArray(out, i);
        }
        return i;
    }

    @Override
    public void addProduct(double weight, double[] a, double[] b, double[] out) {
        int end = DOUBLES.loopBound(out.length);
        for (int i = 0; i < end; i += LANES) {
            DoubleVector.fromArray(DOUBLES, out, i)
                    .add(DoubleVector.fromArray(DOUBLES, a, i).mul(weight).mul(DoubleVector.fromArray(DOUBLES, b, i)))
                    .intoArray(out, i);
        }
        ScalarKernels.addProduct(end, weight, a, b, out);
    }

    @Override
    public void grow(double[] row, double[] exponent, double offset, double ceiling, double[] out) {
        int end = DOUBLES.loopBound(out.length);
        for (int i = 0; i < end; i += LANES) {
            DoubleVector x =
                    DoubleVector.fromArray(DOUBLES, exponent, i).add(offset).mul(0x1p-8);
            DoubleVector x2 = x.mul(x);
            DoubleVector power = x.add(1)
                    .add(x2.mul(
                            x.mul(1.0 / 6).add(0.5).add(x2.mul(x.mul(1.0 / 120).add(1.0 / 24)))));
            power = power.mul(power);
            power = power.mul(power);
            power = power.mul(power);
            power = power.mul(power);
            power = power.mul(power);
            power = power.mul(power);
            power = power.mul(power);
            power = power.mul(power);
            DoubleVector grown = DoubleVector.fromArray(DOUBLES, row, i).mul(power);
            grown.blend(ceiling, grown.compare(VectorOperators.GT, ceiling)).intoArray(out, i);
        }
        ScalarKernels.grow(end, row, exponent, offset, ceiling, out);
    }

    @Override
    public void blendRatio(double keep, double top, double[] row, double bottom, double slope, double[] out) {
        int end = DOUBLES.loopBound(out.length);
        for (int i = 0; i < end; i += LANES) {
            DoubleVector x = DoubleVector.fromArray(DOUBLES, row, i);
            DoubleVector.fromArray(DOUBLES, out, i)
                    .mul(keep)
                    .add(x.mul(top).div(x.mul(slope).add(bottom)))
                    .intoArray(out, i);
        }
        ScalarKernels.blendRatio(end, keep, top, row, bottom, slope, out);
    }

    @Override
    public void productPlus(double wa, double[] a, double[] b, double wc, double[] c, double[] out) {
        int end = DOUBLES.loopBound(out.length);
        for (int i = 0; i < end; i += LANES) {
            DoubleVector.fromArray(DOUBLES, a, i)
                    .mul(wa)
                    .mul(DoubleVector.fromArray(DOUBLES, b, i))
                    .add(DoubleVector.fromArray(DOUBLES, c, i).mul(wc))
                    .intoArray(out, i);
        }
        ScalarKernels.productPlus(end, wa, a, b, wc, c, out);
    }

    @Override
    public void addStencilAlong(double[] below, double[] above, double[] row, double[] out) {
        int last = out.length - 1;
        int end = 1 + DOUBLES.loopBound(last - 1);
        if (end > 1) {
            stencilAlong(1, end, 0, below, above, row, out);
            stencilAlong(last - LANES, last, end - (last - LANES), below, above, row, out);
            end = last;
        }
        ScalarKernels.addStencilAlong(end, below, above, row, out);
    }

    /**
     * A line of 2^n intervals is one inner node short of whole vectors, and the rest would be slow one by one.
     * So a last vector overlaps the others, and leaves alone the first lanes, which are {@code done}.
     */
    private static void stencilAlong(
            int from, int to, int done, double[] below, double[] above, double[] row, double[] out) {
        VectorMask<Double> fresh =
                DoubleVector.fromArray(DOUBLES, LANE_NUMBERS, 0).compare(VectorOperators.GE, (double) done);
        for (int i = from; i < to; i += LANES) {
            DoubleVector x = DoubleVector.fromArray(DOUBLES, row, i);
            DoubleVector old = DoubleVector.fromArray(DOUBLES, out, i);
            DoubleVector sum = DoubleVector.fromArray(DOUBLES, below, i)
                    .mul(DoubleVector.fromArray(DOUBLES, row, i - 1).sub(x))
                    .add(DoubleVector.fromArray(DOUBLES, above, i)
                            .mul(DoubleVector.fromArray(DOUBLES, row, i + 1).sub(x)));
            old.blend(old.add(sum), fresh).intoArray(out, i);
        }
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
        int last = out.length - 1;
        int end = 1 + DOUBLES.loopBound(last - 1);
        if (end > 1) {
            twoStencilsAlong(1, end, 0, below, above, row, otherBelow, otherCentre, otherAbove, other, out);
            twoStencilsAlong(
                    last - LANES,
                    last,
                    end - (last - LANES),
                    below,
                    above,
                    row,
                    otherBelow,
                    otherCentre,
                    otherAbove,
                    other,
                    out);
            end = last;
        }
        ScalarKernels.addTwoStencilsAlong(end, below, above, row, otherBelow, otherCentre, otherAbove, other, out);
    }

    private static void twoStencilsAlong(
            int from,
            int to,
            int done,
            double[] below,
            double[] above,
            double[] row,
            double[] otherBelow,
            double[] otherCentre,
            double[] otherAbove,
            double[] other,
            double[] out) {
        VectorMask<Double> fresh =
                DoubleVector.fromArray(DOUBLES, LANE_NUMBERS, 0).compare(VectorOperators.GE, (double) done);
        for (int i = from; i < to; i += LANES) {
            DoubleVector x = DoubleVector.fromArray(DOUBLES, row, i);
            DoubleVector y = DoubleVector.fromArray(DOUBLES, other, i);
            DoubleVector old = DoubleVector.fromArray(DOUBLES, out, i);
            DoubleVector own = DoubleVector.fromArray(DOUBLES, below, i)
                    .mul(DoubleVector.fromArray(DOUBLES, row, i - 1).sub(x))
                    .add(DoubleVector.fromArray(DOUBLES, above, i)
                            .mul(DoubleVector.fromArray(DOUBLES, row, i + 1).sub(x)));
            DoubleVector mixed = DoubleVector.fromArray(DOUBLES, otherBelow, i)
                    .mul(DoubleVector.fromArray(DOUBLES, other, i - 1).sub(y))
                    .add(DoubleVector.fromArray(DOUBLES, otherAbove, i)
                            .mul(DoubleVector.fromArray(DOUBLES, other, i + 1).sub(y)));
            old.blend(
                            old.add(own.add(mixed)
                                    .add(DoubleVector.fromArray(DOUBLES, otherCentre, i)
                                            .mul(y))),
                            fresh)
                    .intoArray(out, i);
        }
    }

    @Override
    public void addStencilAcross(Coupling weights, double[] belowRow, double[] row, double[] aboveRow, double[] out) {
        int end = DOUBLES.loopBound(out.length);
        double[] variable = weights.variable;
        for (int i = 0; i < end; i += LANES) {
            DoubleVector x = DoubleVector.fromArray(DOUBLES, variable, i);
            DoubleVector centre = DoubleVector.fromArray(DOUBLES, row, i);
            DoubleVector below = x.mul(weights.belowSlope)
                    .add(weights.belowOffset)
                    .mul(DoubleVector.fromArray(DOUBLES, belowRow, i).sub(centre));
            DoubleVector above = x.mul(weights.aboveSlope)
                    .add(weights.aboveOffset)
                    .mul(DoubleVector.fromArray(DOUBLES, aboveRow, i).sub(centre));
            DoubleVector.fromArray(DOUBLES, out, i).add(below.add(above)).intoArray(out, i);
        }
        ScalarKernels.addStencilAcross(end, weights, belowRow, row, aboveRow, out);
    }

    @Override
    public void eliminate(
            Coupling weights, double[] previousUpper, double[] previousRow, double[] upper, double[] row) {
        int end = DOUBLES.loopBound(row.length);
        double[] variable = weights.variable;
        DoubleVector one = DoubleVector.broadcast(DOUBLES, 1);
        for (int i = 0; i < end; i += LANES) {
            DoubleVector x = DoubleVector.fromArray(DOUBLES, variable, i);
            DoubleVector below = x.mul(weights.belowSlope).add(weights.belowOffset);
            DoubleVector above = x.mul(weights.aboveSlope).add(weights.aboveOffset);
            DoubleVector pivot = one.div(
                    one.sub(below).sub(above).sub(below.mul(DoubleVector.fromArray(DOUBLES, previousUpper, i))));
            above.mul(pivot).intoArray(upper, i);
            DoubleVector.fromArray(DOUBLES, row, i)
                    .sub(below.mul(DoubleVector.fromArray(DOUBLES, previousRow, i)))
                    .mul(pivot)
                    .intoArray(row, i);
        }
        ScalarKernels.eliminate(end, weights, previousUpper, previousRow, upper, row);
    }
}
