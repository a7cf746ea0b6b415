package fmm.engine.montecarlo;

import fmm.engine.Execution;
import fmm.engine.Price;
import fmm.engine.Sample;
import fmm.engine.Tolerance;
import java.util.List;

/** Chooses the steps and paths of an engine that was given a tolerance. */
record ToTolerance(MonteCarloEngine settings, Tolerance tolerance, SimulatedValues values, Execution execution) {
    static final int MOST_CHOSEN_STEPS = 128;
    /** The share of an allowance that the time-step bias may take before the steps are halved. */
    static final double BIAS_SHARE = 0.3;

    private static final long PILOT_PATHS = 131_072;

    List<Price> prices() {
        Simulation run = pilot(settings.firstSteps(values.model()));
        while (settings.steps() == null && run.steps < MOST_CHOSEN_STEPS && isTooBiased(run)) {
            run = pilot(2 * run.steps);
        }
        while (canGainBySampling(run)) {
            run.extendedTo(2 * run.paths());
        }
        Simulation last = run;
        return last.each()
                .mapToObj(p -> last.price(p).withToleranceMet(isMet(last, p)))
                .toList();
    }

    private Simulation pilot(int steps) {
        return new Simulation(settings, steps, values, RandomStream.PRICING, execution).extendedTo(PILOT_PATHS);
    }

    private double allowance(Simulation run, int p) {
        return tolerance.allowance(run.mean(p), values.stencil());
    }

    private boolean isTooBiased(Simulation run) {
        return run.each()
                .anyMatch(p -> run.bias.of(run.row(p)) > BIAS_SHARE * allowance(run, p)
                        && run.isWithinReach(p, Sample.USUAL_MISS, allowance(run, p), 2));
    }

    /** Whether some price is short of the tolerance and can still reach it. */
    private boolean canGainBySampling(Simulation run) {
        return run.each().anyMatch(p -> {
            double room = allowance(run, p) - run.noise(p).bias();
            return run.noise(p).halfWidth(Sample.USUAL_MISS) > room && run.isWithinReach(p, Sample.USUAL_MISS, room, 1);
        });
    }

    private boolean isMet(Simulation run, int p) {
        Sample sample = run.noise(p);
        return !sample.tooFewPaid() && sample.halfWidth(Sample.USUAL_MISS) + sample.bias() <= allowance(run, p);
    }
}
