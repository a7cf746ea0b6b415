package fmm.engine.montecarlo.path;

import fmm.numerics.Hashing;
import fmm.numerics.PortableMath;
import fmm.numerics.kernel.Kernels;
import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * The state is {@code R^(1 - beta)}, whose diffusion is constant and which is pulled towards zero. The pull
 * is applied exactly for half the step on either side of the move. Zero absorbs.
 */
final class CevMotion extends Motion {
    private static final double NEGLIGIBLE_EXPONENT = 30;
    private static final double TINY = 1e-30;

    private final double beta;
    private final double[] before = new double[Paths.BLOCK];
    private final double[] next = new double[Paths.BLOCK];
    private final double[] diffusion = new double[Paths.BLOCK];
    /**
     * By path, a uniform number that the chances of absorption use up step by step. One for the whole path
     * makes runs with other steps or parameters absorb mostly the same paths.
     */
    private final double[] luck = new double[Paths.BLOCK];

    CevMotion(double accrual, double beta) {
        super(accrual);
        this.beta = beta;
    }

    @Override
    double stateOf(double rate) {
        return FastMath.pow(rate, 1 - beta);
    }

    @Override
    void start(long key) {
        Arrays.setAll(luck, i -> Hashing.uniform(key, i));
        blendBondVolatility(0, state);
    }

    @Override
    double[] rates() {
        findDiffusion(state);
        Arrays.fill(next, 0);
        Kernels.BEST.addProduct(1, state, diffusion, next);
        return next;
    }

    @Override
    void predict(double[] move, double variance) {
        diffuse(move, variance);
        pull(next, variance, next);
        blendBondVolatility(0.5, next);
    }

    @Override
    void advance(double[] move, double variance) {
        diffuse(move, variance);
        // A path that ends above zero may have touched it on the way, with a Brownian bridge's chance.
        double halfVariance = (1 - beta) * (1 - beta) * variance / 2;
        for (int i = 0; i < next.length; i++) {
            double product = before[i] * next[i];
            if (product < NEGLIGIBLE_EXPONENT * halfVariance && product > 0) {
                double chance = PortableMath.exp(-product / halfVariance);
                next[i] = luck[i] < chance ? 0 : next[i];
                luck[i] = (luck[i] - chance) / (1 - chance);
            }
        }
        pull(next, variance, state);
        blendBondVolatility(0, state);
    }

    private void diffuse(double[] move, double variance) {
        pull(state, variance, before);
        for (int i = 0; i < next.length; i++) {
            double moved = before[i] + (1 - beta) * move[i];
            next[i] = before[i] > 0 && moved > 0 ? moved : 0;
        }
    }

    private void pull(double[] from, double variance, double[] to) {
        double pull = beta * (1 - beta) * variance / 2;
        for (int i = 0; i < to.length; i++) {
            to[i] = Math.sqrt(Math.max(from[i] * from[i] - pull, 0));
        }
    }

    /** {@code R^beta}; at zero it is merely finite, so that the rate, which is that times the state, is zero. */
    private void findDiffusion(double[] at) {
        for (int i = 0; i < diffusion.length; i++) {
            diffusion[i] = at[i] + TINY;
        }
        Kernels.BEST.log(diffusion);
        double power = beta / (1 - beta);
        for (int i = 0; i < diffusion.length; i++) {
            diffusion[i] *= power;
        }
        Kernels.BEST.exp(diffusion);
    }

    private void blendBondVolatility(double keep, double[] at) {
        findDiffusion(at);
        double top = (1 - keep) * accrual;
        for (int i = 0; i < diffusion.length; i++) {
            double rate = at[i] * diffusion[i];
            bondVolatility[i] = keep * bondVolatility[i] + top * rate / ((at[i] + TINY) * (1 + accrual * rate));
        }
    }
}
