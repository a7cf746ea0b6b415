package fmm.market;

/**
 * A change in the continuously compounded zero rate of one node of a curve, or of all. The log of a discount factor then
 * changes by a tent that stands on the neighbouring nodes. Times are in years.
 */
public record ZeroRateBump(double before, double node, double after, double size) {
    public static final ZeroRateBump NONE = parallel(0);

    public static ZeroRateBump parallel(double size) {
        return new ZeroRateBump(0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, size);
    }

    /** What the discount factor at a time is multiplied by. */
    double factor(double time) {
        if (size == 0 || time <= before || time >= after) {
            return 1;
        }
        double years = time;
        if (Double.isFinite(node)) {
            years = node
                    * (time <= node
                            ? (time - before) / (node - before)
                            : Double.isFinite(after) ? (after - time) / (after - node) : 1);
        }
        return StrictMath.exp(-size * years);
    }
}
