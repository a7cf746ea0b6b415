package fmm.engine.montecarlo;

import fmm.engine.Execution;
import fmm.engine.Price;
import fmm.engine.Sample;
import fmm.engine.montecarlo.path.RandomStream;
import java.util.List;

/**
 * The first run of an engine that was left to choose its sampling. On Sobol points it takes as few paths and steps as make
 * every value as precise as the engine's nominal pseudo-random paths would.
 */
record FirstRun(MonteCarloEngine nominal, SimulatedValues values, Execution execution) {
    static final long FEWEST_PATHS = 16_384;
    /** Of the nominal standard error. */
    private static final double BIAS_SHARE = 0.5;

    List<Price> prices() {
        int steps = nominal.firstSteps(values.model());
        Simulation run = start(nominal.fewestSteps(values.model()));
        if (run.steps < steps && isBiased(run)) {
            run = start(steps);
        }
        while (run.paths() < nominal.paths() && isNoisy(run)) {
            run.extendedTo(2 * run.paths());
        }
        return run.each().mapToObj(run::price).toList();
    }

    private Simulation start(int steps) {
        return new Simulation(
                        nominal.with(Sampling.SOBOL, nominal.bermudan()),
                        steps,
                        values,
                        RandomStream.FIRST_RUN,
                        execution)
                .extendedTo(FEWEST_PATHS);
    }

    private boolean isBiased(Simulation run) {
        return run.each()
                .anyMatch(p -> !run.bias.isSeen(run.row(p))
                        || run.bias.of(run.row(p)) > BIAS_SHARE * run.plainError(p, nominal.paths()));
    }

    private boolean isNoisy(Simulation run) {
        return run.each().anyMatch(p -> {
            Sample noise = run.noise(p);
            return noise.tooFewPaid() || noise.standardError() > run.plainError(p, nominal.paths());
        });
    }
}
