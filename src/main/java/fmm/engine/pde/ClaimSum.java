package fmm.engine.pde;

import fmm.engine.Blend;
import fmm.engine.Tolerance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The claims of one product, refined until their sum is accurate enough. */
final class ClaimSum {
    private final List<Approximation> parts;

    ClaimSum(List<Approximation> parts) {
        this.parts = parts;
    }

    /** Returns whether the tolerance was reached. */
    boolean refineTo(Tolerance tolerance, Blend blend) {
        List<Approximation> improvable = new ArrayList<>(parts);
        while (error() > tolerance.allowance(value(), blend) && !improvable.isEmpty()) {
            Approximation worst = Collections.max(improvable, Comparator.comparingDouble(Approximation::error));
            if (!worst.refine()) {
                improvable.removeIf(part -> part.equals(worst));
            }
        }
        return error() <= tolerance.allowance(value(), blend);
    }

    double value() {
        return parts.stream().map(Approximation::value).reduce(0.0, Double::sum);
    }

    double error() {
        return parts.stream().map(Approximation::error).reduce(0.0, Double::sum);
    }

    String work() {
        String last = parts.get(parts.size() - 1).work();
        return parts.size() == 1 ? last : parts.size() + " periods, the last by " + last;
    }
}
