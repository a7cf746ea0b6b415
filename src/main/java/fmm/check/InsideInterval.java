package fmm.check;

import fmm.engine.NamedEngine;
import fmm.engine.Price;
import fmm.engine.Sample;
import fmm.model.Model;
import fmm.numerics.Figures;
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
    public Judgement judge(Evidence evidence) {
        Price checked = quantity.read(evidence, subject).orElseThrow().source();
        Price simulated =
                quantity.read(evidence, subject.with(interval)).orElseThrow().source();
        Sample sample = Objects.requireNonNull(simulated.sample());
        double miss = falseAlarm(evidence.missProbability());
        // A simulated value under test has noise and a duality gap of its own, which the interval must allow for.
        Sample own = checked.sample();
        double noise = own == null ? 0 : own.reachAbove(miss) - own.gap();
        double low = simulated.value() - FastMath.hypot(sample.halfWidth(miss), noise) - (own == null ? 0 : own.gap());
        double high = simulated.value() + FastMath.hypot(sample.reachAbove(miss) - sample.gap(), noise) + sample.gap();
        Precision precision = precision(evidence.model(), simulated, sample);
        double outside = Math.max(low - checked.value(), checked.value() - high);
        boolean inside = outside <= precision.rounding();

        List<String> doubts = new ArrayList<>(Doubts.fewPayingPaths(interval.name(), simulated));
        doubts.addAll(Doubts.fewPayingPaths(engineName(), checked));
        String narrower = sample.gap() > sample.halfWidth(miss)
                ? Doubts.refine(interval.name(), simulated)
                : "give " + interval.name() + " more paths";
        doubts.addAll(precision.require((high - low) / 2, "the interval's half-width", narrower));
        doubts.addAll(precision.require(
                checked.totalError(), engineName() + "'s error", Doubts.refine(engineName(), checked)));
        if (inside) {
            doubts.addAll(precision.require(sample.bias(), interval.name() + "'s time-step bias", moreSteps()));
            doubts.addAll(Doubts.missedTolerance(engineName(), checked));
            doubts.addAll(Doubts.missedTolerance(interval.name(), simulated));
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

    private String reason(Sample sample) {
        return (confidence == null
                        ? "The scenario's false-alarm rate is split evenly over its statistical comparisons, and the interval is as wide as one share asks."
                        : "The scenario states this confidence.")
                + (sample.exercise() == null ? "" : " A Bermudan's interval spans its lower and upper bounds.")
                + " It must also be narrow enough to mean something: within " + Figures.percent(resolution)
                + " of the value.";
    }

    private Precision precision(Model model, Price simulated, Sample sample) {
        double notional = subject.trade().notional();
        double size = Math.abs(simulated.value());
        if (quantity instanceof Quantity.OfSensitivity derivative) {
            return Precision.of(
                    sample, size, notional / derivative.sensitivity().scale(model), resolution);
        }
        return Precision.of(
                sample,
                subject.trade().product() instanceof Swap swap ? notional * swap.largerLeg(model.market()) : size,
                notional,
                resolution);
    }

    private List<String> explanation(double outside, Price checked, Sample sample) {
        Sample own = checked.sample();
        double discretisation = own == null ? checked.error() : own.bias();
        if (outside > discretisation + sample.bias()) {
            return List.of();
        }
        String remedy = discretisation > sample.bias() ? Doubts.refine(engineName(), checked) : moreSteps();
        return List.of("%s's error of %s and %s's time-step bias of %s explain the miss, so %s"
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
