package fmm.engine.pde.unrotated;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * Ever finer meshes for a {@link Basket}, in units of today's level. That is a node, and so is zero if it is in reach,
 * which makes it a true absorbing boundary. Nodes are evenly spaced in y, the coordinate of constant diffusion; or with
 * that boundary in {@code asinh(y / stretch)}, so that they gather where the strike or today's level is close to it.
 */
final class BasketMesh {
    /** In standard deviations. */
    private static final double REACH = 6;

    private static final double FURTHEST_STRIKE = 3;
    /** Against the distance from zero of today's level or of the strike. */
    private static final double STRETCH = 3;
    /** In standard deviations: a strike still nearer to zero is not resolved until the mesh is refined. */
    private static final double NEAREST_STRIKE = 1e-3;

    private final double power;
    /** Zero without a boundary. */
    private final double stretch;

    private final double spacing;
    private final int below;
    private final int above;

    /**
     * @param deviation of y by the last date
     * @param cell the spacing near today's level before any refinement, in standard deviations
     * @param strike where the payoff's kink lies across this axis; one if it does not
     */
    BasketMesh(double beta, double deviation, double cell, double strike) {
        power = 1 - beta;
        double today = coordinate(1);
        double kink = strike > 0 ? coordinate(strike) : today;
        // Growth in the rate shifts upwards the region that matters to a price, and Ito's term the rest downwards.
        double reach = deviation * (REACH + beta * Math.min(REACH, deviation) / 2);
        double high = Math.max(today, Math.min(kink, today + FURTHEST_STRIKE * deviation)) + reach;
        double low = Math.min(today, Math.max(kink, today - FURTHEST_STRIKE * deviation)) - reach;
        if (power > 0 && low <= cell * deviation) {
            stretch = STRETCH * Math.min(today, Math.max(kink, NEAREST_STRIKE * deviation));
            double wanted = Math.min(cell * deviation / FastMath.hypot(stretch, today), cell / STRETCH);
            below = (int) Math.ceil(even(today) / wanted);
            spacing = even(today) / below;
        } else {
            stretch = 0;
            spacing = cell * deviation;
            below = (int) Math.ceil((today - low) / spacing);
        }
        above = (int) Math.ceil((even(high) - even(today)) / spacing);
    }

    private double coordinate(double level) {
        return power == 0 ? FastMath.log(level) : FastMath.pow(level, power) / power;
    }

    private double level(double y) {
        return power == 0 ? FastMath.exp(y) : FastMath.pow(power * y, 1 / power);
    }

    private double even(double y) {
        return stretch == 0 ? y : FastMath.asinh(y / stretch);
    }

    int intervals(int refinement) {
        return (below + above) * refinement;
    }

    double[] nodes(double today, int refinement) {
        double[] nodes = new double[intervals(refinement) + 1];
        int middle = below * refinement;
        Arrays.setAll(nodes, i -> {
            double x = even(coordinate(1)) + (i - middle) * spacing / refinement;
            return stretch == 0 ? today * level(x) : today * level(stretch * FastMath.sinh(Math.max(0, x)));
        });
        nodes[0] = stretch == 0 ? nodes[0] : 0;
        nodes[middle] = today;
        return nodes;
    }
}
