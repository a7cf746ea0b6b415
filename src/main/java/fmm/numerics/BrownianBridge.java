package fmm.numerics;

import java.util.ArrayList;
import java.util.List;

/**
 * An orthogonal change of independent normals after which the first decides a path's end, the next its
 * middle, and so on down to single steps.
 */
public final class BrownianBridge {
    /** Splits the sum over the steps {@code from} to {@code to} at {@code middle}. */
    private record Split(int from, int middle, int to, double leftShare, double rightShare, double span) {}

    private final List<Split> splits = new ArrayList<>();
    private final double duration;

    /** @param lengths of the steps, all positive */
    public BrownianBridge(double[] lengths) {
        double[] times = new double[lengths.length + 1];
        for (int i = 0; i < lengths.length; i++) {
            times[i + 1] = times[i] + lengths[i];
        }
        duration = times[lengths.length];
        addSplit(0, lengths.length, times);
        for (int next = 0; next < splits.size(); next++) {
            Split split = splits.get(next);
            addSplit(split.from(), split.middle(), times);
            addSplit(split.middle(), split.to(), times);
        }
    }

    private void addSplit(int from, int to, double[] times) {
        if (to - from > 1) {
            int middle = (from + to) / 2;
            double span = times[to] - times[from];
            splits.add(new Split(
                    from,
                    middle,
                    to,
                    Math.sqrt((times[middle] - times[from]) / span),
                    Math.sqrt((times[to] - times[middle]) / span),
                    span));
        }
    }

    /** The row in which the normal of this rank has to be put. */
    public int row(int rank) {
        return rank == 0 ? 0 : splits.get(rank - 1).middle();
    }

    /** Roughly what the normal of this rank adds to the integral of the path's variance. */
    public double importance(int rank) {
        double span = rank == 0 ? 2 * duration : splits.get(rank - 1).span();
        return span * span;
    }

    /** In place: afterwards row n holds the standard normals of step n. */
    public void apply(double[][] rows) {
        for (Split split : splits) {
            rotate(split.leftShare(), split.rightShare(), rows[split.from()], rows[split.middle()]);
        }
    }

    private static void rotate(double cosine, double sine, double[] sum, double[] fresh) {
        for (int i = 0; i < sum.length; i++) {
            double whole = sum[i];
            sum[i] = cosine * whole + sine * fresh[i];
            fresh[i] = sine * whole - cosine * fresh[i];
        }
    }
}
