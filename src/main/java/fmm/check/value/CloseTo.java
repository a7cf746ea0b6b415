package fmm.check.value;

import fmm.check.Allowance;
import fmm.check.Criterion;
import fmm.check.Evidence;
import fmm.check.Judgement;
import fmm.check.Limits;
import fmm.check.Measurement;
import fmm.check.Precision;
import fmm.check.Quantity;
import fmm.check.Subject;
import fmm.engine.NamedEngine;
import fmm.numerics.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A value is near a given number, or near another engine's value. */
public record CloseTo(Subject subject, Quantity quantity, Target target, Allowance allowance, boolean pin)
        implements RangeCheck {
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
    public double roomAround(double value) {
        return allowance.around(value);
    }

    @Override
    public Limits limits() {
        return Limits.within(
                allowance,
                target instanceof Value given
                        ? Figures.digits(given.value(), 15)
                        : ((Reference) target).engine().name());
    }

    private double expected(double reference) {
        return target instanceof Value given ? given.value() : reference;
    }

    @Override
    public Judgement judge(Evidence evidence) {
        List<RangeJudge.Witness> witnesses = new ArrayList<>();
        for (Subject side : witnesses()) {
            Optional<Measurement> measured = quantity.measure(evidence, side);
            if (measured.isEmpty()) {
                return RangeJudge.withoutVolatility(
                        side.engine().name(), side.engine().name(), evidence.price(side));
            }
            witnesses.add(new RangeJudge.Witness(side.engine().name(), measured.get()));
        }
        double value = witnesses.get(0).measurement().value();
        double expected =
                expected(witnesses.get(witnesses.size() - 1).measurement().value());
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
        return new RangeJudge(
                        reference -> expected(reference) - allowance.around(expected(reference)) - rounding(),
                        reference -> expected(reference) + allowance.around(expected(reference)) + rounding(),
                        pin)
                .judge(finding, criterion, witnesses, evidence.missProbability());
    }
}
