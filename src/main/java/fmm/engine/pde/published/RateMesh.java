package fmm.engine.pde.published;

import fmm.engine.PricingRefusal;
import fmm.engine.pde.claim.Claim;
import fmm.engine.pde.claim.Lamperti;
import fmm.engine.pde.scheme.Axis;
import fmm.model.Covariance;
import fmm.model.Model;
import fmm.numerics.Figures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/** The paper's mesh for one rate: uniform, or a sinh mesh that gathers nodes at the strike. */
final class RateMesh {
    /** The domain of the paper's experiments. */
    private static final double PAPER_MAX_RATE = 0.04;

    private static final double DEVIATIONS = 5;
    private static final double SMALLEST_HALF_WIDTH = 1e-3;
    private static final double STRETCH_DIVISOR = 10;
    private static final double EXTENSION_GROWTH = 1.3;

    private final Model model;
    private final int rate;
    private final double reach;
    private final double low;
    private final double high;
    private final @Nullable Double centre;

    RateMesh(Model model, Claim claim, int rate, @Nullable Double maxRate, boolean gathered) {
        this.model = model;
        this.rate = rate;
        double forward = model.market().forward(rate);
        double strike = claim.kind() == Claim.Kind.OPTION ? claim.breakEven(model.market()) : forward;
        double deviation = Math.sqrt(Covariance.variance(model, rate, claim.lastDate()));
        double floor = model.dynamics().floor(rate);
        reach = rate < claim.firstLiveRate() || deviation == 0
                ? Double.POSITIVE_INFINITY
                : Math.min(deviation * model.dynamics().diffusion(rate, forward), forward - floor);
        double enough;
        if (model.dynamics().kind().isGaussian() || rate < model.tenor().firstRate()) {
            double halfWidth =
                    Math.max(DEVIATIONS * deviation * model.dynamics().diffusion(rate, forward), SMALLEST_HALF_WIDTH);
            low = Math.max(Math.min(forward, strike) - halfWidth, Lamperti.lowestLevel(model.tenor(), rate));
            enough = Math.max(forward, strike) + halfWidth;
        } else {
            low = floor;
            Lamperti lamperti = Lamperti.of(model, rate, 0);
            double likely = lamperti.level(lamperti.coordinate(forward) + DEVIATIONS * deviation);
            enough = Math.max(Math.max(PAPER_MAX_RATE, likely), floor + 2 * (Math.max(forward, strike) - floor));
        }
        high = maxRate == null ? enough : maxRate;
        if (high <= forward) {
            throw new PricingRefusal(
                    "max-rate %s is not above today's %s, which is %s"
                            .formatted(Figures.precise(high), model.tenor().rateName(rate), Figures.precise(forward)),
                    "Raise it to about " + Figures.digits(enough, 2) + ", or leave it out.");
        }
        centre = gathered ? Double.valueOf(strike > low && strike < high ? strike : forward) : null;
    }

    /** A moving live rate's standard deviation, or its distance from its floor if that is less; otherwise infinite. */
    double reach() {
        return reach;
    }

    Axis axis(int intervals) {
        return axis(nodes(intervals));
    }

    /** The same nodes and more beyond each end that is a cut, to show what the cut costs. */
    Axis extendedAxis(int intervals) {
        List<Double> nodes =
                new ArrayList<>(Arrays.stream(nodes(intervals)).boxed().toList());
        while (nodes.get(nodes.size() - 1) < high + (high - low)) {
            nodes.add(beyond(nodes.get(nodes.size() - 1), nodes.get(nodes.size() - 2)));
        }
        if (low > model.dynamics().floor(rate)) {
            double lowest = Math.max(low - (high - low), Lamperti.lowestLevel(model.tenor(), rate));
            while (beyond(nodes.get(0), nodes.get(1)) > lowest) {
                nodes.add(0, beyond(nodes.get(0), nodes.get(1)));
            }
        }
        return axis(nodes.stream().mapToDouble(Double::doubleValue).toArray());
    }

    private static double beyond(double end, double neighbour) {
        return end + EXTENSION_GROWTH * (end - neighbour);
    }

    private Axis axis(double[] nodes) {
        return new Axis(nodes, level -> model.dynamics().diffusion(rate, level));
    }

    private double[] nodes(int intervals) {
        double[] nodes = new double[intervals + 1];
        if (centre == null) {
            Arrays.setAll(nodes, i -> low + (high - low) * i / intervals);
        } else {
            double middle = centre;
            double stretch = (middle - low) / STRETCH_DIVISOR;
            double from = FastMath.asinh((low - middle) / stretch);
            double to = FastMath.asinh((high - middle) / stretch);
            Arrays.setAll(nodes, i -> middle + stretch * FastMath.sinh(from + (to - from) * i / intervals));
        }
        nodes[0] = low;
        return nodes;
    }
}
