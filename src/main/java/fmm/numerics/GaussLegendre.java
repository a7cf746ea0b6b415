package fmm.numerics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** A Gauss-Legendre rule on the unit interval. */
public final class GaussLegendre {
    private final GaussIntegrator rule;

    public GaussLegendre(int points) {
        this.rule = new GaussIntegratorFactory().legendre(points, 0, 1);
    }

    public int points() {
        return rule.getNumberOfPoints();
    }

    public double node(int index) {
        return rule.getPoint(index);
    }

    public double weight(int index) {
        return rule.getWeight(index);
    }

    public double integrate(DoubleUnaryOperator function, double from, double to) {
        return (to - from) * rule.integrate(u -> function.applyAsDouble(from + u * (to - from)));
    }
}
