package fmm.check;

import fmm.numerics.Figures;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The rules that {@code band} and {@code close-to} share. */
final class RangeJudge {
    /** One engine's part in a comparison. */
    record Witness(String engine, Quantity.Reading reading) {}

    private RangeJudge() {}

    static String reason(boolean pin) {
        return pin
                ? "The scenario states this range for one discretisation's output. A pin shows that known figures come out again, not that they are accurate."
                : "The scenario states this range. The numerical error must be narrower than it.";
    }

    static Judgement judge(boolean holds, String finding, Criterion criterion, boolean pin, List<Witness> witnesses) {
        double range = 2 * criterion.room();
        List<String> doubts = new ArrayList<>();
        if (!pin) {
            double error =
                    witnesses.stream().map(witness -> witness.reading().error()).reduce(0.0, Double::sum);
            Witness worst = Collections.max(
                    witnesses,
                    Comparator.comparingDouble(witness -> witness.reading().error()));
            if (error > range) {
                doubts.add("the numerical error of %s is wider than the whole range allowed, %s, so %s"
                        .formatted(
                                Figures.rough(error),
                                Figures.rough(range),
                                Doubts.refine(worst.engine(), worst.reading().source())));
            }
            witnesses.forEach(witness -> doubts.addAll(
                    Doubts.fewPayingPaths(witness.engine(), witness.reading().source())));
        }
        if (witnesses.size() == 2
                && witnesses.get(0).reading().error() > 0
                && witnesses.get(0).reading().equals(witnesses.get(1).reading())) {
            doubts.add("both engines did the very same work, so change one's method or settings");
        }
        if (holds) {
            witnesses.forEach(witness -> doubts.addAll(
                    Doubts.missedTolerance(witness.engine(), witness.reading().source())));
        }
        return Judgement.of(holds, finding, doubts).by(criterion);
    }

    static Judgement missing(Quantity quantity, Subject subject, Evidence evidence) {
        return Judgement.of(
                false,
                "%s's price of %s has no %s"
                        .formatted(
                                subject.engine().name(),
                                Figures.precise(
                                        evidence.valuation(subject).price().value()),
                                quantity.label()),
                List.of("no volatility gives that price, so check the price itself"));
    }
}
