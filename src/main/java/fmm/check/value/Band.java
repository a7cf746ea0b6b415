package fmm.check.value;

import fmm.check.Criterion;
import fmm.check.Evidence;
import fmm.check.Judgement;
import fmm.check.Limits;
import fmm.check.Measurement;
import fmm.check.Precision;
import fmm.check.Quantity;
import fmm.check.Subject;
import fmm.numerics.Figures;
import java.util.List;

/** A value lies between two bounds, inclusive. */
public record Band(Subject subject, Quantity quantity, double low, double high, boolean pin) implements RangeCheck {
    public static final String TYPE = "band";

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public double roomAround(double value) {
        return (high - low) / 2;
    }

    @Override
    public Limits limits() {
        return Limits.between(low, high);
    }

    @Override
    public Judgement judge(Evidence evidence) {
        return quantity.measure(evidence, subject)
                .map(found -> judge(found, evidence.missProbability()))
                .orElseGet(() -> RangeJudge.withoutVolatility(engineName(), engineName(), evidence.price(subject)));
    }

    private Judgement judge(Measurement found, double miss) {
        double value = found.value();
        String where = "inside";
        if (value < low - rounding()) {
            where = Precision.distance(low - value, value) + " below";
        } else if (value > high + rounding()) {
            where = Precision.distance(value - high, value) + " above";
        }
        String finding = "%s %s is %s the band [%s, %s]"
                .formatted(
                        quantity.label(), Figures.precise(value), where, Figures.precise(low), Figures.precise(high));
        Criterion criterion = new Criterion(
                quantity.label() + " " + Figures.precise(value),
                "the band [%s, %s]".formatted(Figures.precise(low), Figures.precise(high)),
                RangeJudge.reason(pin),
                Math.min(value - low, high - value),
                (high - low) / 2);
        return new RangeJudge(any -> low - rounding(), any -> high + rounding(), pin)
                .judge(finding, criterion, List.of(new RangeJudge.Witness(engineName(), found)), miss);
    }
}
