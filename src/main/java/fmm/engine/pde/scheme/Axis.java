package fmm.engine.pde.scheme;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The nodes of one direction with their three-point difference weights. The local diffusion factor
 * is folded in: {@code slope} stands for {@code nu d/dx} and {@code curvature} for {@code nu^2/2 d2/dx2}.
 * At both ends the solution is taken to be linear; where the factor is zero no condition is needed.
 */
public final class Axis {
    /** Weights of the node below, the node itself and the node above, by node. */
    static final class Stencil {
        final double[] below;
        final double[] centre;
        final double[] above;

        private Stencil(int size) {
            below = new double[size];
            centre = new double[size];
            above = new double[size];
        }

        private void set(int node, double belowWeight, double aboveWeight) {
            below[node] = belowWeight;
            centre[node] = -belowWeight - aboveWeight;
            above[node] = aboveWeight;
        }
    }

    public final double[] nodes;
    final Stencil slope;
    final Stencil curvature;

    public Axis(double[] nodes, DoubleUnaryOperator diffusion) {
        this(nodes, Arrays.stream(nodes).map(diffusion).toArray());
    }

    private Axis(double[] nodes, double[] diffusions) {
        this.nodes = nodes;
        int last = nodes.length - 1;
        slope = new Stencil(nodes.length);
        curvature = new Stencil(nodes.length);
        if (last == 0) {
            return;
        }
        slope.set(0, 0, diffusions[0] / (nodes[1] - nodes[0]));
        slope.set(last, -diffusions[last] / (nodes[last] - nodes[last - 1]), 0);
        for (int i = 1; i < last; i++) {
            double nu = diffusions[i];
            double down = nodes[i] - nodes[i - 1];
            double up = nodes[i + 1] - nodes[i];
            slope.set(i, -nu * up / (down * (down + up)), nu * down / (up * (down + up)));
            curvature.set(i, nu * nu / (down * (down + up)), nu * nu / (up * (down + up)));
        }
    }

    /**
     * For nodes whose spacing changes fast. The slope is the chord through the two neighbours, which keeps mixed
     * derivatives no stronger than the diffusion.
     */
    public static Axis graded(double[] nodes, double[] diffusions) {
        Axis axis = new Axis(nodes, diffusions);
        for (int i = 1; i < nodes.length - 1; i++) {
            double weight = diffusions[i] / (nodes[i + 1] - nodes[i - 1]);
            axis.slope.set(i, -weight, weight);
        }
        return axis;
    }

    /** Evenly spaced nodes around zero, with unit diffusion. */
    public static Axis centred(double halfWidth, int intervals) {
        double[] nodes = new double[intervals + 1];
        Arrays.setAll(nodes, i -> halfWidth * (2 * i - intervals) / intervals);
        return new Axis(nodes, x -> 1);
    }

    public int size() {
        return nodes.length;
    }

    /** The first of {@code points} consecutive nodes that lie most evenly around {@code x}. */
    int firstAround(double x, int points) {
        int found = Arrays.binarySearch(nodes, x);
        int cell = found >= 0 ? found : -found - 2;
        return Math.max(0, Math.min(size() - points, cell - (points - 1) / 2));
    }
}
