package fmm.engine.pde.scheme;

import fmm.numerics.Workers;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/**
 * A tensor product of axes. Values on it are stored as {@code double[line][node]}: a line runs along
 * axis 0, and lines are numbered with axis 1 changing fastest.
 */
public final class Grid {
    /** Below this size, handing work to other threads costs more than it saves. */
    private static final int NODES_WORTH_SHARING = 100_000;

    private static final int PIECES_PER_THREAD = 8;

    /** Work on the items {@code from} (inclusive) to {@code to}. No two shares with one number run at once. */
    public interface Share {
        void run(int share, int from, int to);
    }

    private final Axis[] axes;
    private final int[] strides;
    private final int[] lastPositions;
    private final int lines;
    /** By axis and line, to keep divisions out of the hot loops. */
    private final int[][] positions;

    private final Workers workers;

    public Grid(List<Axis> axes, Workers workers) {
        this.axes = axes.toArray(Axis[]::new);
        this.workers = workers;
        strides = new int[axes.size()];
        int count = 1;
        for (int k = 1; k < axes.size(); k++) {
            strides[k] = count;
            count = Math.multiplyExact(count, axes.get(k).size());
        }
        lines = count;
        lastPositions = axes.stream().mapToInt(axis -> axis.size() - 1).toArray();
        positions = new int[axes.size()][];
        for (int axis = 1; axis < positions.length; axis++) {
            int k = axis;
            positions[k] = IntStream.range(0, lines)
                    .map(line -> line / strides[k] % axes.get(k).size())
                    .toArray();
        }
    }

    public int dimensions() {
        return axes.length;
    }

    public Axis axis(int index) {
        return axes[index];
    }

    public int lines() {
        return lines;
    }

    public int lineLength() {
        return axes[0].size();
    }

    /** The distance, in lines, between neighbours along an axis other than 0. */
    public int stride(int axis) {
        return strides[axis];
    }

    /** A line's node number on an axis other than 0. */
    public int position(int line, int axis) {
        return positions[axis][line];
    }

    /** The neighbouring line on an axis; at an end, where its weight is zero, the line itself. */
    int below(int axis, int line) {
        return position(line, axis) == 0 ? line : line - strides[axis];
    }

    int above(int axis, int line) {
        return position(line, axis) == lastPositions[axis] ? line : line + strides[axis];
    }

    /** A sheet is all the lines that differ only on one axis; there are {@code lines / size} of them. */
    public int firstLineOfSheet(int axis, int sheet) {
        return sheet / strides[axis] * strides[axis] * axes[axis].size() + sheet % strides[axis];
    }

    public double coordinate(int line, int axis) {
        return axes[axis].nodes[position(line, axis)];
    }

    public double[][] newValues() {
        return new double[lines][lineLength()];
    }

    public int shares() {
        return (long) lines * lineLength() < NODES_WORTH_SHARING ? 1 : workers.threads();
    }

    /** Splits independent items, which together cover the grid, among the threads. */
    public void share(int items, Share work) {
        int shares = shares();
        if (shares == 1 || items == 1) {
            work.run(0, 0, items);
            return;
        }
        // Pieces are handed out as threads come free, so that one that is held up delays no other.
        int piece = Math.max(1, items / (shares * PIECES_PER_THREAD));
        AtomicInteger next = new AtomicInteger();
        workers.forEach(shares, share -> {
            for (int from = next.getAndAdd(piece); from < items; from = next.getAndAdd(piece)) {
                work.run(share, from, Math.min(items, from + piece));
            }
        });
    }
}
