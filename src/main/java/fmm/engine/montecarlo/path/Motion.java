package fmm.engine.montecarlo.path;

import fmm.model.Dynamics;
import fmm.model.Model;

/** One rate on a block of paths: its level, and how it responds to a move of its driver. */
abstract class Motion {
    /** By path: {@code tau nu / (1 + tau R)}, this rate's share of a bond's volatility. */
    final double[] bondVolatility = new double[Paths.BLOCK];
    /** By path: what the rate follows from, chosen so that a step without drift is exact or nearly so. */
    final double[] state = new double[Paths.BLOCK];

    final double accrual;

    Motion(double accrual) {
        this.accrual = accrual;
    }

    static Motion of(Model model, int rate) {
        Dynamics dynamics = model.dynamics();
        double accrual = model.tenor().accrual(rate);
        // A rate that only leads in stands still, at whatever level.
        if (dynamics.kind() == Dynamics.Kind.NORMAL || rate < model.tenor().firstRate()) {
            return new NormalMotion(accrual);
        }
        return dynamics.beta(rate) == 1
                ? new LognormalMotion(accrual, dynamics.shift(rate))
                : new CevMotion(accrual, dynamics.beta(rate));
    }

    abstract double stateOf(double rate);

    /** Once the state is set; {@code key} seeds any randomness besides the driver's. */
    abstract void start(long key);

    /** By path; valid until the next step. */
    abstract double[] rates();

    /**
     * Averages the bond volatility with its value after this move, and leaves the state as it is.
     *
     * @param move the driver's drift plus its noise, whose variance is {@code variance}
     */
    abstract void predict(double[] move, double variance);

    /** Makes the move. */
    abstract void advance(double[] move, double variance);
}
