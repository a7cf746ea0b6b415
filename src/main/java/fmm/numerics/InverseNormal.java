package fmm.numerics;

/** Acklam's rational approximation of the normal quantile, good to 1.2e-9 relative and far quicker than the library's. */
final class InverseNormal {
    private static final double TAIL = 0.02425;

    private InverseNormal() {}

    /** The first loop has no branch, so that the JIT can vectorise it; the second mends the tails. */
    static void fill(double[] probabilities, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = middle(probabilities[i] - 0.5);
        }
        for (int i = 0; i < out.length; i++) {
            double probability = probabilities[i];
            if (Math.abs(probability - 0.5) > 0.5 - TAIL) {
                out[i] = probability < 0.5 ? lowerTail(probability) : -lowerTail(1 - probability);
            }
        }
    }

    private static double middle(double q) {
        double r = q * q;
        double top =
                ((((-39.69683028665376 * r + 220.9460984245205) * r - 275.9285104469687) * r + 138.357751867269) * r
                                        - 30.66479806614716)
                                * r
                        + 2.506628277459239;
        double bottom =
                ((((-54.47609879822406 * r + 161.5858368580409) * r - 155.6989798598866) * r + 66.80131188771972) * r
                                        - 13.28068155288572)
                                * r
                        + 1;
        return q * top / bottom;
    }

    private static double lowerTail(double probability) {
        double q = Math.sqrt(-2 * PortableMath.log(probability));
        double top =
                ((((-0.007784894002430293 * q - 0.3223964580411365) * q - 2.400758277161838) * q - 2.549732539343734)
                                                * q
                                        + 4.374664141464968)
                                * q
                        + 2.938163982698783;
        double bottom =
                (((0.007784695709041462 * q + 0.3224671290700398) * q + 2.445134137142996) * q + 3.754408661907416) * q
                        + 1;
        return top / bottom;
    }
}
