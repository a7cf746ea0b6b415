package fmm.engine.montecarlo;

import fmm.engine.Execution;
import fmm.engine.Price;
import fmm.engine.Sample;
import fmm.engine.Tolerance;
import fmm.engine.montecarlo.path.RandomStream;
import java.util.List;
import java.util.stream.IntStream;

/** Chooses the steps, the exercise rules and the paths of an engine that was given a tolerance. */
record ToTolerance(MonteCarloEngine settings, Tolerance tolerance, SimulatedValues values, Execution execution) {
    static final int MOST_CHOSEN_STEPS = 128;
    /** The share of an allowance that the time-step bias may take before the steps are halved. */
    static final double BIAS_SHARE = 0.3;

    /** The share of an allowance that the standard error of a Bermudan's duality gap may take. */
    private static final double GAP_NOISE_SHARE = 0.15;

    private static final long PILOT_PATHS = 131_072;
    private static final long HEDGED_PILOT_PATHS = 16_384;

    List<Price> prices() {
        Simulation run = withSmallBias(settings, settings.startingSteps(values));
        while (hasWideGap(run) && !run.settings.withRaisedBermudanPaths().equals(run.settings)) {
            run = withSmallBias(run.settings.withRaisedBermudanPaths(), run.steps);
        }
        // A price that cannot reach its tolerance still gets the usual pilot's paths.
        while (canGainBySampling(run) || (run.paths() < PILOT_PATHS && !isMet(run))) {
            run.extendedTo(2 * run.paths());
        }
        Simulation last = run;
        return last.each()
                .mapToObj(p -> last.price(p).withToleranceMet(isMet(last, p)))
                .toList();
    }

    /** A bias that is mostly its own estimate's noise needs a better estimate, and not more steps. */
    private Simulation withSmallBias(MonteCarloEngine engine, int steps) {
        Simulation run = new Simulation(engine, steps, values, RandomStream.PRICING, execution)
                .extendedTo(values.allHaveBermudans() ? HEDGED_PILOT_PATHS : PILOT_PATHS);
        while (values.allHaveBermudans()
                && run.bias.paths() < PILOT_PATHS
                && tooBiased(run).anyMatch(p -> run.bias.isMostlyNoise(run.row(p)))) {
            run.bias.extend();
        }
        boolean halves = settings.steps() == null
                && steps < MOST_CHOSEN_STEPS
                && tooBiased(run).findAny().isPresent();
        return halves ? withSmallBias(engine, 2 * steps) : run;
    }

    private boolean hasWideGap(Simulation run) {
        return run.each().anyMatch(p -> {
            double allowance = allowance(run, p);
            DualBound.Gap gap = run.gap(p, GAP_NOISE_SHARE * allowance);
            return gap != null
                    && values.stencil().isPrice()
                    && gap.size() + gap.standardError() > allowance
                    && run.isWithinReach(p, Sample.USUAL_MISS, allowance, 1);
        });
    }

    private double allowance(Simulation run, int p) {
        return tolerance.allowance(run.mean(p), values.stencil());
    }

    private IntStream tooBiased(Simulation run) {
        return run.each()
                .filter(p -> run.bias.of(run.row(p)) > BIAS_SHARE * allowance(run, p)
                        && run.isWithinReach(p, Sample.USUAL_MISS, allowance(run, p), 2));
    }

    /** Whether some price is short of the tolerance and can still reach it. */
    private boolean canGainBySampling(Simulation run) {
        return run.each().anyMatch(p -> {
            double room = allowance(run, p) - run.noise(p).bias();
            return run.noise(p).halfWidth(Sample.USUAL_MISS) > room && run.isWithinReach(p, Sample.USUAL_MISS, room, 1);
        });
    }

    private boolean isMet(Simulation run) {
        return run.each().allMatch(p -> isMet(run, p));
    }

    private boolean isMet(Simulation run, int p) {
        Sample sample = run.noise(p);
        return !sample.tooFewPaid() && sample.halfWidth(Sample.USUAL_MISS) + sample.bias() <= allowance(run, p);
    }
}
