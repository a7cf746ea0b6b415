package fmm.check;

import fmm.numerics.Figures;
import java.util.List;

/** A value lies between two bounds, inclusive. */
public record Band(Subject subject, Quantity quantity, double low, double high, boolean pin) implements QuantityCheck {
    public static final String TYPE = "band";

    private static final String INSIDE = "inside";

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public Judgement judge(Evidence evidence) {
        return quantity.read(evidence, subject)
                .map(this::judge)
                .orElseGet(() -> RangeJudge.missing(quantity, subject, evidence));
    }

    private Judgement judge(Quantity.Reading reading) {
        double value = reading.value();
        String where = INSIDE;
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
        return RangeJudge.judge(
                where.equals(INSIDE), finding, criterion, pin, List.of(new RangeJudge.Witness(engineName(), reading)));
    }
}
