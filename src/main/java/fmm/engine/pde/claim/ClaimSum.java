package fmm.engine.pde.claim;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The claims of one product, refined until their sum is accurate enough. */
public final class ClaimSum {
    private final List<Approximation> parts;

    private double value;
    private double error = Double.POSITIVE_INFINITY;

    public ClaimSum(List<Approximation> parts) {
        this.parts = parts;
        keepIfBetter();
    }

    /** Returns whether the error came within the allowance for the value. */
    public boolean refineTo(DoubleUnaryOperator allowance) {
        List<Approximation> improvable = new ArrayList<>(parts);
        while (error > allowance.applyAsDouble(value) && !improvable.isEmpty()) {
            Approximation worst = Collections.max(improvable, Comparator.comparingDouble(Approximation::error));
            if (!worst.refine()) {
                improvable.remove(worst);
            }
            keepIfBetter();
        }
        return error <= allowance.applyAsDouble(value);
    }

    /**
     * More work can make an estimate worse. An earlier one is then kept, but only while the later one does
     * not contradict it.
     */
    private void keepIfBetter() {
        double nextValue = parts.stream().map(Approximation::value).reduce(0.0, Double::sum);
        double nextError = parts.stream().map(Approximation::error).reduce(0.0, Double::sum);
        if (nextError <= error || Math.abs(nextValue - value) > error + nextError) {
            value = nextValue;
            error = nextError;
        }
    }

    public double value() {
        return value;
    }

    public double error() {
        return error;
    }

    public String work() {
        String last = parts.get(parts.size() - 1).work();
        return parts.size() == 1 ? last : parts.size() + " periods, the last by " + last;
    }
}
