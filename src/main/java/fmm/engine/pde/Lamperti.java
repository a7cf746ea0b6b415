package fmm.engine.pde;

import fmm.market.Tenor;
import fmm.model.Dynamics;
import fmm.model.Model;
import fmm.numerics.PortableMath;
import org.apache.commons.math3.util.FastMath;

/** The coordinate y in which one rate's diffusion does not depend on its level: the log, for a lognormal rate. */
final class Lamperti {
    /** Far nodes are kept from the pole of {@code 1 / (1 + tau R)}. */
    private static final double SMALLEST_GROWTH = 0.05;
    /** Far nodes are kept from the pole of a CEV rate's drift at zero, as a fraction of today's coordinate. */
    private static final double NEAREST_TO_ABSORPTION = 0.05;

    private final boolean normal;
    private final double shift;
    private final double beta;
    private final double today;
    private final double lowest;

    Lamperti(Model model, int rate) {
        Dynamics dynamics = model.dynamics();
        normal = dynamics.kind() == Dynamics.Kind.NORMAL;
        shift = dynamics.shift(rate);
        beta = dynamics.beta(rate);
        double forward = model.market().forward(rate);
        if (normal) {
            today = forward;
            lowest = lowestLevel(model.tenor(), rate);
        } else if (isLogarithm()) {
            today = FastMath.log(forward + shift);
            lowest = Double.NEGATIVE_INFINITY;
        } else {
            today = FastMath.pow(forward, 1 - beta) / (1 - beta);
            lowest = NEAREST_TO_ABSORPTION * today;
        }
    }

    static double lowestLevel(Tenor tenor, int rate) {
        return (SMALLEST_GROWTH - 1) / tenor.accrual(rate);
    }

    boolean isLogarithm() {
        return beta == 1;
    }

    /** Whether the slope of the diffusion factor, and so Ito's term, changes with the level. */
    boolean hasVaryingSlope() {
        return !normal && !isLogarithm();
    }

    double shift() {
        return shift;
    }

    double today() {
        return today;
    }

    double level(double y) {
        double inside = Math.max(y, lowest);
        if (normal) {
            return inside;
        }
        return isLogarithm() ? PortableMath.exp(y) - shift : PortableMath.pow((1 - beta) * inside, 1 / (1 - beta));
    }

    /** The diffusion factor nu, which is also dR/dy. */
    double diffusion(double y, double level) {
        if (normal) {
            return 1;
        }
        return isLogarithm() ? level + shift : level / ((1 - beta) * Math.max(y, lowest));
    }

    /** d nu / dR. */
    double diffusionSlope(double y) {
        return hasVaryingSlope() ? beta / ((1 - beta) * Math.max(y, lowest)) : beta;
    }
}
