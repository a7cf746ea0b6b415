package fmm.model;

import fmm.market.Tenor;
import fmm.numerics.PortableMath;
import java.util.Collections;
import java.util.List;

/**
 * How a rate's diffusion depends on its level: {@code dR = sigma (R + shift)^beta dW}, by rate.
 * Only normal dynamics have no floor; CEV rates stay at zero once they reach it.
 *
 * @param meanReversion of Hull and White's short rate; zero for the other kinds
 */
public record Dynamics(Kind kind, List<Double> shifts, List<Double> betas, double meanReversion) {
    public enum Kind {
        LOGNORMAL,
        NORMAL,
        SHIFTED_LOGNORMAL,
        CEV,
        HULL_WHITE;

        /** Whether its rates move by about the same amounts at any level, so that Bachelier's formula suits them. */
        public boolean isGaussian() {
            return this == NORMAL || this == HULL_WHITE;
        }
    }

    public Dynamics {
        shifts = List.copyOf(shifts);
        betas = List.copyOf(betas);
    }

    public Dynamics(Kind kind, List<Double> shifts, List<Double> betas) {
        this(kind, shifts, betas, 0);
    }

    /** Each period's growth {@code 1 + tau R} is lognormal. */
    public static Dynamics hullWhite(Tenor tenor, double meanReversion) {
        return new Dynamics(
                Kind.HULL_WHITE,
                tenor.accruals().stream().map(accrual -> 1 / accrual).toList(),
                Collections.nCopies(tenor.periods(), 1.0),
                meanReversion);
    }

    public boolean isHullWhite() {
        return kind == Kind.HULL_WHITE;
    }

    public static Dynamics lognormal(int rates) {
        return new Dynamics(Kind.LOGNORMAL, Collections.nCopies(rates, 0.0), Collections.nCopies(rates, 1.0));
    }

    public static Dynamics normal(int rates) {
        return new Dynamics(Kind.NORMAL, Collections.nCopies(rates, 0.0), Collections.nCopies(rates, 0.0));
    }

    public static Dynamics shiftedLognormal(List<Double> shifts) {
        return new Dynamics(Kind.SHIFTED_LOGNORMAL, shifts, Collections.nCopies(shifts.size(), 1.0));
    }

    public static Dynamics cev(List<Double> betas) {
        return new Dynamics(Kind.CEV, Collections.nCopies(betas.size(), 0.0), betas);
    }

    public double shift(int rate) {
        return shifts.get(rate - 1);
    }

    public double beta(int rate) {
        return betas.get(rate - 1);
    }

    /** The level that the rate cannot go below. */
    public double floor(int rate) {
        return kind == Kind.NORMAL ? Double.NEGATIVE_INFINITY : 0 - shift(rate);
    }

    /** The factor that multiplies the volatility at this level of the rate. */
    public double diffusion(int rate, double level) {
        if (kind == Kind.NORMAL) {
            return 1;
        }
        double distance = level + shift(rate);
        if (distance <= 0) {
            return 0;
        }
        return beta(rate) == 1 ? distance : PortableMath.pow(distance, beta(rate));
    }
}
