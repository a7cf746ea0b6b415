package fmm.numerics;

/**
 * Elementary functions for hot loops that give the same bits on every machine. {@code Math.exp} may
 * differ between processors and between interpreter and JIT, and {@code StrictMath} is slow.
 */
public final class PortableMath {
    public static final double LOG2_E = 1.4426950408889634;
    public static final double LN2_HIGH = 0x1.62e42feep-1;
    public static final double LN2_LOW = 0x1.a39ef35793c76p-33;
    /** Adding this rounds to a whole number and leaves it in the low bits. */
    public static final double ROUNDER = 0x1.8p52;

    public static final double EXPONENT_LIMIT = 700;
    /** Added to the bits of a number, this carries into the exponent if the mantissa is above the root of two. */
    public static final long TO_NEXT_POWER = 0x3ff0000000000000L - 0x3fe6a09e667f3bcdL;

    private PortableMath() {}

    /** Good to a few units in the last place; saturates beyond plus or minus 700. */
    public static double exp(double argument) {
        double x = argument > EXPONENT_LIMIT ? EXPONENT_LIMIT : argument < -EXPONENT_LIMIT ? -EXPONENT_LIMIT : argument;
        double rounded = x * LOG2_E + ROUNDER;
        double power = rounded - ROUNDER;
        double r = x - power * LN2_HIGH - power * LN2_LOW;
        double r2 = r * r;
        double r4 = r2 * r2;
        double low = (r * (1.0 / 6) + 0.5) + r2 * (r * (1.0 / 120) + 1.0 / 24);
        double middle = (r * (1.0 / 5040) + 1.0 / 720) + r2 * (r * (1.0 / 362_880) + 1.0 / 40_320);
        double high = (r * (1.0 / 39_916_800) + 1.0 / 3_628_800) + r2 * (1.0 / 479_001_600);
        double series = (r + r2 * (low + r4 * (middle + r4 * high))) + 1;
        return series * Double.longBitsToDouble((Double.doubleToRawLongBits(rounded) + 1023) << 52);
    }

    /** For positive normal numbers; good to a few units in the last place. */
    public static double log(double x) {
        long bits = Double.doubleToRawLongBits(x);
        long power = ((bits + TO_NEXT_POWER) >>> 52) - 1023;
        double mantissa = Double.longBitsToDouble(bits - (power << 52));
        double s = (mantissa - 1) / (mantissa + 1);
        double s2 = s * s;
        double s4 = s2 * s2;
        double odd = 2.0 / 3 + s4 * (2.0 / 7 + s4 * (2.0 / 11 + s4 * (2.0 / 15 + s4 * (2.0 / 19))));
        double even = 2.0 / 5 + s4 * (2.0 / 9 + s4 * (2.0 / 13 + s4 * (2.0 / 17)));
        double exponent = (double) power;
        return exponent * LN2_HIGH + (s * (2 + s2 * (odd + s2 * even)) + exponent * LN2_LOW);
    }

    /** For a positive base. */
    public static double pow(double base, double exponent) {
        return exp(exponent * log(base));
    }
}
