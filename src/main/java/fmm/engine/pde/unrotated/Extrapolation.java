package fmm.engine.pde.unrotated;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The limit of values on ever finer meshes, every second of which halves the spacing. It extrapolates in the square of
 * the spacing, but its error also holds at first order, to which a boundary can slow the convergence.
 */
final class Extrapolation {
    private final IntToDoubleFunction spacing;
    private final List<Double> values = new ArrayList<>();

    Extrapolation(IntToDoubleFunction spacing) {
        this.spacing = spacing;
    }

    int meshes() {
        return values.size();
    }

    void add(double value) {
        values.add(value);
    }

    double value() {
        return estimate(meshes() - 1);
    }

    private double estimate(int mesh) {
        if (mesh == 0) {
            return values.get(0);
        }
        int coarser = Math.max(0, mesh - 2);
        double ratio = spacing.applyAsDouble(coarser) / spacing.applyAsDouble(mesh);
        return values.get(mesh) + (values.get(mesh) - values.get(coarser)) / (ratio * ratio - 1);
    }

    double error() {
        int last = meshes() - 1;
        if (last == 0) {
            return Math.abs(value());
        }
        if (last < 4) {
            // Early estimates can agree by luck, so all that the extrapolation adds is in doubt.
            double added = Math.abs(value() - values.get(last));
            return last == 1 ? added : Math.max(added, 2 * change(last, 1));
        }
        return Math.max(Math.max(change(last, 1), change(last, 2)), change(last - 1, 2) / 2);
    }

    private double change(int mesh, int meshesBack) {
        return Math.abs(estimate(mesh) - estimate(mesh - meshesBack));
    }
}
