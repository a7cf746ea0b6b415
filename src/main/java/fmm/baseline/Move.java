package fmm.baseline;

import fmm.check.Check;
import fmm.check.Judgement;
import fmm.check.Precision;
import fmm.engine.Price;
import fmm.engine.Sample;
import fmm.engine.Tolerance;
import fmm.numerics.Figures;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.FastMath;

/**
 * Judges how far one value has moved.
 *
 * @param miss the probability with which noise alone may fail it
 * @param resolution the widest error, as a fraction of the price, that can still show a change
 */
record Move(Recorded.Value before, Recorded.Value after, double miss, double resolution) {

    Change judge(Recorded.Outcome scenario) {
        double distance = Math.abs(after.value() - before.value());
        boolean newInputs = !before.inputs().isEmpty()
                && !after.inputs().isEmpty()
                && !before.inputs().equals(after.inputs());
        // Runs on one seed or one grid share their errors, so a move under changed inputs gets no room for bad luck.
        double allowed = (newInputs ? Math.max(before.error(), after.error()) : allowance())
                + precision(before).rounding();
        boolean holds = distance <= allowed;
        List<String> doubts = holds ? doubts() : chance(distance);
        String finding = "%s from %s to %s, by %s; its numerical error allows %s%s"
                .formatted(
                        after.value() < before.value() ? "fell" : "rose",
                        Figures.precise(before.value()),
                        Figures.precise(after.value()),
                        Precision.distance(distance, before.size()),
                        Precision.distance(allowed, before.size()),
                        newInputs ? ", and the market, the model or the terms have changed" : "");
        Judgement judgement = Judgement.of(holds, finding, doubts);
        return new Change(
                scenario.name(),
                scenario.source(),
                before.key().toString(),
                Change.Kind.MOVED,
                judgement.verdict(),
                judgement.message(),
                before.value(),
                after.value(),
                allowed);
    }

    /** Why noise could be all of a move that is larger than allowed. Runs on the same random numbers differ by none. */
    private List<String> chance(double distance) {
        boolean sampled = before.sample() != null || after.sample() != null;
        return sampled && !before.method().equals(after.method()) && distance <= allowance()
                ? List.of(
                        "the runs drew different random numbers, whose noise can explain that, so keep the baseline's engine settings to see the move alone")
                : List.of();
    }

    /** The noise of two independent runs, and all that either may be off by besides. */
    private double allowance() {
        return FastMath.hypot(noise(before), noise(after))
                + Math.max(gap(before), gap(after))
                + Math.min(gapBelow(before), gapBelow(after))
                + systematic(before)
                + systematic(after);
    }

    private double noise(Recorded.Value value) {
        return value.sample() == null ? 0 : value.sample().halfWidth(miss);
    }

    private static double gap(Recorded.Value value) {
        return value.sample() == null ? 0 : value.sample().gap();
    }

    private static double gapBelow(Recorded.Value value) {
        return value.sample() == null ? 0 : value.sample().gapBelow();
    }

    private static double systematic(Recorded.Value value) {
        return value.sample() == null
                ? Price.GRID_ERRORS * value.error()
                : value.sample().bias();
    }

    /** A sensitivity can be zero, which leaves nothing to take a fraction of; its price shows any loss of precision. */
    private List<String> doubts() {
        List<String> doubts = new ArrayList<>();
        if (before.key().of().equals(Check.PRICE)) {
            doubts.addAll(doubts(before, "the earlier", "approve a more precise baseline"));
            doubts.addAll(doubts(after, "the new", "use more paths or steps, or a smaller tolerance"));
        }
        if (before.toleranceMet() && !after.toleranceMet()) {
            doubts.add("the engine no longer meets its tolerance");
        }
        return doubts;
    }

    private List<String> doubts(Recorded.Value value, String which, String remedy) {
        Sample sample = value.sample();
        if (sample != null && sample.tooFewPaid()) {
            return List.of("only %s paid in %s run, so %s"
                    .formatted(Figures.count(sample.payingPaths(), "path"), which, remedy));
        }
        double width = sample == null ? value.error() : Math.max(noise(value) + gap(value) / 2, sample.bias());
        return precision(value).require(width, which + " error", remedy);
    }

    private Precision precision(Recorded.Value value) {
        Sample sample = value.sample();
        return new Precision(
                Math.max(Math.max(before.size(), after.size()), Tolerance.SMALLEST_PRICE * value.notional()),
                value.notional(),
                sample != null && Precision.isFar(sample),
                resolution);
    }
}
