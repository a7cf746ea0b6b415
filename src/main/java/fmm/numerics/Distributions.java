package fmm.numerics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;

/** The normal and Student distributions, accurate far into the tails. */
public final class Distributions {
    private static final double DEGREES_THAT_COUNT_AS_NORMAL = 1e5;

    private Distributions() {}

    public static double normalCdf(double x) {
        return 0.5 * Erf.erfc(-x / Math.sqrt(2));
    }

    public static double normalDensity(double x) {
        return FastMath.exp(-0.5 * x * x) / Math.sqrt(2 * Math.PI);
    }

    /** The number of standard errors that Student's t exceeds, in either direction, with this probability. */
    public static double twoSidedQuantile(double probability, double degreesOfFreedom) {
        DoubleUnaryOperator tails = degreesOfFreedom > DEGREES_THAT_COUNT_AS_NORMAL
                ? t -> 2 * normalCdf(-t)
                : t -> Beta.regularizedBeta(degreesOfFreedom / (degreesOfFreedom + t * t), degreesOfFreedom / 2, 0.5);
        double high = 4;
        while (tails.applyAsDouble(high) > probability) {
            high *= 2;
        }
        return Roots.between(t -> tails.applyAsDouble(t) / probability - 1, 0, high);
    }
}
