package fmm.engine.pde;

import fmm.numerics.Workers;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * A tensor product of axes. Values on it are stored as {@code double[line][node]}: a line runs along
 * axis 0, and lines are numbered with axis 1 changing fastest.
 */
final class Grid {
    /** Below this size, handing work to other threads costs more than it saves. */
    private static final int NODES_WORTH_SHARING = 20_000;

    private static final int SHARES_PER_THREAD = 4;

    /** Work on the items {@code from} (inclusive) to {@code to}. */
    interface Share {
        void run(int from, int to);
    }

    private final List<Axis> axes;
    private final int[] strides;
    private final int lines;
    private final Workers workers;

    Grid(List<Axis> axes, Workers workers) {
        this.axes = List.copyOf(axes);
        this.workers = workers;
        strides = new int[axes.size()];
        int count = 1;
        for (int k = 1; k < axes.size(); k++) {
            strides[k] = count;
            count = Math.multiplyExact(count, axes.get(k).size());
        }
        lines = count;
    }

    int dimensions() {
        return axes.size();
    }

    Axis axis(int index) {
        return axes.get(index);
    }

    int lines() {
        return lines;
    }

    int lineLength() {
        return axes.get(0).size();
    }

    /** The distance, in lines, between neighbours along an axis other than 0. */
    int stride(int axis) {
        return strides[axis];
    }

    /** A line's node number on an axis other than 0. */
    int position(int line, int axis) {
        return line / strides[axis] % axes.get(axis).size();
    }

    /** A sheet is all the lines that differ only on one axis; there are {@code lines / size} of them. */
    int firstLineOfSheet(int axis, int sheet) {
        return sheet / strides[axis] * strides[axis] * axes.get(axis).size() + sheet % strides[axis];
    }

    double coordinate(int line, int axis) {
        return axes.get(axis).nodes[position(line, axis)];
    }

    double[][] newValues() {
        return new double[lines][lineLength()];
    }

    /** Splits independent items, which together cover the grid, among the threads. */
    void share(int items, Share work) {
        if ((long) lines * lineLength() < NODES_WORTH_SHARING) {
            work.run(0, items);
            return;
        }
        int shares = Math.min(items, SHARES_PER_THREAD * workers.threads());
        workers.forEach(shares, s -> work.run((int) ((long) items * s / shares), (int) ((s + 1L) * items / shares)));
    }

    void forEachLine(IntConsumer work) {
        share(lines, (from, to) -> {
            for (int line = from; line < to; line++) {
                work.accept(line);
            }
        });
    }
}
