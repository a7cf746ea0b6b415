package fmm.check.value;

import fmm.check.Criterion;
import fmm.check.Demand;
import fmm.check.Evidence;
import fmm.check.InconclusiveReasons;
import fmm.check.IntervalFigures;
import fmm.check.Judgement;
import fmm.check.Limits;
import fmm.check.Measurement;
import fmm.check.Precision;
import fmm.check.Quantity;
import fmm.check.Subject;
import fmm.engine.Goal;
import fmm.engine.NamedEngine;
import fmm.engine.Price;
import fmm.engine.Sample;
import fmm.engine.SamplingEngine;
import fmm.numerics.Figures;
import fmm.product.Bermudan;
import fmm.product.Swap;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * A price, or a sensitivity, lies in a Monte Carlo engine's confidence interval.
 *
 * @param confidence null to take a share of the scenario's false-alarm rate
 * @param resolution the widest half-width or error, as a fraction of the value, that can earn a pass
 */
public record InsideInterval(
        Subject subject,
        Quantity quantity,
        NamedEngine interval,
        @Nullable Double confidence,
        double resolution) implements QuantityCheck {
    public static final String TYPE = "inside-interval";
    public static final double DEFAULT_RESOLUTION = 0.01;

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public List<Subject> witnesses() {
        return List.of(subject, subject.with(interval));
    }

    @Override
    public int falseAlarmShares() {
        return confidence == null ? 1 : 0;
    }

    @Override
    public double falseAlarm(double perShare) {
        return confidence == null ? perShare : 1 - confidence;
    }

    @Override
    public OptionalDouble statedResolution() {
        return OptionalDouble.of(resolution);
    }

    @Override
    public Limits limits() {
        return new Limits(null, null, null, null, resolution, confidence, interval.name());
    }

    @Override
    public List<Demand> demands(Evidence pilot) {
        Price simulated = quantity.source(pilot, subject.with(interval));
        double widest = precision(pilot, simulated).widest() / subject.trade().notional();
        // Two simulations share the width.
        Goal goal = new Goal(
                subject.engine().engine() instanceof SamplingEngine ? widest / 2 : widest,
                falseAlarm(pilot.missProbability()));
        return requests().stream().map(request -> new Demand(request, goal)).toList();
    }

    @Override
    public Judgement judge(Evidence evidence) {
        Price checked = quantity.source(evidence, subject);
        Price simulated = quantity.source(evidence, subject.with(interval));
        Sample sample = Objects.requireNonNull(simulated.sample());
        double miss = falseAlarm(evidence.missProbability());
        Precision precision = precision(evidence, simulated);

        Measurement.Span span = span(checked, simulated, miss, precision);
        double low = span.low();
        double high = span.high();
        double outside = Math.max(low - checked.value(), checked.value() - high);
        boolean inside = outside <= precision.rounding();

        List<String> doubts = new ArrayList<>(InconclusiveReasons.fewPayingPaths(interval.name(), simulated));
        doubts.addAll(InconclusiveReasons.fewPayingPaths(engineName(), checked));
        String narrower = sample.gap() > sample.halfWidth(miss)
                ? InconclusiveReasons.narrowTheGap(interval.name())
                : "give " + interval.name() + " more paths";
        doubts.addAll(precision.require((high - low) / 2, "the interval's half-width", narrower));
        doubts.addAll(precision.require(
                checked.totalError(), engineName() + "'s error", InconclusiveReasons.refine(engineName(), checked)));
        if (inside) {
            doubts.addAll(precision.require(sample.bias(), interval.name() + "'s time-step bias", moreSteps()));
            doubts.addAll(InconclusiveReasons.missedTolerance(engineName(), checked));
            doubts.addAll(InconclusiveReasons.missedTolerance(interval.name(), simulated));
        } else {
            doubts.addAll(explanation(outside, checked, sample));
        }

        String where = inside
                ? "inside"
                : Precision.distance(outside, precision.size()) + (checked.value() < low ? " below" : " above");
        String finding = "%s %s is %s %s's %s interval [%s, %s]"
                .formatted(
                        quantity.label(),
                        Figures.precise(checked.value()),
                        where,
                        interval.name(),
                        Figures.confidence(miss),
                        Figures.precise(low),
                        Figures.precise(high));
        return Judgement.of(inside, finding, doubts)
                .by(new Criterion(
                        "%s %s with %s's %s"
                                .formatted(
                                        quantity.label(),
                                        Figures.precise(checked.value()),
                                        interval.name(),
                                        Figures.precise(simulated.value())),
                        "the %s interval [%s, %s]"
                                .formatted(Figures.confidence(miss), Figures.precise(low), Figures.precise(high)),
                        reason(sample),
                        -outside,
                        (high - low) / 2))
                .with(new IntervalFigures(
                        interval.name(),
                        checked.value(),
                        checked.error(),
                        low,
                        high,
                        1 - miss,
                        simulated.low(),
                        simulated.high()));
    }

    private Measurement.Span span(Price checked, Price simulated, double miss, Precision precision) {
        if (subject.trade().sign() > 0) {
            return spanHeldLong(checked, simulated, miss, precision);
        }
        Measurement.Span mirrored = spanHeldLong(checked.times(-1), simulated.times(-1), miss, precision);
        return new Measurement.Span(-mirrored.high(), -mirrored.low());
    }

    private Measurement.Span spanHeldLong(Price checked, Price simulated, double miss, Precision precision) {
        double mean = simulated.value();
        Sample sample = Objects.requireNonNull(simulated.sample());
        // A simulated value under test has noise and a duality gap of its own, which the interval must allow for.
        Sample own = checked.sample();
        double noise = own == null ? 0 : own.reachAbove(miss) - own.gap();
        double low = mean
                - FastMath.hypot(sample.halfWidth(miss), noise)
                - sample.gapBelow()
                - (own == null ? 0 : own.gap());
        double high = mean
                + FastMath.hypot(sample.reachAbove(miss) - sample.gap(), noise)
                + sample.gap()
                + (own == null ? 0 : own.gapBelow());

        // Nobody chose the errors of an engine that sizes itself, so they are no reason to withhold a verdict.
        boolean intervalIsFree = intervalIsFree();
        double errors = (intervalIsFree || subject.engine().engine().sizesItself() ? discretisation(checked) : 0)
                + (intervalIsFree ? sample.bias() : 0);
        double outside = Math.max(low - checked.value(), checked.value() - high);
        return outside > 0 && outside <= errors && (high - low) / 2 + errors <= precision.widest()
                ? new Measurement.Span(low - errors, high + errors)
                : new Measurement.Span(low, high);
    }

    private boolean intervalIsFree() {
        return interval.engine().sizesItself()
                || (subject.trade().product() instanceof Bermudan
                        && interval.engine() instanceof SamplingEngine sampling
                        && sampling.hedges());
    }

    private static double discretisation(Price price) {
        return price.sample() == null ? price.error() : price.sample().bias();
    }

    private String reason(Sample sample) {
        return (confidence == null
                        ? "The scenario's false-alarm rate is split evenly over its statistical comparisons, and the interval is as wide as one share asks."
                        : "The scenario states this confidence.")
                + (sample.exercise() == null ? "" : " A Bermudan's interval spans its lower and upper bounds.")
                + (intervalIsFree() || subject.engine().engine().sizesItself()
                        ? " It is widened by the errors of engines that size themselves, where those explain a miss."
                        : "")
                + " It must also be narrow enough to mean something: within " + Figures.percent(resolution)
                + " of the value.";
    }

    private Precision precision(Evidence evidence, Price simulated) {
        Sample sample = Objects.requireNonNull(simulated.sample());
        double notional = subject.trade().notional();
        double size = Math.abs(simulated.value());
        if (quantity instanceof Quantity.OfSensitivity derivative) {
            return Precision.of(sample, size, notional / evidence.scale(derivative.sensitivity()), resolution);
        }
        return Precision.of(
                sample,
                subject.trade().product() instanceof Swap swap
                        ? notional * swap.largerLeg(evidence.model().market())
                        : size,
                notional,
                resolution);
    }

    private List<String> explanation(double outside, Price checked, Sample sample) {
        double discretisation = discretisation(checked);
        if (outside > (checked.sample() == null ? Price.GRID_ERRORS : 1) * discretisation + sample.bias()) {
            return List.of();
        }
        String remedy =
                discretisation > sample.bias() ? InconclusiveReasons.refine(engineName(), checked) : moreSteps();
        return List.of("%s's error of %s and %s's time-step bias of %s can explain the miss, so %s"
                .formatted(
                        engineName(),
                        Figures.rough(discretisation),
                        interval.name(),
                        Figures.rough(sample.bias()),
                        remedy));
    }

    private String moreSteps() {
        return "give " + interval.name() + " more steps";
    }
}
