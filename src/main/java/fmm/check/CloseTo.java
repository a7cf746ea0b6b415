package fmm.check;

import fmm.engine.NamedEngine;
import fmm.numerics.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A value is near a given number, or near another engine's value. */
public record CloseTo(Subject subject, Quantity quantity, Target target, Allowance allowance, boolean pin)
        implements QuantityCheck {
    public static final String TYPE = "close-to";

    /** What the value is compared with. */
    public sealed interface Target {}

    public record Value(double value) implements Target {}

    public record Reference(NamedEngine engine) implements Target {}

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public List<Subject> witnesses() {
        return target instanceof Reference reference
                ? List.of(subject, subject.with(reference.engine()))
                : List.of(subject);
    }

    @Override
    public Judgement judge(Evidence evidence) {
        List<RangeJudge.Witness> witnesses = new ArrayList<>();
        for (Subject side : witnesses()) {
            Optional<Quantity.Reading> reading = quantity.read(evidence, side);
            if (reading.isEmpty()) {
                return RangeJudge.missing(quantity, side, evidence);
            }
            witnesses.add(new RangeJudge.Witness(side.engine().name(), reading.get()));
        }
        double value = witnesses.get(0).reading().value();
        double expected = target instanceof Value given
                ? given.value()
                : witnesses.get(1).reading().value();
        double allowed = allowance.around(expected);
        double gap = Math.abs(value - expected);
        String other =
                (target instanceof Reference reference ? reference.engine().name() + "'s " : "")
                        + Figures.precise(expected);
        String found = quantity.label() + " " + Figures.precise(value);
        String finding = "%s is %s %s %s; %s is allowed"
                .formatted(
                        found,
                        Precision.distance(gap, expected),
                        value < expected ? "below" : "above",
                        other,
                        Precision.distance(allowed, expected));
        Criterion criterion = new Criterion(
                found + " with " + other,
                "within " + Precision.distance(allowed, expected),
                RangeJudge.reason(pin),
                allowed - gap,
                allowed);
        return RangeJudge.judge(gap <= allowed + rounding(), finding, criterion, pin, witnesses);
    }
}
