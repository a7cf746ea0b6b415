package fmm.engine.montecarlo;

import fmm.model.Dynamics;
import fmm.model.Model;
import fmm.numerics.Hashing;
import fmm.numerics.PortableMath;
import org.apache.commons.math3.util.FastMath;

/**
 * How one rate responds to a move of its driver, on a block of paths. Each dynamics keeps a state
 * from which the rate follows, chosen so that a step without drift is exact or nearly so.
 */
sealed interface Motion {
    static Motion of(Model model, int rate) {
        Dynamics dynamics = model.dynamics();
        if (dynamics.kind() == Dynamics.Kind.NORMAL) {
            return new Normal();
        }
        return dynamics.beta(rate) == 1 ? new Lognormal(dynamics.shift(rate)) : new Cev(dynamics.beta(rate));
    }

    double stateOf(double rate);

    /** @param move the driver's drift plus its noise, whose variance is {@code variance} */
    void advance(double[] state, double[] move, double variance, double[] nextState, double[] nextRate);

    /** Advances in place and for good; {@code key} seeds any further randomness that this needs. */
    default void settle(double[] state, double[] move, double variance, long key, double[] rate) {
        advance(state, move, variance, state, rate);
    }

    /** {@code tau nu / (1 + tau R)}, this rate's share of a bond's volatility. */
    void bondVolatility(double accrual, double[] state, double[] rate, double[] out);

    /** The state is the shifted rate. */
    record Lognormal(double shift) implements Motion {
        @Override
        public double stateOf(double rate) {
            return rate + shift;
        }

        @Override
        public void advance(double[] state, double[] move, double variance, double[] nextState, double[] nextRate) {
            for (int i = 0; i < state.length; i++) {
                nextState[i] = state[i] * PortableMath.exp(move[i] - variance / 2);
                nextRate[i] = nextState[i] - shift;
            }
        }

        @Override
        public void bondVolatility(double accrual, double[] state, double[] rate, double[] out) {
            for (int i = 0; i < out.length; i++) {
                out[i] = accrual * state[i] / (1 + accrual * rate[i]);
            }
        }
    }

    /** The state is the rate. */
    record Normal() implements Motion {
        @Override
        public double stateOf(double rate) {
            return rate;
        }

        @Override
        public void advance(double[] state, double[] move, double variance, double[] nextState, double[] nextRate) {
            for (int i = 0; i < state.length; i++) {
                nextState[i] = state[i] + move[i];
                nextRate[i] = nextState[i];
            }
        }

        @Override
        public void bondVolatility(double accrual, double[] state, double[] rate, double[] out) {
            for (int i = 0; i < out.length; i++) {
                out[i] = accrual / (1 + accrual * rate[i]);
            }
        }
    }

    /**
     * The state is {@code R^(1 - beta) / (1 - beta)}, which has unit diffusion and a pull towards zero.
     * The pull is applied exactly for half the step on either side of the move. Zero absorbs.
     */
    record Cev(double beta) implements Motion {
        private static final double NEGLIGIBLE_EXPONENT = 30;

        @Override
        public double stateOf(double rate) {
            return FastMath.pow(rate, 1 - beta) / (1 - beta);
        }

        @Override
        public void advance(double[] state, double[] move, double variance, double[] nextState, double[] nextRate) {
            double pull = beta / (1 - beta) * variance / 2;
            for (int i = 0; i < state.length; i++) {
                double before = pulled(state[i], pull);
                nextState[i] = before > 0 ? pulled(before + move[i], pull) : 0;
                nextRate[i] = nextState[i] > 0 ? PortableMath.pow((1 - beta) * nextState[i], 1 / (1 - beta)) : 0;
            }
        }

        /** A path that ends a step above zero may have touched it on the way, with a Brownian bridge's chance. */
        @Override
        public void settle(double[] state, double[] move, double variance, long key, double[] rate) {
            double pull = beta / (1 - beta) * variance / 2;
            for (int i = 0; i < state.length; i++) {
                double before = pulled(state[i], pull);
                double exponent = 2 * before * (before + move[i]);
                if (exponent < NEGLIGIBLE_EXPONENT * variance
                        && Hashing.uniform(key, i) < PortableMath.exp(-exponent / variance)) {
                    state[i] = 0;
                }
            }
            advance(state, move, variance, state, rate);
        }

        private static double pulled(double state, double pull) {
            return state > 0 && state * state > pull ? Math.sqrt(state * state - pull) : 0;
        }

        @Override
        public void bondVolatility(double accrual, double[] state, double[] rate, double[] out) {
            for (int i = 0; i < out.length; i++) {
                out[i] = state[i] > 0 ? accrual * rate[i] / ((1 - beta) * state[i]) / (1 + accrual * rate[i]) : 0;
            }
        }
    }
}
