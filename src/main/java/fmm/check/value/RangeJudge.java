package fmm.check.value;

import fmm.check.Criterion;
import fmm.check.InconclusiveReasons;
import fmm.check.Judgement;
import fmm.check.Measurement;
import fmm.engine.Goal;
import fmm.engine.Price;
import fmm.engine.Sample;
import fmm.numerics.Figures;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * The rule that {@code band}, {@code close-to} and {@code calibration} share. A value passes when it lies wholly inside
 * the range with its uncertainty, fails when it lies wholly outside, and is inconclusive in between.
 *
 * @param low the range's lower end, given the reference's value
 * @param high its upper end
 */
public record RangeJudge(DoubleUnaryOperator low, DoubleUnaryOperator high, boolean pin) {
    /** A right value must pass when its own noise has moved it by its whole width, so that takes half the room. */
    private static final double SHARE_OF_ROOM = 0.5;
    /** A grid's width is twice its error, and that error comes on top of it for a pass. */
    private static final double GRID_SHARE_OF_ROOM = 2.0 / 3;
    /** Where noise hides the volatility, this much of it is asked to go. */
    private static final double BLIND_NARROWING = 10;

    /** One engine's part in a comparison. */
    record Witness(String engine, Measurement measurement) {}

    public static String reason(boolean pin) {
        return pin
                ? "The scenario states this range for one discretisation's output. A pin shows that known figures come out again, not that they are accurate."
                : "The scenario states this range. The value must lie inside it together with its uncertainty, and fails only if all of that lies outside.";
    }

    /**
     * @param witnesses the value's, and the reference's if there is one
     * @param miss the check's share of the false-alarm rate
     */
    Judgement judge(String finding, Criterion criterion, List<Witness> witnesses, double miss) {
        double value = witnesses.get(0).measurement().value();
        double reference = witnesses.get(witnesses.size() - 1).measurement().value();
        boolean holds = value >= low.applyAsDouble(reference) && value <= high.applyAsDouble(reference);
        List<String> doubts = new ArrayList<>();
        if (!pin) {
            if (holds ? !isWhollyInside(witnesses) : !isWhollyOutside(witnesses, miss)) {
                doubts.add(straddling(witnesses, holds, miss));
            }
            witnesses.forEach(witness -> doubts.addAll(InconclusiveReasons.fewPayingPaths(
                    witness.engine(), witness.measurement().source())));
        }
        Price first = witnesses.get(0).measurement().source();
        if (witnesses.size() == 2
                && first.totalError() > 0
                && first.equals(witnesses.get(1).measurement().source())) {
            doubts.add("both engines did the very same work, so change one's method or settings");
        }
        if (holds) {
            witnesses.forEach(witness -> doubts.addAll(InconclusiveReasons.missedTolerance(
                    witness.engine(), witness.measurement().source())));
        }
        return Judgement.of(holds, finding, doubts).by(criterion);
    }

    private boolean isWhollyInside(List<Witness> witnesses) {
        Measurement.Span value = witnesses.get(0).measurement().span(Sample.USUAL_MISS);
        return value.low() >= over(witnesses, Sample.USUAL_MISS, low, Math::max)
                && value.high() <= over(witnesses, Sample.USUAL_MISS, high, Math::min);
    }

    private boolean isWhollyOutside(List<Witness> witnesses, double miss) {
        double wide = Math.min(miss, Sample.USUAL_MISS);
        Measurement.Span value = witnesses.get(0).measurement().span(wide);
        return value.high() < over(witnesses, wide, low, Math::min)
                || value.low() > over(witnesses, wide, high, Math::max);
    }

    /** The extreme of one end of the range over all that the reference can be. A relative allowance turns at zero. */
    private static double over(
            List<Witness> witnesses, double miss, DoubleUnaryOperator end, DoubleBinaryOperator extreme) {
        Measurement.Span reference =
                witnesses.get(witnesses.size() - 1).measurement().span(miss);
        double nearestZero = Math.max(reference.low(), Math.min(0, reference.high()));
        return extreme.applyAsDouble(
                end.applyAsDouble(nearestZero),
                extreme.applyAsDouble(end.applyAsDouble(reference.low()), end.applyAsDouble(reference.high())));
    }

    private static String straddling(List<Witness> witnesses, boolean holds, double miss) {
        double at = holds ? Sample.USUAL_MISS : Math.min(miss, Sample.USUAL_MISS);
        double uncertainty = witnesses.stream()
                .map(witness -> witness.measurement().span(at))
                .map(span -> (span.high() - span.low()) / 2)
                .reduce(0.0, Double::sum);
        Witness worst = Collections.max(
                witnesses,
                Comparator.comparingDouble(witness -> witness.measurement().error()));
        return "with its uncertainty of %s it may lie %s the range, so %s"
                .formatted(
                        Figures.rough(uncertainty),
                        holds ? "outside" : "inside",
                        InconclusiveReasons.refine(
                                worst.engine(), worst.measurement().source()));
    }

    /**
     * What one of some uncertain values needs, if the range reaches this far on either side.
     *
     * @param measurement empty if the price's error hides its volatility
     */
    static Goal goal(Optional<Measurement> measurement, Price source, double room, double notional, double miss) {
        double wide = Math.min(miss, Sample.USUAL_MISS);
        return measurement
                .map(found -> found.goal(
                        (source.sample() == null ? GRID_SHARE_OF_ROOM : SHARE_OF_ROOM) * room, notional, wide))
                .orElseGet(() -> new Goal(source.width(wide) / notional / BLIND_NARROWING, wide));
    }

    static Judgement withoutVolatility(String engine, String adjustable, Price price) {
        return Judgement.of(
                false,
                "%s's price of %s has no implied volatility".formatted(engine, Figures.precise(price.value())),
                List.of(
                        price.totalError() == 0
                                ? "no volatility gives that price, so check the price itself"
                                : "no volatility gives that price, or its error of %s hides its time value, so check the price itself or %s"
                                        .formatted(
                                                Figures.rough(price.totalError()),
                                                InconclusiveReasons.refine(adjustable, price))));
    }
}
