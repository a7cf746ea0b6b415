package fmm.engine.pde.scheme;

import fmm.numerics.kernel.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * The weights of each node's two neighbours along a line, in a multiple of axis 0's part of an operator.
 * They are kept from line to line for as long as they stay the same, as they do on a grid of rates.
 */
final class Bands {
    final double[] below;
    final double[] above;

    private final Axis axis;
    private @Nullable Coefficients operator;
    private double weight;
    private double @Nullable [] profile;

    Bands(Axis axis) {
        this.axis = axis;
        below = new double[axis.size()];
        above = new double[axis.size()];
    }

    /** Returns whether anything changed. */
    boolean update(Coefficients wanted, double wantedWeight, int line) {
        double[] wantedProfile = wanted.drift.profile(0, line);
        if (wanted == operator && wantedWeight == weight && wantedProfile == profile) {
            return false;
        }
        operator = wanted;
        weight = wantedWeight;
        profile = wantedProfile;
        double scale = weight * wanted.drift.scale(0);
        double diffusion = weight * wanted.covariance[0][0];
        Kernels.BEST.productPlus(scale, wantedProfile, axis.slope.below, diffusion, axis.curvature.below, below);
        Kernels.BEST.productPlus(scale, wantedProfile, axis.slope.above, diffusion, axis.curvature.above, above);
        return true;
    }
}
