package fmm.check;

import fmm.engine.NamedEngine;
import fmm.engine.Price;
import fmm.engine.Sample;
import fmm.numerics.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * A price lies in a Monte Carlo engine's confidence interval.
 *
 * @param confidence null to take a share of the scenario's false-alarm rate
 * @param resolution the widest half-width or error, as a fraction of the price, that can earn a pass
 */
public record InsideInterval(
        Subject subject, NamedEngine interval, @Nullable Double confidence, double resolution) implements SubjectCheck {
    public static final String TYPE = "inside-interval";
    public static final double DEFAULT_RESOLUTION = 0.01;

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public List<Subject> looksAt() {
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
    public Judgement judge(Evidence evidence) {
        Price checked = evidence.valuation(subject).price();
        Price simulated = evidence.valuation(subject.with(interval)).price();
        Sample sample = Objects.requireNonNull(simulated.sample());
        double miss = falseAlarm(evidence.missProbability());
        // A simulated price under test has noise of its own, which the interval must allow for.
        Sample own = checked.sample();
        double halfWidth = FastMath.hypot(sample.halfWidth(miss), own == null ? 0 : own.halfWidth(miss));
        double low = simulated.value() - halfWidth;
        double high = simulated.value() + halfWidth;
        Precision precision = new Precision(simulated, subject.trade().notional(), resolution);
        double outside = Math.max(low - checked.value(), checked.value() - high);
        boolean inside = outside <= precision.rounding();

        List<String> doubts = new ArrayList<>(Doubts.fewPayingPaths(interval.name(), simulated));
        doubts.addAll(Doubts.fewPayingPaths(engineName(), checked));
        doubts.addAll(
                precision.require(halfWidth, "the interval's half-width", "give " + interval.name() + " more paths"));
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
                : Precision.distance(outside, simulated.value()) + (checked.value() < low ? " below" : " above");
        String finding = "%s is %s %s's %s interval [%s, %s]"
                .formatted(
                        Figures.precise(checked.value()),
                        where,
                        interval.name(),
                        Figures.confidence(miss),
                        Figures.precise(low),
                        Figures.precise(high));
        return Judgement.of(inside, finding, doubts)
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
