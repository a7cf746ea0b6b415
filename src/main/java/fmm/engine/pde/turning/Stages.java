package fmm.engine.pde.turning;

import fmm.engine.pde.principal.Frame;
import fmm.engine.pde.principal.LiveRates;
import fmm.engine.pde.principal.TimeGrid;
import fmm.engine.pde.scheme.Axis;
import fmm.numerics.Rows;
import fmm.numerics.Workers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A claim's time cut at its exercise dates, with each stage's {@link TurningAxes}, and the meshes of its axis 0 and its steps. */
final class Stages {
    /** In standard deviations, as are the spacings. */
    private static final double HALF_WIDTH = 6.5;

    private static final double COARSEST_SPACING = 0.3;
    private static final double FINEST_STARTING_SPACING = 0.06;
    /** In standard deviations of the move between exercise dates. */
    private static final double SPACING_BETWEEN_DATES = 0.8;
    /** For each node in a standard deviation of the move. */
    private static final double STEPS_PER_NODE = 1.7;
    /** With fewer, the error in time hides what further Hermite nodes add. */
    private static final double STEPS_PER_NODE_OF_ONE_STAGE = 3;
    /** The most that axis 0 may move the later stage's other axes, for each unit that it moves its axis 0. */
    private static final double STEEPEST_SHEAR = 4;

    private final LiveRates rates;
    private final List<Integer> dates;
    private final List<Frame> frames;
    /** Of axis 0's coarsest mesh. */
    private final double[] spacings;

    private final double[] halfWidths;

    Stages(LiveRates rates, Workers workers) {
        this.rates = rates;
        dates = rates.claim.dates();
        List<double[][]> totals = totals(rates);
        frames = workers.map(dates.size(), stage -> TurningAxes.of(rates, stage, totals.get(stage)));
        spacings = new double[dates.size()];
        halfWidths = new double[dates.size()];
        for (int stage = 0; stage < spacings.length; stage++) {
            double tilt = rates.tilt(frames.get(stage).loading(0));
            // The coarsest grid must see the diffusion to and from its date, and the growth of the rates.
            double move = Math.min(move(stage), move(Math.min(stage + 1, spacings.length - 1)));
            double spacing = Math.min(COARSEST_SPACING / Math.max(1, tilt), SPACING_BETWEEN_DATES * move);
            spacings[stage] = Math.max(spacing, FINEST_STARTING_SPACING);
            halfWidths[stage] = HALF_WIDTH + tilt;
        }
    }

    int count() {
        return dates.size();
    }

    /** With at most so many axes. */
    Frame frame(int stage, int axes) {
        return frames.get(stage).on(IntStream.range(0, axes).toArray());
    }

    /** Mesh m halves the spacing m times. */
    int intervals(int stage, int mesh) {
        return (2 * (int) Math.ceil(halfWidths[stage] / spacings[stage])) << mesh;
    }

    Axis firstAxis(int stage, int mesh) {
        return Axis.centred(halfWidths[stage], intervals(stage, mesh));
    }

    /** By stage, the covariance of the rates' y at its end, under the same model or one near it. */
    List<double[][]> totals(LiveRates nearby) {
        return dates.stream()
                .map(date -> nearby.covariance.between(0, time(date)))
                .toList();
    }

    /** By stage; mesh m halves the steps m times. */
    List<List<TimeGrid.Step>> steps(LiveRates nearby, int leastPerPeriod, int mesh) {
        List<List<TimeGrid.Step>> byStage = new ArrayList<>();
        dates.forEach(date -> byStage.add(new ArrayList<>()));
        TimeGrid.byStretch(
                        rates,
                        nearby,
                        (start, end) -> Math.max(coarsestSteps(start, end), leastPerPeriod * (end - start)) << mesh)
                .forEach(step -> byStage.get(stageOf(step.numeraireDate)).add(step));
        return byStage;
    }

    private int coarsestSteps(int start, int end) {
        int stage = stageOf(end);
        return Math.max(2, (int) Math.ceil((count() == 1 ? STEPS_PER_NODE_OF_ONE_STAGE : STEPS_PER_NODE)
                * move(stage, start, end)
                / spacings[stage]));
    }

    /**
     * The square of how far a standard deviation on the other axes moves the next date's kink, in widths of that kink. Early
     * dates count most. It is infinite if axis 0 all but turns into another axis, which a {@link Turn} cannot follow.
     */
    double obliqueness() {
        double sum = 0;
        double weights = 0;
        for (int stage = 1; stage < dates.size(); stage++) {
            double[] moves = frame(stage, 1).from(frames.get(stage - 1))[0];
            for (double[] carried : frames.get(stage).from(frame(stage - 1, 1))) {
                if (Math.abs(carried[0]) >= STEEPEST_SHEAR * moves[0]) {
                    return Double.POSITIVE_INFINITY;
                }
            }
            double weight = dates.size() - stage;
            double width = move(stage);
            sum += weight * Math.max(0, Rows.dot(moves, moves) - moves[0] * moves[0]) / (width * width);
            weights += weight;
        }
        return weights == 0 ? 0 : sum / weights;
    }

    /**
     * The least share of axis 0's diffusion that any turn among so many axes leaves to the period after it. Widened axes can
     * carry over more variance than is due; if the period cannot give that back, its equation runs backwards and blows up.
     */
    double diffusionAfterTurns(int axes) {
        List<double[][]> totals = totals(rates);
        double least = 1;
        for (int stage = 1; stage < dates.size(); stage++) {
            Frame before = frame(stage - 1, axes);
            Frame after = frame(stage, 1);
            double[][] total = totals.get(stage - 1);
            double carried = Rows.sandwich(after.from(before), before.project(total))[0][0];
            double move = move(stage, dates.get(stage - 1), dates.get(stage - 1) + 1);
            least = Math.min(least, 1 + (after.project(total)[0][0] - carried) / (move * move));
        }
        return least;
    }

    /** The greatest {@link Fanning} on any exercise date. */
    double fanning() {
        List<double[][]> totals = totals(rates);
        return IntStream.range(0, dates.size())
                .mapToDouble(stage -> Fanning.of(rates, dates.get(stage) + 1 - rates.rate(0), totals.get(stage)))
                .max()
                .orElseThrow();
    }

    private double time(int date) {
        return rates.model.tenor().time(date);
    }

    private double move(int stage) {
        return move(stage, stage == 0 ? 0 : dates.get(stage - 1), dates.get(stage));
    }

    /** The standard deviation of a stage's axis 0 between two tenor dates. */
    private double move(int stage, int start, int end) {
        return Math.sqrt(frame(stage, 1).project(rates.covariance.between(time(start), time(end)))[0][0]);
    }

    /** The first whose exercise date is not before this tenor date. */
    private int stageOf(int date) {
        int found = Collections.binarySearch(dates, date);
        return found >= 0 ? found : -found - 1;
    }
}
