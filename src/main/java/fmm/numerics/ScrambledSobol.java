package fmm.numerics;

import org.apache.commons.math3.random.SobolSequenceGenerator;

/**
 * Normal numbers from Sobol points under a nested scrambling, as in Burley, "Practical Hash-based Owen
 * Scrambling" (2020). Every scrambled point is uniform, so each scrambling gives an unbiased estimate.
 */
public final class ScrambledSobol {
    /** Later dimensions gain little over pseudo-random numbers, and cost more. */
    public static final int DIMENSIONS = 256;

    /** The sequence has two to this power points. */
    private static final int BITS = 30;
    /** By dimension and bit, with their digits reversed, which is the order that the hash works in. */
    private static final int[][] DIRECTIONS = directions();

    private ScrambledSobol() {}

    /** The library holds Joe and Kuo's numbers; in Gray-code order, point 2^(b+1) - 1 is direction b itself. */
    private static int[][] directions() {
        SobolSequenceGenerator generator = new SobolSequenceGenerator(DIMENSIONS);
        int[][] directions = new int[DIMENSIONS][BITS];
        for (int bit = 0; bit < BITS; bit++) {
            double[] point = generator.skipTo((2 << bit) - 1);
            for (int dimension = 0; dimension < DIMENSIONS; dimension++) {
                directions[dimension][bit] = Integer.reverse((int) (long) (point[dimension] * 0x1p32));
            }
        }
        return directions;
    }

    /** Fills {@code out} from consecutive points in one dimension; {@code key} chooses that dimension's scrambling, and {@code uniforms} is scratch. */
    public static void normals(int dimension, int firstPoint, long key, double[] uniforms, double[] out) {
        int[] directions = DIRECTIONS[dimension];
        int digits = 0;
        for (int gray = firstPoint ^ (firstPoint >>> 1); gray != 0; gray &= gray - 1) {
            digits ^= directions[Integer.numberOfTrailingZeros(gray)];
        }
        for (int i = 0; i < out.length; i++) {
            if (i > 0) {
                digits ^= directions[Integer.numberOfTrailingZeros(firstPoint + i)];
            }
            uniforms[i] = (Integer.toUnsignedLong(Integer.reverse(scramble(digits, key))) + 0.5) * 0x1p-32;
        }
        InverseNormal.fill(uniforms, out);
    }

    /** Each operation lets a digit depend only on those before it, which is what nested scrambling is. */
    private static int scramble(int digits, long key) {
        int x = digits ^ (digits * 0x3d20adea);
        x += (int) key;
        x *= (int) (key >>> 32) | 1;
        x ^= x * 0x05526c56;
        return x ^ (x * 0x53a22864);
    }
}
