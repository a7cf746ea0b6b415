package fmm.engine.montecarlo.path;

import fmm.numerics.kernel.Kernels;

/** The state is the shifted rate. */
final class LognormalMotion extends Motion {
    /** Under the risk-neutral drift a very volatile rate runs away; by this level it discounts everything to zero. */
    private static final double CEILING = 1e100;

    private final double shift;
    private final double[] scratch = new double[Paths.BLOCK];

    LognormalMotion(double accrual, double shift) {
        super(accrual);
        this.shift = shift;
    }

    @Override
    double stateOf(double rate) {
        return rate + shift;
    }

    @Override
    void start(long key) {
        blendBondVolatility(0, state);
    }

    @Override
    double[] rates() {
        if (shift == 0) {
            return state;
        }
        for (int i = 0; i < scratch.length; i++) {
            scratch[i] = state[i] - shift;
        }
        return scratch;
    }

    @Override
    void predict(double[] move, double variance) {
        Kernels.BEST.grow(state, move, -variance / 2, CEILING, scratch);
        blendBondVolatility(0.5, scratch);
    }

    @Override
    void advance(double[] move, double variance) {
        Kernels.BEST.grow(state, move, -variance / 2, CEILING, state);
        blendBondVolatility(0, state);
    }

    private void blendBondVolatility(double keep, double[] shifted) {
        Kernels.BEST.blendRatio(keep, (1 - keep) * accrual, shifted, 1 - accrual * shift, accrual, bondVolatility);
    }
}
