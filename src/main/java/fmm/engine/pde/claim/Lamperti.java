package fmm.engine.pde.claim;

import fmm.market.Tenor;
import fmm.model.Dynamics;
import fmm.model.Model;
import fmm.numerics.PortableMath;
import fmm.numerics.Roots;
import org.apache.commons.math3.util.FastMath;

/** The coordinate y in which one rate's diffusion does not depend on its level: the log, for a lognormal rate. */
public sealed interface Lamperti {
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
     * {@code R = ((1 - beta) s)^(1 / (1 - beta)) s'}, where s is y's positive part rounded off over a width.
     * Absorption at zero would be an oblique boundary on principal axes. This rate instead turns lognormal
     * close to zero; it is still a martingale, and becomes CEV as the width shrinks. The factor s' leaves the
     * area under R(y) as it is for CEV, which cancels the rounding's leading effect on a price.
     */
    record Power(double beta, double softness) implements Lamperti {
        /** This many widths from zero the rounding is below the last digit. */
        private static final double FAR = 40;

        private double power() {
            return 1 / (1 - beta);
        }

        /** As it is without the rounding. */
        public double distanceFromZero(double level) {
            return FastMath.pow(level, 1 - beta) * power();
        }

        @Override
        public double coordinate(double level) {
            double distance = distanceFromZero(level);
            if (distance > FAR * softness) {
                return distance;
            }
            double lowest = -FAR * softness;
            double logarithm = FastMath.log(level);
            return logLevel(lowest) >= logarithm
                    ? lowest
                    : Roots.between(y -> logLevel(y) - logarithm, lowest, distance - lowest);
        }

        private double rounded(double y) {
            return y > FAR * softness ? y : softness * FastMath.log1p(PortableMath.exp(Math.max(y / softness, -FAR)));
        }

        private double roundedSlope(double y) {
            return y > FAR * softness ? 1 : 1 / (1 + PortableMath.exp(Math.min(-y / softness, FAR)));
        }

        private double logLevel(double y) {
            return power() * PortableMath.log((1 - beta) * rounded(y)) + PortableMath.log(roundedSlope(y));
        }

        @Override
        public double level(double y) {
            return PortableMath.exp(logLevel(y));
        }

        @Override
        public double diffusion(double y) {
            return level(y) * logSlope(y);
        }

        private double logSlope(double y) {
            return power() * roundedSlope(y) / rounded(y) + bend(y);
        }

        /** {@code s'' / s'}. */
        private double bend(double y) {
            return y > FAR * softness ? 0 : (1 - roundedSlope(y)) / softness;
        }

        @Override
        public double diffusionSlope(double y) {
            double ratio = roundedSlope(y) / rounded(y);
            double bend = bend(y);
            double change = power() * ratio * (bend - ratio) - (bend == 0 ? 0 : bend * roundedSlope(y) / softness);
            return logSlope(y) + change / logSlope(y);
        }
    }
}
