package fmm.engine.montecarlo;

import fmm.engine.Execution;
import fmm.engine.Goal;
import fmm.engine.Price;
import fmm.engine.Sample;
import fmm.engine.Sensitivity;
import fmm.engine.Shortfall;
import fmm.engine.montecarlo.path.RandomStream;
import fmm.model.Model;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Simulates again, on fresh numbers, the values whose first run fell short of what their checks need. It settles the
 * steps, then the exercise rules, then the paths, each from the errors alone.
 */
final class ToGoals {
    /** A goal was worked out from the first run's value, so it is met with room to spare. */
    private static final double AIM = 0.9;
    /** The share of a goal that a Bermudan's duality gap may take before its paths are raised. */
    private static final double GAP_SHARE = 0.4;
    /** Likewise for the standard error of that gap. */
    private static final double GAP_NOISE_SHARE = 0.05;

    /** No affordable run narrows an error by more. */
    private static final double HOPELESS = 3000;

    private final List<Shortfall> shortfalls;
    private final SimulatedValues values;
    private final Execution execution;
    private MonteCarloEngine settings;

    ToGoals(
            MonteCarloEngine engine,
            Model model,
            List<Shortfall> shortfalls,
            @Nullable Sensitivity sensitivity,
            Execution execution) {
        this.shortfalls = shortfalls;
        this.execution = execution;
        settings = engine.open().sampling() ? engine.with(Sampling.SOBOL, engine.bermudan()) : engine;
        // A wide bump has less noise where exercise or absorption makes a path jump. Its relative error is its square.
        double bump = shortfalls.stream()
                .mapToDouble(each ->
                        Math.sqrt(each.goal().width() / Math.abs(each.pilot().value()) / 8))
                .filter(Double::isFinite)
                .reduce(SimulatedValues.BERMUDAN_BUMP, Math::min);
        values = SimulatedValues.of(
                model, shortfalls.stream().map(Shortfall::portfolio).toList(), sensitivity, bump, bump);
    }

    /** Whether the first run shows that no affordable one can meet the goal. */
    static boolean isHopeless(Shortfall shortfall) {
        Sample sample = Objects.requireNonNull(shortfall.pilot().sample());
        Goal goal = shortfall.goal();
        return (sample.tooFewPaid() && sample.payingPaths() == 0)
                || shortfall.pilot().width(goal.miss()) > HOPELESS * goal.width();
    }

    List<Price> prices() {
        Simulation run = withSmallBias(settings.startingSteps(values));
        while (hasWideGap(run) && raiseBermudanPaths()) {
            run = withSmallBias(run.steps);
        }
        run.extendedTo(firstPaths());
        while (canGainBySampling(run)) {
            run.extendedTo(2 * run.paths());
        }
        Simulation last = run;
        return last.each()
                .mapToObj(p -> shortfalls.get(p).betterOf(last.price(p)))
                .toList();
    }

    /** The power of two above the first run's. */
    private long firstPaths() {
        return 2
                * Long.highestOneBit(shortfalls.stream()
                        .mapToLong(each ->
                                Objects.requireNonNull(each.pilot().sample()).paths())
                        .max()
                        .orElseThrow());
    }

    private double aim(int p) {
        return AIM * shortfalls.get(p).goal().width();
    }

    /** A bias that is mostly its own estimate's noise needs a better estimate, and not more steps. */
    private Simulation withSmallBias(int steps) {
        Simulation run = new Simulation(settings, steps, values, RandomStream.SECOND_PRICING, execution);
        while (true) {
            int[] biased = run.each()
                    .filter(p -> run.bias.of(run.row(p)) > ToTolerance.BIAS_SHARE * aim(p))
                    .map(run::row)
                    .toArray();
            boolean noisy = Arrays.stream(biased).anyMatch(run.bias::isMostlyNoise);
            if (noisy && run.bias.paths() < settings.paths() / 2 && run.affords(4.0 * (double) run.bias.paths(), 3)) {
                run.bias.extend();
            } else if (biased.length > 0
                    && settings.open().steps()
                    && steps < ToTolerance.MOST_CHOSEN_STEPS
                    && run.affords(2.0 * (double) firstPaths(), 2)) {
                return withSmallBias(2 * steps);
            } else {
                return run;
            }
        }
    }

    private double gapWidth(Simulation run, int p) {
        DualBound.Gap gap = run.gap(p, GAP_NOISE_SHARE * aim(p));
        return gap == null ? 0 : values.stencil().isPrice() ? gap.size() / 2 : gap.size();
    }

    private boolean hasWideGap(Simulation run) {
        return run.each().anyMatch(p -> gapWidth(run, p) > GAP_SHARE * aim(p));
    }

    /** False if they cannot be raised. */
    private boolean raiseBermudanPaths() {
        MonteCarloEngine before = settings;
        settings = before.withRaisedBermudanPaths();
        return !settings.equals(before);
    }

    private boolean canGainBySampling(Simulation run) {
        return run.each().anyMatch(p -> {
            Sample noise = run.noise(p);
            double miss = shortfalls.get(p).goal().miss();
            double lasting = run.price(p).width(miss) - noise.halfWidth(miss);
            if (noise.tooFewPaid()) {
                double growth = (double) Sample.ENOUGH_PAYING_PATHS / (double) Math.max(1, noise.payingPaths());
                return run.affords(Math.max(2, growth) * (double) run.paths(), 1);
            }
            // Where the rest takes most of the goal, the check may still conclude on little noise.
            double room = Math.max(aim(p) - lasting, lasting < 2 * aim(p) ? aim(p) / 3 : 0);
            return noise.halfWidth(miss) > room && run.isWithinReach(p, miss, room, 1);
        });
    }
}
