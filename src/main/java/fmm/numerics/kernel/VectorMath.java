package fmm.numerics.kernel;

import fmm.numerics.Hashing;
import fmm.numerics.PortableMath;
import java.util.stream.LongStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vector loops for elementary functions, operation for operation as in {@link PortableMath}. Each does
 * whole vectors only and returns where it stopped. Nothing is factored out of them, because a vector
 * that crosses a call which the JIT does not inline is allocated on the heap.
 */
final class VectorMath {
    static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;

    private static final VectorSpecies<Long> LONGS = VectorSpecies.of(long.class, DOUBLES.vectorShape());
    private static final int LANES = DOUBLES.length();
    private static final long[] LANE_STEPS =
            LongStream.rangeClosed(1, LANES).map(lane -> lane * Hashing.STEP).toArray();

    private VectorMath() {}

    /** In place. */
    static int exp(double[] row) {
        int end = DOUBLES.loopBound(row.length);
        for (int i = 0; i < end; i += LANES) {
            DoubleVector x = DoubleVector.fromArray(DOUBLES, row, i);
            x = x.blend(PortableMath.EXPONENT_LIMIT, x.compare(VectorOperators.GT, PortableMath.EXPONENT_LIMIT));
            x = x.blend(-PortableMath.EXPONENT_LIMIT, x.compare(VectorOperators.LT, -PortableMath.EXPONENT_LIMIT));
            DoubleVector rounded = x.mul(PortableMath.LOG2_E).add(PortableMath.ROUNDER);
            DoubleVector power = rounded.sub(PortableMath.ROUNDER);
            DoubleVector r = x.sub(power.mul(PortableMath.LN2_HIGH)).sub(power.mul(PortableMath.LN2_LOW));
            DoubleVector r2 = r.mul(r);
            DoubleVector r4 = r2.mul(r2);
            DoubleVector low =
                    r.mul(1.0 / 6).add(0.5).add(r2.mul(r.mul(1.0 / 120).add(1.0 / 24)));
            DoubleVector middle = r.mul(1.0 / 5040)
                    .add(1.0 / 720)
                    .add(r2.mul(r.mul(1.0 / 362_880).add(1.0 / 40_320)));
            DoubleVector high = r.mul(1.0 / 39_916_800).add(1.0 / 3_628_800).add(r2.mul(1.0 / 479_001_600));
            DoubleVector series =
                    r.add(r2.mul(low.add(r4.mul(middle.add(r4.mul(high)))))).add(1);
            series.mul(rounded.reinterpretAsLongs()
                            .add(1023)
                            .lanewise(VectorOperators.LSHL, 52)
                            .reinterpretAsDoubles())
                    .intoArray(row, i);
        }
        return end;
    }

    /** In place, on the first {@code length} elements. */
    static int log(double[] row, int length) {
        int end = DOUBLES.loopBound(length);
        for (int i = 0; i < end; i += LANES) {
            LongVector bits = DoubleVector.fromArray(DOUBLES, row, i).reinterpretAsLongs();
            LongVector biased = bits.add(PortableMath.TO_NEXT_POWER).lanewise(VectorOperators.LSHR, 52);
            DoubleVector mantissa = bits.sub(biased.sub(1023).lanewise(VectorOperators.LSHL, 52))
                    .reinterpretAsDoubles();
            DoubleVector s = mantissa.sub(1).div(mantissa.add(1));
            DoubleVector s2 = s.mul(s);
            DoubleVector s4 = s2.mul(s2);
            DoubleVector odd = s4.mul(2.0 / 19)
                    .add(2.0 / 15)
                    .mul(s4)
                    .add(2.0 / 11)
                    .mul(s4)
                    .add(2.0 / 7)
                    .mul(s4)
                    .add(2.0 / 3);
            DoubleVector even =
                    s4.mul(2.0 / 17).add(2.0 / 13).mul(s4).add(2.0 / 9).mul(s4).add(2.0 / 5);
            // A small whole number in the low bits of 2^52 converts to a double without a conversion instruction.
            DoubleVector exponent =
                    biased.or(0x4330000000000000L).reinterpretAsDoubles().sub(0x1p52 + 1023);
            DoubleVector series = s.mul(s2.mul(odd.add(s2.mul(even))).add(2));
            exponent.mul(PortableMath.LN2_HIGH)
                    .add(series.add(exponent.mul(PortableMath.LN2_LOW)))
                    .intoArray(row, i);
        }
        return end;
    }

    /** As {@link Kernels#normals}, in three passes that are each small enough for the JIT. */
    static int normals(long key, long first, double[] out) {
        int half = out.length / 2;
        drawBits(key, first, half, out);
        int end = log(out, half);
        turn(half, out);
        return end;
    }

    /** Leaves the radii's uniforms in the first half, and the angles in the second, with their last bit as a sign. */
    private static void drawBits(long key, long first, int half, double[] out) {
        LongVector steps = LongVector.fromArray(LONGS, LANE_STEPS, 0);
        for (int i = 0; i < DOUBLES.loopBound(half); i += LANES) {
            LongVector z = steps.add(key + (first + i) * Hashing.STEP);
            z = z.lanewise(VectorOperators.XOR, z.lanewise(VectorOperators.LSHR, 30))
                    .mul(Hashing.FIRST_MIXER);
            z = z.lanewise(VectorOperators.XOR, z.lanewise(VectorOperators.LSHR, 27))
                    .mul(Hashing.SECOND_MIXER);
            z = z.lanewise(VectorOperators.XOR, z.lanewise(VectorOperators.LSHR, 31));
            DoubleVector radius = z.lanewise(VectorOperators.LSHR, BoxMuller.RADIUS_SHIFT)
                    .and(BoxMuller.RADIUS_MASK)
                    .or(BoxMuller.ONE_BITS)
                    .reinterpretAsDoubles();
            DoubleVector.broadcast(DOUBLES, BoxMuller.RADIUS_TOP).sub(radius).intoArray(out, i);
            z.lanewise(VectorOperators.LSHL, BoxMuller.ANGLE_SHIFT)
                    .and(BoxMuller.ANGLE_MASK)
                    .or(BoxMuller.ONE_BITS)
                    .or(z.lanewise(VectorOperators.LSHL, 63))
                    .reinterpretAsDoubles()
                    .intoArray(out, half + i);
        }
    }

    private static void turn(int half, double[] out) {
        for (int i = 0; i < DOUBLES.loopBound(half); i += LANES) {
            DoubleVector radius =
                    DoubleVector.fromArray(DOUBLES, out, i).mul(-2).sqrt();
            DoubleVector signed = DoubleVector.fromArray(DOUBLES, out, half + i);
            DoubleVector x = signed.abs().sub(BoxMuller.ANGLE_MIDDLE).mul(BoxMuller.HALF_ANGLE_RANGE);
            DoubleVector x2 = x.mul(x);
            DoubleVector x4 = x2.mul(x2);
            DoubleVector sineTail = x2.mul(BoxMuller.S7)
                    .add(BoxMuller.S5)
                    .add(x4.mul(x2.mul(BoxMuller.S11).add(BoxMuller.S9)));
            DoubleVector cosineTail = x2.mul(BoxMuller.C6)
                    .add(BoxMuller.C4)
                    .add(x4.mul(x2.mul(BoxMuller.C10).add(BoxMuller.C8)));
            DoubleVector sine =
                    x2.mul(BoxMuller.S3).add(1).add(x4.mul(sineTail)).mul(x);
            DoubleVector cosine = x2.mul(BoxMuller.C2).add(1).add(x4.mul(cosineTail));
            sine.add(sine).mul(cosine).mul(radius).intoArray(out, i);
            cosine.mul(cosine)
                    .sub(sine.mul(sine))
                    .mul(radius)
                    .reinterpretAsLongs()
                    .lanewise(VectorOperators.XOR, signed.reinterpretAsLongs().and(Long.MIN_VALUE))
                    .reinterpretAsDoubles()
                    .intoArray(out, half + i);
        }
    }
}
