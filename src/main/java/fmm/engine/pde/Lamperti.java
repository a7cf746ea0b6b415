package fmm.engine.pde;

import fmm.market.Tenor;
import fmm.model.Dynamics;
import fmm.model.Model;
import fmm.numerics.PortableMath;
import org.apache.commons.math3.util.FastMath;

/** The coordinate y in which one rate's diffusion does not depend on its level: the log, for a lognormal rate. */
sealed interface Lamperti {
    /** Far nodes are kept from the pole of {@code 1 / (1 + tau R)}. */
    double SMALLEST_GROWTH = 0.05;

    /** @param softness for a CEV rate, the width in y over which absorption is spread */
    static Lamperti of(Model model, int rate, double softness) {
        Dynamics dynamics = model.dynamics();
        if (dynamics.kind() == Dynamics.Kind.NORMAL) {
            return new Identity(lowestLevel(model.tenor(), rate));
        }
        return dynamics.beta(rate) == 1
                ? new Logarithm(dynamics.shift(rate))
                : new Power(dynamics.beta(rate), softness);
    }

    static double lowestLevel(Tenor tenor, int rate) {
        return (SMALLEST_GROWTH - 1) / tenor.accrual(rate);
    }

    double coordinate(double level);

    double level(double y);

    /** The diffusion factor nu, which is also dR/dy. */
    double diffusion(double y);

    /** d nu / dR, which gives Ito's term. */
    double diffusionSlope(double y);

    /** {@code tau nu / (1 + tau R)}. */
    default double bondVolatility(double accrual, double y) {
        return accrual * diffusion(y) / (1 + accrual * level(y));
    }

    record Identity(double lowest) implements Lamperti {
        @Override
        public double coordinate(double level) {
            return level;
        }

        @Override
        public double level(double y) {
            return Math.max(y, lowest);
        }

        @Override
        public double diffusion(double y) {
            return 1;
        }

        @Override
        public double diffusionSlope(double y) {
            return 0;
        }
    }

    record Logarithm(double shift) implements Lamperti {
        @Override
        public double coordinate(double level) {
            return FastMath.log(level + shift);
        }

        @Override
        public double level(double y) {
            return PortableMath.exp(y) - shift;
        }

        @Override
        public double diffusion(double y) {
            return PortableMath.exp(y);
        }

        @Override
        public double diffusionSlope(double y) {
            return 1;
        }
    }

    /**
     * {@code R = ((1 - beta) s)^(1 / (1 - beta))}, where s is y's positive part rounded off over a width.
     * Absorption at zero would be an oblique boundary on principal axes. This rate instead turns lognormal,
     * and very volatile, close to zero; it is still a martingale, and becomes CEV as the width shrinks.
     */
    record Power(double beta, double softness) implements Lamperti {
        /** This many widths from zero the rounding is below the last digit. */
        private static final double FAR = 36;

        @Override
        public double coordinate(double level) {
            double s = FastMath.pow(level, 1 - beta) / (1 - beta);
            return s > FAR * softness ? s : softness * FastMath.log(FastMath.expm1(s / softness));
        }

        private double rounded(double y) {
            return y > FAR * softness
                    ? y
                    : softness * FastMath.log1p(PortableMath.exp(Math.max(y / softness, -2 * FAR)));
        }

        private double roundedSlope(double y) {
            return y > FAR * softness ? 1 : 1 / (1 + PortableMath.exp(Math.min(-y / softness, 2 * FAR)));
        }

        @Override
        public double level(double y) {
            return PortableMath.pow((1 - beta) * rounded(y), 1 / (1 - beta));
        }

        @Override
        public double diffusion(double y) {
            return PortableMath.pow((1 - beta) * rounded(y), beta / (1 - beta)) * roundedSlope(y);
        }

        @Override
        public double diffusionSlope(double y) {
            double slope = roundedSlope(y);
            return beta / (1 - beta) * slope / rounded(y) + (slope == 1 ? 0 : (1 - slope) / softness);
        }
    }
}
